using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Says why a site is not in a plan: whether any drone could serve it, and if not, what is lacking.</summary>
internal sealed class UnservedCauses
{
    private readonly Scenario scenario;
    private readonly Reach reach;
    private readonly Reach? overFlatGround;
    private readonly List<RouteTimeline> flying;

    public UnservedCauses(Scenario scenario, IReadOnlyList<RouteTimeline> routes)
    {
        this.scenario = scenario;
        reach = new Reach(scenario);
        overFlatGround = scenario.Airspace().Ground is null ? null : new Reach(scenario) { IsOverFlatGround = true };
        flying = [.. routes.Where(route => !SortieModel.Of(scenario, route.Drone).IsGrounded)];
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

        var share = scenario.SplitInspections ? SmallestShare(site) : 1;
        var (nearestMiss, lacking) = NearestMiss(site, share);
        if (double.IsInfinity(lacking))
        {
            return new Unserved(site, UnservedCause.NoWayThere);
        }

        if (lacking > 0)
        {
            var isTerrain = overFlatGround?.UnlikeDrones.Any(drone => overFlatGround.Lacking(site, drone, share) <= 0)
                ?? false;
            return new Unserved(site, isTerrain ? UnservedCause.Terrain : UnservedCause.OutOfRange)
            {
                MinutesLacking = lacking,
                Subject = scenario.ModelOf(nearestMiss),
                IsInspectionTooLong = !isTerrain && IsInspectionTooLong(site, share),
            };
        }

        var couldBeAdded = flying.Any(route => CouldAdd(route, site, share));
        return new Unserved(site, couldBeAdded ? UnservedCause.LeftOut : UnservedCause.FleetElsewhere);
    }

    /// <summary>Why no drone flies over a position with so many minutes of flying to spare.</summary>
    public UnservedCause CauseAt(Position position, double minutesToSpare)
    {
        var place = new Site("", position, BaseMinutes: 0, Priority: 0, TrappedPeople: 0);
        var cause = Explain(place).Cause;
        var isAtEdge =
            cause == UnservedCause.LeftOut && !flying.Any(route => CouldAdd(route, place, 1, minutesToSpare));
        return isAtEdge ? UnservedCause.OutOfRange : cause;
    }

    private double SmallestShare(Site site) => 1.0 / ShareLimits.Of(site, reach).Most;

    private (Drone Drone, double Lacking) NearestMiss(Site site, double share) =>
        reach
            .UnlikeDrones.Select(drone => (Drone: drone, Lacking: reach.Lacking(site, drone, share)))
            .MinBy(miss => miss.Lacking);

    /// <summary>Shares would bring it in reach, or else no center could, however near.</summary>
    private bool IsInspectionTooLong(Site site, double share)
    {
        var flights = reach.UnlikeDrones.Select(drone => SortieModel.Of(scenario, drone));
        var outlastsEveryBattery = flights.All(flight =>
            flight.Inspection(site, share).Battery > flight.PlannableBattery
        );
        return outlastsEveryBattery || NearestMiss(site, SmallestShare(site)).Lacking <= 0;
    }

    /// <summary>An unused drone may go anywhere; a used one must get there and back from each of its centers.</summary>
    private bool CouldAdd(RouteTimeline route, Site site, double share, double minutesToSpare = 0)
    {
        if (!route.HasWork)
        {
            return reach.Lacking(site, route.Drone, share) + minutesToSpare <= 0;
        }

        foreach (var center in route.Stops.OfType<CommandCenter>().Distinct())
        {
            var basedThere = route.Drone with { StartCenter = center.Id, EndCenter = center.Id, Airborne = null };
            if (reach.Lacking(site, basedThere, share) + minutesToSpare > 0)
            {
                return false;
            }
        }

        return true;
    }
}
