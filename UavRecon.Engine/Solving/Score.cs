using UavRecon.Engine.Plans;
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

    /// <summary>Null if it has every site that can be served.</summary>
    public Omission? Omission { get; init; }

    /// <summary>The lesser omission wins, then the objective's own measure, then the other, then less flying.</summary>
    public bool Beats(in Score other, Objective objective)
    {
        var byOmission = CompareOmission(other);
        if (byOmission != 0)
        {
            return byOmission < 0;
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

    /// <summary>Negative if this one leaves out less.</summary>
    public int CompareOmission(in Score other) =>
        Omission is null || other.Omission is null ? other.Served - Served : Omission.Compare(Omission, other.Omission);

    private static int Compare(double mine, double theirs)
    {
        if (mine < theirs - Tolerance)
        {
            return -1;
        }

        return mine > theirs + Tolerance ? 1 : 0;
    }
}
