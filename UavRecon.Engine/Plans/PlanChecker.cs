using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Flies a plan on paper and reports every broken rule. It shares only the geography with the solvers.</summary>
public static class PlanChecker
{
    /// <summary>A sortie may pass its limit by this share, which is rounding and nothing more.</summary>
    internal const double Tolerance = 1e-9;

    /// <summary>Checks a plan against a scenario that has passed <see cref="ScenarioValidator"/>.</summary>
    public static CheckedPlan Check(Scenario scenario, Plan plan)
    {
        var violations = new List<Violation>();
        var stops = ResolveStops(scenario, plan, violations);
        var routes = scenario
            .Drones.Select(drone => Fly(scenario, drone, stops.GetValueOrDefault(drone.Id, []), violations))
            .ToList();

        var seen = new HashSet<string>();
        foreach (var route in routes)
        {
            CheckEnds(route, violations);
            CheckPriorities(route, violations);
            violations.AddRange(
                route
                    .Sites.Where(site => !seen.Add(site.Id))
                    .Select(site => new Violation(ViolationKind.SiteRepeated, route.Drone.Id, site.Id))
            );
        }

        var reach = new Reach(scenario, routes);
        var unserved = scenario.Sites.Where(site => !seen.Contains(site.Id)).Select(reach.Explain).ToList();
        violations.AddRange(
            unserved
                .Where(site => site.Cause == UnservedCause.LeftOut)
                .Select(site => new Violation(ViolationKind.SiteLeftOut, null, site.Site.Id))
        );
        return new CheckedPlan(scenario, routes, unserved, violations);
    }

    private static Dictionary<string, Place[]> ResolveStops(Scenario scenario, Plan plan, List<Violation> violations)
    {
        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites).ToDictionary(place => place.Id);
        var drones = scenario.Drones.Select(drone => drone.Id).ToHashSet();
        var stops = new Dictionary<string, Place[]>();
        foreach (var route in plan.Routes)
        {
            violations.AddRange(
                route
                    .Stops.Where(id => !places.ContainsKey(id))
                    .Select(id => new Violation(ViolationKind.UnknownStop, route.Drone, id))
            );
            if (!drones.Contains(route.Drone))
            {
                violations.Add(new Violation(ViolationKind.UnknownDrone, route.Drone, null));
            }
            else if (!stops.TryAdd(route.Drone, [.. route.Stops.Where(places.ContainsKey).Select(id => places[id])]))
            {
                violations.Add(new Violation(ViolationKind.RepeatedDrone, route.Drone, null));
            }
        }

        return stops;
    }

    private static RouteTimeline Fly(Scenario scenario, Drone drone, Place[] listed, List<Violation> violations)
    {
        var (model, used) = (scenario.ModelOf(drone), drone.Airborne?.BatteryUsedMinutes ?? 0);
        Place[] stops = drone.Airborne is { } airborne ? [airborne, .. listed] : listed;
        if (stops.Length > 1 && scenario.IsGrounded(model))
        {
            violations.Add(new Violation(ViolationKind.Grounded, drone.Id, null));
        }

        var (sorties, legs) = (new List<Sortie>(), new List<Leg>());
        var takeOff = drone.AvailableFromMinutes;
        for (var i = 1; i < stops.Length; i++)
        {
            var path = Airspace.Of(scenario).Path(stops[i - 1].Position, stops[i].Position);
            if (path is null)
            {
                violations.Add(new Violation(ViolationKind.NoWayRoundZones, drone.Id, stops[i].Id));
            }

            var (track, km) = Trace(
                scenario,
                model,
                path ?? [stops[i - 1].Position, stops[i].Position],
                legs.Count == 0 ? takeOff : legs[^1].DoneMinute
            );
            var done = track[^1].Minute + (stops[i] is Site site ? scenario.InspectionMinutes(site, model) : 0);
            legs.Add(
                new Leg(
                    stops[i - 1],
                    stops[i],
                    track,
                    km,
                    done,
                    100 * (1 - ((used + done - takeOff) / model.EnduranceMinutes))
                )
            );
            if (stops[i] is CommandCenter || i == stops.Length - 1)
            {
                var usable = scenario.UsableMinutes(model);
                if (used + done - takeOff > usable * (1 + Tolerance))
                {
                    violations.Add(
                        new Violation(
                            ViolationKind.BatteryExceeded,
                            drone.Id,
                            stops[i].Id,
                            used + done - takeOff - usable
                        )
                    );
                }

                sorties.Add(new Sortie(sorties.Count + 1, legs, legs[^1].BatteryLeftPercent));
                (legs, takeOff, used) = ([], done + model.SwapMinutes, 0);
            }
        }

        return new RouteTimeline(drone, model, listed, sorties);
    }

    /// <summary>A grounded drone is timed in still air, so that its broken plan can still be drawn.</summary>
    private static (TrackPoint[] Track, double Km) Trace(
        Scenario scenario,
        DroneModel model,
        IReadOnlyList<Position> path,
        double departure
    )
    {
        var airspace = Airspace.Of(scenario);
        var track = new TrackPoint[path.Count];
        track[0] = new TrackPoint(path[0], departure);
        var total = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            Spot from = airspace.Locate(path[i - 1]),
                to = airspace.Locate(path[i]);
            var km = airspace.StraightKm(from, to);
            var minutes = scenario.IsGrounded(model)
                ? 60 * km / model.SpeedKmh
                : airspace.StraightMinutes(from, to, model.SpeedKmh);
            track[i] = new TrackPoint(path[i], track[i - 1].Minute + minutes);
            total += km;
        }

        return (track, total);
    }

    private static void CheckEnds(RouteTimeline route, List<Violation> violations)
    {
        if (route is { Stops: [var first, ..], Drone.Airborne: null })
        {
            CheckEnd(first, route.Drone.StartCenter, ViolationKind.StartNotAtCenter, ViolationKind.WrongStartCenter);
        }

        if (route.Stops is [.., var last])
        {
            CheckEnd(last, route.Drone.EndCenter, ViolationKind.EndNotAtCenter, ViolationKind.WrongEndCenter);
        }
        else if (route.Drone.Airborne is not null)
        {
            violations.Add(new Violation(ViolationKind.NeverLands, route.Drone.Id, null));
        }

        void CheckEnd(Place stop, string? ownCenter, ViolationKind notAtCenter, ViolationKind wrongCenter)
        {
            if (stop is not CommandCenter || (ownCenter is not null && ownCenter != stop.Id))
            {
                violations.Add(
                    new Violation(stop is CommandCenter ? wrongCenter : notAtCenter, route.Drone.Id, stop.Id)
                );
            }
        }
    }

    private static void CheckPriorities(RouteTimeline route, List<Violation> violations) =>
        violations.AddRange(
            route
                .Sites.Zip(route.Sites.Skip(1))
                .Where(pair => pair.Second.Priority > pair.First.Priority)
                .Select(pair => new Violation(ViolationKind.PriorityRises, route.Drone.Id, pair.Second.Id))
        );
}
