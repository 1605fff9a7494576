using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>Each drone's stops as places, centers included.</summary>
internal sealed record Solution(int[][] Stops, Score Score)
{
    /// <summary>Scores the stops by walking every route.</summary>
    public static Solution Of(Problem problem, int[][] stops)
    {
        var score = default(Score);
        foreach (var (kind, route) in problem.Drones.Zip(stops))
        {
            if (route.Length > 0)
            {
                score = AddRoute(score, problem, kind, route);
            }
        }

        if (score.Served < problem.Servable.Length)
        {
            var leftOut = Enumerable.Range(0, problem.SiteCount).Except(stops.SelectMany(route => route));
            score = score with { Omission = problem.OmissionOf(leftOut) };
        }

        return new Solution(stops, score);
    }

    /// <summary>Each drone's sites in order, without the centers.</summary>
    public int[][] Sites(Problem problem) => [.. Stops.Select(route => route.Where(problem.IsSite).ToArray())];

    /// <summary>This one, unless the other beats it.</summary>
    public Solution OrBetter(Solution? other, Objective objective) =>
        other is not null && other.Score.Beats(Score, objective) ? other : this;

    private static Score AddRoute(Score score, Problem problem, DroneKind kind, int[] stops)
    {
        int[] places = kind.IsAirborne ? [kind.Start.Place, .. stops] : stops;
        var model = kind.Model;
        var minute = kind.Start.Minute;
        var served = score.Served;
        var urgent = score.Urgent;
        var flight = score.Flight;
        for (var i = 1; i < places.Length; i++)
        {
            var from = places[i - 1];
            var to = places[i];
            var leg = model.Travel.Minutes(from, to);
            var swapsFirst = i > 1 && !problem.IsSite(from);
            flight += leg;
            minute += swapsFirst ? leg + model.Swap : leg;
            if (!problem.IsSite(to))
            {
                continue;
            }

            served++;
            minute += model.Inspection[to];
            if (problem.IsUrgent(to))
            {
                urgent = Math.Max(urgent, minute);
            }
        }

        return new Score(served, Math.Max(score.Makespan, minute), urgent, flight);
    }
}
