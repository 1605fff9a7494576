using System.Globalization;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Holds the totals that a move was judged by against a walk along each changed route's stops.</summary>
internal sealed class MoveAudit(Problem problem)
{
    private const double Tolerance = 1e-6;

    private readonly SwapPlacer placer = new(problem);
    private readonly int[] buffer = new int[problem.SiteCount];

    public void Check(WorkingPlan plan, in CostFunction costs)
    {
        foreach (var drone in plan.Tours.Changed)
        {
            var predicted = plan.Tours.Items[drone];
            var real = Walk(drone, plan.SitesOf(drone, buffer), costs.UrgentDeadline);
            var landingIsWrong = Math.Abs(predicted.Landing - real.Makespan) > Tolerance;
            var urgentIsWrong = costs.WatchesUrgent && Math.Abs(predicted.Urgent - real.Urgent) > Tolerance;
            if (landingIsWrong || urgentIsWrong)
            {
                var message = string.Create(
                    CultureInfo.InvariantCulture,
                    $"Drone {drone} was priced at landing {predicted.Landing}, urgent {predicted.Urgent}, "
                        + $"but really takes {real.Makespan}, {real.Urgent}."
                );
                throw new InvalidOperationException(message);
            }
        }
    }

    /// <summary>The score of a plan in which only this drone flies.</summary>
    private Score Walk(int drone, ReadOnlySpan<int> sites, double urgentDeadline)
    {
        var stops = new int[problem.Drones.Length][];
        Array.Fill(stops, []);
        stops[drone] = placer.Stops(problem.Drones[drone], sites, urgentDeadline) ?? [];
        return Solution.Of(problem, stops).Score;
    }
}
