namespace UavRecon.Engine.Solving.Search;

/// <summary>Holds the totals that a move was judged by against a walk along each changed route's stops.</summary>
internal sealed class MoveAudit(Problem problem)
{
    private readonly SwapPlacer placer = new(problem);
    private readonly int[] buffer = new int[problem.SiteCount];

    public void Check(WorkingPlan draft, in CostFunction goal)
    {
        foreach (var drone in draft.Tours.Changed)
        {
            var stops = placer.Stops(problem.Drones[drone], draft.SitesOf(drone, buffer), goal.UrgentDeadline) ?? [];
            var (predicted, real) = (
                draft.Tours.Items[drone],
                Solution.Of(problem, [.. problem.Drones.Select((_, other) => other == drone ? stops : [])]).Score
            );
            if (
                Math.Abs(predicted.Landing - real.Makespan) > 1e-6
                || (goal.WatchesUrgent && Math.Abs(predicted.Urgent - real.Urgent) > 1e-6)
            )
            {
                throw new InvalidOperationException(
                    FormattableString.Invariant(
                        $"Drone {drone} was priced at landing {predicted.Landing}, urgent {predicted.Urgent}, but really takes {real.Makespan}, {real.Urgent}."
                    )
                );
            }
        }
    }
}
