using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Says why a site is not in a plan: whether any drone could serve it, and if not, what is lacking.</summary>
internal sealed class Reach(Scenario scenario, IReadOnlyList<RouteTimeline> routes)
{
    private readonly Airspace airspace = Airspace.Of(scenario);
    private readonly Dictionary<(DroneModel, string?, bool), CommandCenter[]> ferries = [];

    public Unserved Explain(Site site)
    {
        if (airspace.Detours?.Obstacles.ZoneAt(site.Position) is { } zone)
        {
            return new Unserved(site, UnservedCause.InsideZone) { Subject = zone };
        }

        var flying = routes.Where(route => !scenario.IsGrounded(route.Model)).ToList();
        if (flying.Count == 0)
        {
            return new Unserved(site, routes.Count == 0 ? UnservedCause.NoDrones : UnservedCause.FleetGrounded);
        }

        var (model, lacking) = flying
            .DistinctBy(route => (route.Model, route.Drone.StartCenter, route.Drone.EndCenter, route.Drone.Airborne))
            .Select(route => (route.Model, Lacking: Lacking(site, route.Drone)))
            .MinBy(attempt => attempt.Lacking);
        if (lacking > 0)
        {
            return double.IsFinite(lacking)
                ? new Unserved(site, UnservedCause.OutOfRange) { MinutesLacking = lacking, Subject = model }
                : new Unserved(site, UnservedCause.NoWayThere);
        }

        return new Unserved(
            site,
            flying.Any(route => CouldAdd(route, site)) ? UnservedCause.LeftOut : UnservedCause.FleetElsewhere
        );
    }

    /// <summary>Whether a drone in the air can come down within its reserve, and get on to its own end center from there.</summary>
    public bool CanLand(Drone drone) =>
        Landings(drone).Intersect(Ferry(scenario.ModelOf(drone), drone.EndCenter, outbound: false)).Any();

    private IEnumerable<CommandCenter> Landings(Drone drone) =>
        scenario.CommandCenters.Where(center =>
            scenario.ModelOf(drone) is var model
            && !scenario.IsGrounded(model)
            && drone.Airborne!.BatteryUsedMinutes + Minutes(drone.Airborne, center, model) <= Usable(model)
        );

    /// <summary>An unused drone may go anywhere; a used one must be able to go there and back from each center of its route.</summary>
    private bool CouldAdd(RouteTimeline route, Site site) =>
        route.Sites.Any()
            ? route
                .Stops.OfType<CommandCenter>()
                .Distinct()
                .All(center =>
                    Lacking(site, route.Drone with { StartCenter = center.Id, EndCenter = center.Id, Airborne = null })
                    <= 0
                )
            : Lacking(site, route.Drone) <= 0;

    private double Lacking(Site site, Drone drone)
    {
        var (model, end) = (scenario.ModelOf(drone), drone.EndCenter);
        var takeOffs = drone.Airborne is null
            ? Ferry(model, drone.StartCenter, outbound: true)
            : Landings(drone).SelectMany(center => Ferry(model, center.Id, outbound: true)).Distinct();
        var direct = drone.Airborne is { } airborne
            ? airborne.BatteryUsedMinutes + Minutes(airborne, site, model)
            : double.PositiveInfinity;
        var there = takeOffs.Select(center => Minutes(center, site, model)).Append(direct).Min();
        var back = Ferry(model, end, outbound: false)
            .Select(center => Minutes(site, center, model))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        return there + scenario.InspectionMinutes(site, model) + back - Usable(model);
    }

    /// <summary>The centers that ferry flights can reach from this one (or reach it from); all of them when none is named.</summary>
    private CommandCenter[] Ferry(DroneModel model, string? home, bool outbound)
    {
        if (!ferries.TryGetValue((model, home, outbound), out var centers))
        {
            var reached = scenario.CommandCenters.Where(center => home is null || center.Id == home).ToList();
            for (var i = 0; i < reached.Count; i++)
            {
                var known = reached[i];
                reached.AddRange([
                    .. scenario
                        .CommandCenters.Except(reached)
                        .Where(other =>
                            (outbound ? Minutes(known, other, model) : Minutes(other, known, model)) <= Usable(model)
                        ),
                ]);
            }

            ferries[(model, home, outbound)] = centers = [.. reached];
        }

        return centers;
    }

    private double Usable(DroneModel model) => scenario.UsableMinutes(model) * (1 + (PlanChecker.Tolerance / 2));

    private double Minutes(Place from, Place to, DroneModel model) =>
        airspace.Minutes(from.Position, to.Position, model.SpeedKmh);
}
