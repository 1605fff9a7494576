using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// Turns a drone's jobs into the stops of a plan: centers, sites, and parts of lanes joined into stretches.
/// </summary>
internal sealed class RouteMaker(WorkBoard board)
{
    // Over terrain, a stretch may take a little longer than its parts. Its swaps are then placed with some to spare.
    private static readonly double[] SpareShares = [0, 0.002, 0.01, 0.03, 0.08];

    private readonly StepList stepList = new(board);
    private readonly StepSwapPlacer placer = new(board);

    /// <summary>As the checker times it. Null if the jobs cannot be flown in that order.</summary>
    public RouteTimeline? Make(int drone, List<Job> jobs)
    {
        foreach (var spareShare in SpareShares)
        {
            if (TryToFly(drone, stepList.Of(drone, jobs), spareShare) is { } route)
            {
                return route;
            }
        }

        return TryToFly(drone, stepList.Of(drone, jobs, joinsParts: false), spareShare: 0);
    }

    private RouteTimeline? TryToFly(int drone, ReadOnlySpan<Step> steps, double spareShare)
    {
        if (double.IsInfinity(placer.Place(drone, steps, spareShare)))
        {
            return null;
        }

        var stops = new List<Stop>();
        var position = 0;
        foreach (var stopover in placer.Stopovers())
        {
            AddSortie(stops, steps[position..stopover.Position]);
            AddCenters(stops, board.Points.Drones[drone].Model, stopover);
            position = stopover.Position;
        }

        var violations = new List<Violation>();
        var route = RouteTimer.Fly(board.Scenario, board.Scenario.Drones[drone], [.. stops], violations);
        return violations.Count == 0 ? route : null;
    }

    private void AddSortie(List<Stop> stops, ReadOnlySpan<Step> steps)
    {
        while (!steps.IsEmpty)
        {
            var count = 1;
            while (count < steps.Length && (steps[count].GoesOn || steps[count].Item == steps[0].Item))
            {
                count++;
            }

            stops.Add(board.IsSite(steps[0].Item) ? VisitOf(steps[..count]) : StretchOf(steps[..count]));
            steps = steps[count..];
        }
    }

    private Stop VisitOf(ReadOnlySpan<Step> shares)
    {
        var share = 0.0;
        foreach (var step in shares)
        {
            share = Splitting.Pieces.Sum(share, step.Share);
        }

        return new Stop(board.Scenario.Sites[shares[0].Item], share);
    }

    /// <summary>Where two parts meet is no corner: a corner always lies within a part.</summary>
    private Stop StretchOf(ReadOnlySpan<Step> steps)
    {
        var path = new List<Position>();
        foreach (var step in steps)
        {
            var ofPart = board.PartAt(step.Item).PathFlown(step.IsReversed);
            if (path.Count > 0)
            {
                path.RemoveAt(path.Count - 1);
            }

            path.AddRange(path.Count == 0 ? ofPart : ofPart[1..]);
        }

        return Stop.Whole(new Stretch(board.PartAt(steps[0].Item).Survey, path));
    }

    private void AddCenters(List<Stop> stops, ModelTable model, Stopover stopover) =>
        stops.AddRange(model.CentersOf(stopover).Select(center => Stop.Whole(board.Scenario.CommandCenters[center])));
}
