using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>Moves a site in a plan with surveys. Every stretch keeps its drone, and is cut anew by the swaps.</summary>
internal static class SurveyHandEdit
{
    /// <inheritdoc cref="HandEditor.Move(CheckedPlan, string, string, int, int)"/>
    public static Plan Move(Scenario scenario, CheckedPlan plan, Site site, int visit, int toDrone, int position)
    {
        var stops = plan.Routes.Select(Stop.Of).ToList();
        var visits = stops.SelectMany(
            (route, drone) =>
                route.Index().Where(stop => stop.Item.Place.Id == site.Id).Select(stop => new Slot(drone, stop.Index))
        );
        var moved = Stop.Whole(site);
        HashSet<int> changed = [toDrone];
        foreach (var (drone, index) in visits.Skip(visit).Take(1).ToList())
        {
            moved = stops[drone][index];
            stops[drone].RemoveAt(index);
            changed.Add(drone);
        }

        Insert(stops[toDrone], moved, position, scenario);
        foreach (var drone in changed)
        {
            stops[drone] = WithSwapsAnew(scenario, drone, stops[drone]);
        }

        return new Plan([.. scenario.Drones.Zip(stops, (drone, route) => Stop.ToRoute(drone.Id, route))]);
    }

    /// <summary>After so many sites, and after the stretches that then come and are more urgent.</summary>
    private static void Insert(List<Stop> route, Stop moved, int position, Scenario scenario)
    {
        if (route.Count == 0)
        {
            var airspace = scenario.Airspace();
            var nearest = scenario.CommandCenters.MinBy(center =>
                airspace.StraightKm(center.Position, moved.Place.Position)
            )!;
            route.AddRange(Stop.Whole(nearest), Stop.Whole(nearest));
        }

        var index = route[0].Place is CommandCenter && route.Count > 1 ? 1 : 0;
        var sitesBefore = 0;
        for (var at = index; at < route.Count - 1; at++)
        {
            var place = route[at].Place;
            if (place is Site && ++sitesBefore > position)
            {
                break;
            }

            if (place is Site || Stop.PriorityOf(place) > Stop.PriorityOf(moved.Place))
            {
                index = at + 1;
            }
        }

        route.Insert(index, moved);
    }

    /// <summary>
    /// A route that cannot be flown stays as it is, for the checker to name the sortie that it overfills.
    /// </summary>
    private static List<Stop> WithSwapsAnew(Scenario scenario, int drone, List<Stop> route)
    {
        var lanes = route.Select(stop => stop.Place).OfType<Stretch>().ToList();
        var board = new WorkBoard(scenario, lanes, CancellationToken.None);
        var partsOfLane = Enumerable
            .Range(board.SiteCount, board.Count - board.SiteCount)
            .ToLookup(item => board.PartAt(item).Lane);
        var siteOf = scenario.Sites.Index().ToDictionary(site => site.Item.Id, site => site.Index);
        var jobs = new List<Job>();
        var lane = 0;
        foreach (var stop in route)
        {
            if (stop.Place is Site)
            {
                jobs.Add(Job.Visit(siteOf[stop.Place.Id], stop.Share));
            }
            else if (stop.Place is Stretch)
            {
                jobs.AddRange(board.Runs(partsOfLane[lane]));
                lane++;
            }
        }

        return new RouteMaker(board).Make(drone, jobs) is { } flown ? Stop.Of(flown) : route;
    }
}
