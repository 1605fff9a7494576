using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>What plans are ranked by.</summary>
/// <param name="Served">How many sites are inspected.</param>
/// <param name="Makespan">The minute of the last landing.</param>
/// <param name="Urgent">The minute by which every urgent site is inspected.</param>
/// <param name="Flight">The minutes that all drones together spend flying between places.</param>
internal readonly record struct Score(int Served, double Makespan, double Urgent, double Flight)
{
    /// <summary>Minutes that differ by less than this are equal.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>More sites win, then the objective's own measure, then the other one, then less flying.</summary>
    public bool Beats(in Score other, Objective objective)
    {
        if (Served != other.Served)
        {
            return Served > other.Served;
        }

        var byMakespan = Compare(Makespan, other.Makespan);
        var byUrgent = Compare(Urgent, other.Urgent);
        var first = objective == Objective.Makespan ? byMakespan : byUrgent;
        if (first != 0)
        {
            return first < 0;
        }

        var second = objective == Objective.Makespan ? byUrgent : byMakespan;
        if (second != 0)
        {
            return second < 0;
        }

        return Compare(Flight, other.Flight) < 0;
    }

    private static int Compare(double mine, double theirs)
    {
        if (mine < theirs - Tolerance)
        {
            return -1;
        }

        return mine > theirs + Tolerance ? 1 : 0;
    }
}
