using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>How much of each inspection a plan's drones have done, and which shares they still had to do.</summary>
internal sealed class InspectionProgress
{
    private readonly Dictionary<string, double> done = [];
    private readonly List<Flown> visitsMade = [];
    private readonly Dictionary<string, List<Stop>> visitsAhead = [];

    /// <summary>A lost drone's unfinished visit counts for nothing.</summary>
    public void Follow(RouteTimeline route, double reachedMinute, bool isLost)
    {
        var ahead = new List<Stop>();
        foreach (var leg in route.Legs.Where(leg => leg.To is Site))
        {
            var part = 0.0;
            if (leg.DoneMinute <= reachedMinute)
            {
                part = 1;
                visitsMade.Add(new Flown(leg.To.Id, route.Drone.Id, leg.DoneMinute));
            }
            else
            {
                if (leg.ArrivalMinute < reachedMinute && !isLost)
                {
                    part = (reachedMinute - leg.ArrivalMinute) / leg.HoverMinutes;
                }

                ahead.Add(new Stop(leg.To, (1 - part) * leg.Share));
            }

            done[leg.To.Id] = done.GetValueOrDefault(leg.To.Id) + (part * leg.Share);
        }

        visitsAhead[route.Drone.Id] = ahead;
    }

    /// <summary>From 0 to 1, of what the plan's scenario had left.</summary>
    public double Done(Place site) => Math.Min(1, done.GetValueOrDefault(site.Id));

    /// <summary>The sites with no visit still to come, each with the visit that ended last.</summary>
    public IEnumerable<Flown> Finished()
    {
        var unfinished = visitsAhead.Values.SelectMany(stops => stops).Select(stop => stop.Place.Id).ToHashSet();
        var finished = visitsMade.Where(visit => !unfinished.Contains(visit.Site));
        return finished.GroupBy(visit => visit.Site).Select(visits => visits.MaxBy(visit => visit.Minute)!);
    }

    /// <summary>The visits still to come, as shares of what is left of each inspection.</summary>
    public Plan Ahead()
    {
        var left = visitsAhead.Values.SelectMany(stops => stops).ToLookup(stop => stop.Place.Id, stop => stop.Share);
        var routes = new List<Route>();
        foreach (var (drone, stops) in visitsAhead)
        {
            var rescaled = stops.Select(stop => stop with { Share = stop.Share / left[stop.Place.Id].Sum() });
            routes.Add(Stop.ToRoute(drone, [.. rescaled]));
        }

        return new Plan(routes);
    }
}
