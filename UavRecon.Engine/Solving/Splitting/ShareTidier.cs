using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>Levels a plan's shares, and folds into each other those that gain too little apart.</summary>
internal sealed class ShareTidier(SplitRanking ranking)
{
    // Each trial checks the whole plan. Counted in stops and not in time, so that a run can be repeated.
    private const int MostStopsChecked = 60_000;

    private const double Rounding = 1e-12;

    private int stopsChecked;

    public CheckedPlan Tidy(CheckedPlan plan)
    {
        stopsChecked = 0;
        var best = Better(plan, Levelled(plan));
        foreach (var site in SharedSites(best))
        {
            while (stopsChecked < MostStopsChecked && Folded(best, site) is { } folded)
            {
                best = folded;
            }
        }

        return best;
    }

    public static List<Site> SharedSites(CheckedPlan plan)
    {
        var shares = plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.IsShared);
        return [.. shares.Select(leg => (Site)leg.To).Distinct()];
    }

    private static List<Visit> VisitsTo(Site site, CheckedPlan plan)
    {
        var visits = new List<Visit>();
        foreach (var (index, route) in plan.Routes.Index().Where(route => route.Item.Shares is not null))
        {
            var flight = SortieModel.Of(plan.Scenario, route.Drone);
            var stop = route.Drone.Airborne is null ? 1 : 0;
            foreach (var sortie in route.Sorties)
            {
                var spare = flight.UsableBattery - flight.BatteryUsedAt(sortie.BatteryLeftPercent);
                foreach (var leg in sortie.Legs)
                {
                    if (leg.To.Id == site.Id)
                    {
                        visits.Add(new Visit(index, stop, sortie, leg.Share, spare / flight.Inspection(site).Battery));
                    }

                    stop++;
                }
            }
        }

        return visits;
    }

    /// <summary>Drops some visits, and gives their shares to the others, those with the most room first.</summary>
    private static Plan? Without(CheckedPlan plan, List<Visit> dropped, List<Visit> kept)
    {
        var stops = plan.Routes.Select(Stop.Of).ToList();
        var left = dropped.Sum(visit => visit.Share);
        foreach (var visit in kept.OrderByDescending(visit => Room(visit, dropped)))
        {
            var taken = Math.Clamp(Room(visit, dropped), 0, left);
            left -= taken;
            stops[visit.Route][visit.Stop] = stops[visit.Route][visit.Stop] with
            {
                Share = Pieces.Sum(visit.Share, taken),
            };
        }

        if (left > Rounding)
        {
            return null;
        }

        foreach (var visit in dropped.OrderByDescending(visit => visit.Stop))
        {
            stops[visit.Route].RemoveAt(visit.Stop);
        }

        var routes = new List<Route>();
        foreach (var (route, routeStops) in plan.Routes.Zip(stops))
        {
            var joined = Pieces.JoinNeighbours(routeStops, route.Drone.Airborne is not null);
            routes.Add(Stop.ToRoute(route.Drone.Id, joined));
        }

        return new Plan(routes);
    }

    /// <summary>A visit dropped from the same sortie leaves its battery to this one.</summary>
    private static double Room(Visit visit, List<Visit> dropped) =>
        visit.SpareShare
        + dropped.Where(other => ReferenceEquals(other.Sortie, visit.Sortie)).Sum(other => other.Share);

    /// <summary>A better plan with fewer visits to the site, if there is one: all in one, or else one fewer.</summary>
    private CheckedPlan? Folded(CheckedPlan plan, Site site)
    {
        var visits = VisitsTo(site, plan).OrderBy(visit => visit.Share).ToList();
        if (visits.Count < 2)
        {
            return null;
        }

        var allButOne = visits.Select(kept => visits.FindAll(visit => visit != kept));
        var onlyOne = visits.Select(visit => new List<Visit> { visit });
        foreach (var dropped in visits.Count == 2 ? onlyOne : allButOne.Concat(onlyOne))
        {
            if (
                stopsChecked >= MostStopsChecked
                || Without(plan, dropped, [.. visits.Except(dropped)]) is not { } fewer
            )
            {
                continue;
            }

            var trial = Check(plan.Scenario, fewer);
            if (trial.Violations.Count <= plan.Violations.Count)
            {
                trial = Better(trial, Levelled(trial));
                if (ranking.Beats(trial, plan))
                {
                    return trial;
                }
            }
        }

        return null;
    }

    private CheckedPlan Levelled(CheckedPlan plan) => Check(plan.Scenario, ShareLeveller.Level(plan));

    private CheckedPlan Better(CheckedPlan plan, CheckedPlan other) =>
        other.Violations.Count <= plan.Violations.Count && ranking.Beats(other, plan) ? other : plan;

    private CheckedPlan Check(Scenario scenario, Plan plan)
    {
        stopsChecked += scenario.Sites.Count + plan.Routes.Sum(route => route.Stops.Count);
        return PlanChecker.Check(scenario, plan);
    }

    /// <param name="SpareShare">How much more of the inspection its sortie's battery would hold.</param>
    private sealed record Visit(int Route, int Stop, Sortie Sortie, double Share, double SpareShare);
}
