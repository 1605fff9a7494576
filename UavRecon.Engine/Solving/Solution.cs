using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>What plans are ranked by. <paramref name="Urgent"/> is the minute by which every top-priority site is inspected.</summary>
internal readonly record struct Score(int Served, double Makespan, double Urgent, double Flight)
{
    /// <summary>Minutes that differ by less than this are equal.</summary>
    public const double Tolerance = 1e-7;

    public bool Beats(in Score other, Objective objective)
    {
        static int Compare(double mine, double theirs) =>
            mine < theirs - Tolerance ? -1
            : mine > theirs + Tolerance ? 1
            : 0;
        var (makespan, urgent) = (Compare(Makespan, other.Makespan), Compare(Urgent, other.Urgent));
        var (first, second) = objective == Objective.Makespan ? (makespan, urgent) : (urgent, makespan);
        return Served != other.Served ? Served > other.Served
            : first != 0 ? first < 0
            : second != 0 ? second < 0
            : Compare(Flight, other.Flight) < 0;
    }
}

/// <summary>Each drone's stops as places, centers included.</summary>
internal sealed record Solution(int[][] Stops, Score Score)
{
    public static Solution Of(Problem problem, int[][] stops)
    {
        var score = default(Score);
        foreach (var (kind, listed) in problem.Drones.Zip(stops).Where(pair => pair.Second.Length > 0))
        {
            int[] route = kind.IsAirborne ? [kind.Start.Place, .. listed] : listed;
            var (served, minute, urgent, flight) = (score.Served, kind.Start.Minute, score.Urgent, score.Flight);
            for (var i = 1; i < route.Length; i++)
            {
                var leg = kind.Model.Travel.Minutes(route[i - 1], route[i]);
                flight += leg;
                minute += leg + (i > 1 && !problem.IsSite(route[i - 1]) ? kind.Model.Swap : 0);
                if (problem.IsSite(route[i]))
                {
                    served++;
                    minute += kind.Model.Inspection[route[i]];
                    urgent = problem.Priority[route[i]] == problem.TopPriority ? Math.Max(urgent, minute) : urgent;
                }
            }

            score = new Score(served, Math.Max(score.Makespan, minute), urgent, flight);
        }

        return new Solution(stops, score);
    }

    public int[][] Sites(Problem problem) => [.. Stops.Select(route => route.Where(problem.IsSite).ToArray())];

    /// <summary>This one, unless the other beats it.</summary>
    public Solution OrBetter(Solution? other, Objective objective) =>
        other is not null && other.Score.Beats(Score, objective) ? other : this;
}
