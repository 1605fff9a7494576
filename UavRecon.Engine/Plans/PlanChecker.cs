using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// Flies a plan on paper and reports every broken rule. It shares only the sortie model with the solvers.
/// </summary>
public static class PlanChecker
{
    /// <summary>Checks a plan against a scenario that has passed <see cref="ScenarioValidator"/>.</summary>
    public static CheckedPlan Check(Scenario scenario, Plan plan)
    {
        var violations = new List<Violation>();
        var stopsByDrone = ResolveStops(scenario, plan, violations);
        var routes = new List<RouteTimeline>();
        foreach (var drone in scenario.Drones)
        {
            routes.Add(RouteTimer.Fly(scenario, drone, stopsByDrone.GetValueOrDefault(drone.Id, []), violations));
        }

        var tally = new InspectionTally(violations);
        foreach (var route in routes)
        {
            CheckEnds(route, violations);
            CheckPriorities(route, violations);
            tally.Add(route);
        }

        tally.CheckShares();
        var causes = new UnservedCauses(scenario, routes);
        var unserved = scenario.Sites.Where(site => !tally.IsComplete(site)).Select(causes.Explain).ToList();
        foreach (var leftOut in unserved.Where(site => site.Cause == UnservedCause.LeftOut))
        {
            violations.Add(new Violation(ViolationKind.SiteLeftOut, null, leftOut.Site.Id));
        }

        var coverage = new CoverageChecker(scenario, routes, causes);
        var surveys = scenario.Surveys.Select(coverage.Check).ToList();
        foreach (var leftOut in surveys.Where(survey => survey.Cause == UnservedCause.LeftOut))
        {
            violations.Add(new Violation(ViolationKind.GroundLeftOut, null, leftOut.Survey.Id));
        }

        var named = violations.ConvertAll(violation => WithCenterLabel(scenario, violation));
        return new CheckedPlan(scenario, routes, tally.Inspections(routes), unserved, named) { Surveys = surveys };
    }

    private static Violation WithCenterLabel(Scenario scenario, Violation violation)
    {
        var center = scenario.CommandCenters.FirstOrDefault(each => each.Id == violation.Stop);
        return center is null ? violation : violation with { CenterLabel = center.Label };
    }

    private static Dictionary<string, Stop[]> ResolveStops(Scenario scenario, Plan plan, List<Violation> violations)
    {
        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites).ToDictionary(place => place.Id);
        var surveys = scenario.Surveys.ToDictionary(survey => survey.StopId);
        var drones = scenario.Drones.Select(drone => drone.Id).ToHashSet();
        var stopsByDrone = new Dictionary<string, Stop[]>();
        foreach (var route in plan.Routes)
        {
            var stops = new List<Stop>();
            var paths = new Queue<IReadOnlyList<Position>>(route.Stretches ?? []);
            foreach (var (index, id) in route.Stops.Index())
            {
                if (places.TryGetValue(id, out var place))
                {
                    stops.Add(ResolveShare(scenario, route, index, place, violations));
                }
                else if (surveys.TryGetValue(id, out var survey))
                {
                    if (paths.TryDequeue(out var path) && IsPath(path, scenario))
                    {
                        stops.Add(ResolveShare(scenario, route, index, new Stretch(survey, path), violations));
                    }
                    else
                    {
                        violations.Add(new Violation(ViolationKind.StretchWithoutPath, route.Drone, id));
                    }
                }
                else
                {
                    violations.Add(new Violation(ViolationKind.UnknownStop, route.Drone, id));
                    SkipPathOfUnknownSurvey(id, paths);
                }
            }

            if (!drones.Contains(route.Drone))
            {
                violations.Add(new Violation(ViolationKind.UnknownDrone, route.Drone, null));
            }
            else if (!stopsByDrone.TryAdd(route.Drone, [.. stops]))
            {
                violations.Add(new Violation(ViolationKind.RepeatedDrone, route.Drone, null));
            }
        }

        return stopsByDrone;
    }

    /// <summary>The stretches after it must still get their own paths.</summary>
    private static void SkipPathOfUnknownSurvey(string stop, Queue<IReadOnlyList<Position>> paths)
    {
        if (Survey.IdInStop(stop) is not null)
        {
            paths.TryDequeue(out _);
        }
    }

    private static bool IsPath(IReadOnlyList<Position> path, Scenario scenario)
    {
        var faults = new List<Fault>();
        foreach (var position in path)
        {
            new RecordRules(faults, "").Locate(scenario.Coordinates, position);
        }

        return faults.Count == 0 && path.Distinct().Count() > 1;
    }

    /// <summary>
    /// A share that makes no sense is flown as a whole inspection, so that the plan can still be drawn.
    /// </summary>
    private static Stop ResolveShare(Scenario scenario, Route route, int index, Place place, List<Violation> violations)
    {
        var whole = Stop.Whole(place);
        if (route.Shares is null)
        {
            return whole;
        }

        var share = route.Shares.ElementAtOrDefault(index);
        if (share == whole.Share)
        {
            return whole;
        }

        var isPart = place is Site && share is > 0 and < 1;
        if (!isPart || !scenario.SplitInspections)
        {
            violations.Add(new Violation(ViolationKind.ShareNotAllowed, route.Drone, place.Id));
        }

        return isPart ? new Stop(place, share) : whole;
    }

    private static void CheckEnds(RouteTimeline route, List<Violation> violations)
    {
        var drone = route.Drone;
        if (route.Stops.Count == 0)
        {
            if (drone.Airborne is not null)
            {
                violations.Add(new Violation(ViolationKind.NeverLands, drone.Id, null));
            }

            return;
        }

        if (drone.Airborne is null)
        {
            CheckEnd(route.Stops[0], drone.StartCenter, ViolationKind.StartNotAtCenter, ViolationKind.WrongStartCenter);
        }

        CheckEnd(route.Stops[^1], drone.EndCenter, ViolationKind.EndNotAtCenter, ViolationKind.WrongEndCenter);

        void CheckEnd(Place stop, string? ownCenter, ViolationKind notAtCenter, ViolationKind wrongCenter)
        {
            if (stop is not CommandCenter)
            {
                violations.Add(new Violation(notAtCenter, drone.Id, stop.Id));
            }
            else if (ownCenter is not null && ownCenter != stop.Id)
            {
                violations.Add(new Violation(wrongCenter, drone.Id, stop.Id));
            }
        }
    }

    private static void CheckPriorities(RouteTimeline route, List<Violation> violations)
    {
        var work = route.Stops.Where(stop => stop is not CommandCenter).ToList();
        foreach (var (stop, next) in work.Zip(work.Skip(1)))
        {
            if (Stop.PriorityOf(next) > Stop.PriorityOf(stop))
            {
                violations.Add(new Violation(ViolationKind.PriorityRises, route.Drone.Id, next.Id));
            }
        }
    }
}
