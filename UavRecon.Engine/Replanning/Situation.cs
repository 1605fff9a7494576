using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// A plan stopped at one minute, with the events applied: what has been flown, and the rest as a scenario of its own.
/// </summary>
internal sealed class Situation
{
    private readonly CheckedPlan plan;
    private readonly double minute;
    private readonly IReadOnlyList<MissionEvent> events;
    private readonly InspectionProgress progress = new();

    /// <inheritdoc cref="EventRules.Apply" path="/exception"/>
    public Situation(CheckedPlan plan, double minute, IReadOnlyList<MissionEvent> events)
    {
        this.plan = plan;
        this.minute = minute;
        this.events = events;

        var changed = EventRules.Apply(plan, minute, events);
        var drones = changed
            .Drones.Select(drone => Resume(drone) with { Number = changed.NumberOf(drone.Id) })
            .ToList();
        Flown.AddRange(progress.Finished());
        NoteSeenSites();
        Ahead = progress.Ahead();

        var closed = events.OfType<CenterClosed>().Select(closing => closing.Center).ToHashSet();
        var open = changed with
        {
            Sites = SitesLeft(changed),
            CommandCenters = [.. changed.CommandCenters.Where(center => !closed.Contains(center.Id))],
        };
        var inService = drones.Where(drone => LossOf(drone) is null).Select(drone => AwayFrom(closed, drone));
        Remaining = open with { Drones = [.. inService.Select(drone => AbleToLand(open, drone)).OfType<Drone>()] };
    }

    public List<Flown> Flown { get; } = [];

    public List<Stranded> Stranded { get; } = [];

    public Scenario Remaining { get; }

    /// <summary>The visits that each drone still had to make.</summary>
    public Plan Ahead { get; }

    private DroneLate? DelayOf(Drone drone) => events.OfType<DroneLate>().LastOrDefault(late => late.Drone == drone.Id);

    private DroneLost? LossOf(Drone drone) => events.OfType<DroneLost>().FirstOrDefault(lost => lost.Drone == drone.Id);

    /// <summary>Notes what the drone has inspected, and returns it as it stands: in the air, or at a center.</summary>
    private Drone Resume(Drone drone)
    {
        var delay = DelayOf(drone)?.Minutes ?? 0;
        var route = plan.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id);
        if (route is null || route.Sorties.Count == 0)
        {
            return drone with { AvailableFromMinutes = Math.Max(minute, drone.AvailableFromMinutes) + delay };
        }

        var reachedMinute = (LossOf(drone)?.Minute ?? minute) - delay;
        progress.Follow(route, reachedMinute, isLost: LossOf(drone) is not null);

        var flight = SortieModel.Of(plan.Scenario, drone);
        var sortie = route.Sorties.FirstOrDefault(next => next.LandingMinute > reachedMinute);
        if (sortie is null)
        {
            return Parked(drone, route.Sorties[^1].To, route.Minutes + flight.SwapMinutes + delay);
        }

        if (sortie.From is CommandCenter && sortie.TakeOffMinute >= reachedMinute)
        {
            return Parked(drone, sortie.From, sortie.TakeOffMinute + delay);
        }

        return InTheAir(drone, flight, sortie, Math.Max(reachedMinute, sortie.TakeOffMinute));
    }

    private Drone Parked(Drone drone, Place center, double readyMinute) =>
        drone with
        {
            Airborne = null,
            StartCenter = center.Id,
            AvailableFromMinutes = Math.Max(minute, readyMinute),
        };

    private Drone InTheAir(Drone drone, SortieModel flight, Sortie sortie, double reachedMinute)
    {
        var moment = SortieMoment.Of(sortie, reachedMinute, flight);

        var now = Math.Max(minute, reachedMinute);
        var batteryUsed = moment.BatteryUsed + Cost.OfFlying(now - reachedMinute).Battery;
        if (DelayOf(drone)?.BatteryPercent is { } reported)
        {
            batteryUsed = flight.BatteryUsedAt(reported);
        }

        var airborne = new Airborne(moment.Position, Math.Max(0, batteryUsed));
        return drone with { StartCenter = null, AvailableFromMinutes = now, Airborne = airborne };
    }

    private void NoteSeenSites()
    {
        var known = Flown.Select(flown => flown.Site).ToHashSet();
        foreach (var seen in events.OfType<SiteSeen>())
        {
            if (known.Add(seen.Site))
            {
                Flown.Add(new Flown(seen.Site, null, seen.Minute ?? minute));
            }
        }
    }

    private List<Site> SitesLeft(Scenario scenario)
    {
        var done = Flown.Select(flown => flown.Site).ToHashSet();
        var left = new List<Site>();
        foreach (var site in scenario.Sites.Where(site => !done.Contains(site.Id)))
        {
            left.Add(site with { InspectedPercent = double.Lerp(site.InspectedPercent, 100, progress.Done(site)) });
        }

        return left;
    }

    /// <summary>
    /// A drone that stands at a closed center takes off from there on a full battery, and lands elsewhere.
    /// </summary>
    private Drone AwayFrom(HashSet<string> closed, Drone drone)
    {
        if (drone.EndCenter is { } end && closed.Contains(end))
        {
            drone = drone with { EndCenter = null };
        }

        if (drone.StartCenter is { } start && closed.Contains(start))
        {
            var center = plan.Scenario.CommandCenters.First(center => center.Id == start);
            drone = drone with { StartCenter = null, Airborne = new Airborne(center.Position, 0) };
        }

        return drone;
    }

    /// <summary>
    /// One that cannot land is raised and left out. One that can, but not at its end center, may end anywhere.
    /// </summary>
    private Drone? AbleToLand(Scenario open, Drone drone)
    {
        var reach = new Reach(open);
        if (drone.Airborne is not { } airborne || reach.CanLand(drone))
        {
            return drone;
        }

        var endingAnywhere = drone with { EndCenter = null };
        if (reach.CanLand(endingAnywhere))
        {
            return endingAnywhere;
        }

        var flight = SortieModel.Of(open, drone);
        var ways = open.CommandCenters.Select(center =>
            (Center: (string?)center.Label, flight.Leg(airborne, center).Minutes)
        );
        var nearest = ways.Where(way => double.IsFinite(way.Minutes)).OrderBy(way => way.Minutes).FirstOrDefault();
        var batteryLeft = Math.Max(0, flight.FullBattery - airborne.BatteryUsedMinutes);
        Stranded.Add(new Stranded(drone.Label, nearest.Center, nearest.Minutes, batteryLeft));
        return null;
    }
}
