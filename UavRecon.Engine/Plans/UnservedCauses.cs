using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Says why a site is not in a plan: whether any drone could serve it, and if not, what is lacking.</summary>
internal sealed class UnservedCauses
{
    private readonly Scenario scenario;
    private readonly Reach reach;
    private readonly List<RouteTimeline> flying;

    // Drones that cannot be told apart reach the same sites.
    private readonly List<Drone> unlikeDrones;

    public UnservedCauses(Scenario scenario, IReadOnlyList<RouteTimeline> routes)
    {
        this.scenario = scenario;
        reach = new Reach(scenario);
        flying = [.. routes.Where(route => !SortieModel.Of(scenario, route.Drone).IsGrounded)];
        var drones = flying.Select(route => route.Drone);
        unlikeDrones =
        [
            .. drones.DistinctBy(drone => (drone.Model, drone.StartCenter, drone.EndCenter, drone.Airborne)),
        ];
    }

    public Unserved Explain(Site site)
    {
        if (scenario.ZoneAt(site.Position) is { } zone)
        {
            return new Unserved(site, UnservedCause.InsideZone) { Subject = zone };
        }

        if (scenario.Drones.Count == 0)
        {
            return new Unserved(site, UnservedCause.NoDrones);
        }

        if (flying.Count == 0)
        {
            return new Unserved(site, UnservedCause.FleetGrounded);
        }

        var attempts = unlikeDrones.Select(drone => (Drone: drone, Lacking: reach.Lacking(site, drone)));
        var (nearestMiss, lacking) = attempts.MinBy(attempt => attempt.Lacking);
        if (double.IsInfinity(lacking))
        {
            return new Unserved(site, UnservedCause.NoWayThere);
        }

        if (lacking > 0)
        {
            return new Unserved(site, UnservedCause.OutOfRange)
            {
                MinutesLacking = lacking,
                Subject = scenario.ModelOf(nearestMiss),
            };
        }

        var couldBeAdded = flying.Any(route => CouldAdd(route, site));
        return new Unserved(site, couldBeAdded ? UnservedCause.LeftOut : UnservedCause.FleetElsewhere);
    }

    /// <summary>An unused drone may go anywhere; a used one must get there and back from each of its centers.</summary>
    private bool CouldAdd(RouteTimeline route, Site site)
    {
        if (!route.Sites.Any())
        {
            return reach.Lacking(site, route.Drone) <= 0;
        }

        foreach (var center in route.Stops.OfType<CommandCenter>().Distinct())
        {
            var basedThere = route.Drone with { StartCenter = center.Id, EndCenter = center.Id, Airborne = null };
            if (reach.Lacking(site, basedThere) > 0)
            {
                return false;
            }
        }

        return true;
    }
}
