using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Follows one drone through a mission's plans, and through the reports that override their guess.</summary>
internal sealed partial class DroneTracker
{
    private const double SamePlaceKm = 0.05;
    private const double Rounding = 1e-6;
    private const double TrackedShareOfReserve = 0.15;

    private readonly Drone drone;
    private readonly Scenario world;
    private readonly SortieModel flight;
    private readonly IReadOnlyDictionary<string, double> closedAt;
    private readonly List<RouteProgress> routes = [];

    // The route that it follows, if any, and whether that is the one of the plan in force.
    private SortieMatcher? matcher;
    private bool isInForce;

    // Orders that start at a center wait until the drone has come down.
    private RouteProgress? waiting;

    // At most one is set. While one is, it says where the drone is, and no route does.
    private DroneStatus? standing;
    private Loitering? loitering;

    private DroneStatus? lost;
    private DroneStatus? launchedFrom;
    private GroundReading? groundReading;
    private double? lastReportMinute;
    private bool isReportedAirborne;
    private bool isUnderWay;

    public DroneTracker(Drone drone, Scenario world, IReadOnlyDictionary<string, double> closedAt)
    {
        this.drone = drone;
        this.world = world;
        this.closedAt = closedAt;
        flight = SortieModel.Of(world, drone);
        if (drone.Airborne is { } airborne)
        {
            loitering = new Loitering(airborne, drone.AvailableFromMinutes);
            return;
        }

        var start = world.CommandCenters.FirstOrDefault(center => center.Id == drone.StartCenter);
        standing = Parked(start, start?.Position, drone.AvailableFromMinutes);
    }

    private RouteProgress? Route => matcher is null ? null : routes[^1];

    /// <summary>
    /// Plans fill a battery up to the reserve, and a track shows every second of delay. So with one, a little of the
    /// reserve may go before that is news.
    /// </summary>
    private double BatterySlack =>
        lastPlaceReport?.Source is null
            ? Rounding
            : Rounding + (TrackedShareOfReserve * (flight.FullBattery - flight.UsableBattery));

    public DroneStatus StatusAt(double minute)
    {
        StartWaitingOrders(minute);
        var status = lost ?? Whereabouts(minute);
        var sortie = Route?.Sorties.ElementAtOrDefault(Route.SortieAt(minute));
        var unreported = isInForce ? Route?.Sorties.ElementAtOrDefault(matcher!.FirstUnlanded) : waiting?.Sorties[0];
        return status with
        {
            LastReportMinute = lastReportMinute,
            LastPlaceReport = lastPlaceReport,
            ReadyMinute = Math.Max(minute, status.ReadyMinute),
            MinutesBehind = sortie is null ? 0 : Route!.Lag,
            Sortie = lost is null ? sortie : null,
            FirstUnreportedSortie = unreported,
            IsOffPlan = lost is null && sortie is not null && !CanFly(minute),
            IsUnderWay = isUnderWay || HasLeftStart(minute),
        };
    }

    public List<Visit> VisitsAt(double minute)
    {
        StartWaitingOrders(minute);
        var visits = new List<Visit>();
        foreach (var route in routes)
        {
            var isFollowed = route == Route;
            visits.AddRange(route.VisitsAt(minute, isFollowed && isInForce, isFollowed && CanFly(minute)));
        }

        if (waiting is not null)
        {
            waiting.WaitBefore(
                0,
                Math.Max(waiting.Sorties[0].TakeOffMinute, LandingAhead(minute) + flight.SwapMinutes)
            );
            visits.AddRange(waiting.VisitsAt(minute, isInForce: true, canFly: lost is null));
        }

        return visits;
    }

    private double LandingAhead(double minute)
    {
        var sortie = Route?.Sorties.ElementAtOrDefault(Route.SortieAt(minute));
        return sortie is null ? minute : sortie.LandingMinute + Route!.Lag;
    }

    /// <summary>A route without work is a ferry to the end center, which only a drone under way is given.</summary>
    private bool HasLeftStart(double minute) =>
        Route is { } route && (route.Reached(minute) > route.Sorties[0].TakeOffMinute || !route.Route.HasWork);

    private bool CanFly(double minute)
    {
        if (lost is not null || loitering is not null)
        {
            return false;
        }

        var next = Route?.Sorties.ElementAtOrDefault(Route.SortieAt(minute));
        return standing is null || next is null || IsAt(standing, next.From);
    }

    private bool IsAt(DroneStatus parked, Place place) => parked.Position is not { } at || AreClose(at, place.Position);

    private bool AreClose(Position one, Position other) => flight.Airspace.StraightKm(one, other) <= SamePlaceKm;

    private DroneStatus Whereabouts(double minute)
    {
        var status = ByRouteAndReports(minute);
        if (status.State != DroneState.Parked || !(groundReading?.IsFor(Route, minute) ?? false))
        {
            return status;
        }

        // It stands there with a used battery, which must be swapped first.
        var swapped = Math.Max(status.SwappedMinute, groundReading.Minute + flight.SwapMinutes);
        return status with
        {
            BatteryUsed = groundReading.Used,
            SwappedMinute = swapped,
            ReadyMinute = Math.Max(status.ReadyMinute, swapped),
        };
    }

    private DroneStatus ByRouteAndReports(double minute)
    {
        if (standing is not null)
        {
            return standing;
        }

        if (loitering is not null)
        {
            var place = loitering.At(minute, flight);
            return InTheAir(place, loitering.Since) with { IsReported = lastReportMinute is not null };
        }

        var route = Route!;
        var index = route.SortieAt(minute);
        var isBeforeStart = index == 0 && route.Reached(minute) <= route.Sorties[0].TakeOffMinute;
        if (isBeforeStart && launchedFrom is not null)
        {
            return launchedFrom with { ReadyMinute = route.Sorties[0].TakeOffMinute + route.Lag };
        }

        if (!route.IsInTheAir(minute))
        {
            return BetweenSorties(route, index);
        }

        var startsAt = isBeforeStart && lastReportMinute is null ? route.Sorties[0].TakeOffMinute : minute;
        return InTheAir(route.AirborneAt(minute), startsAt) with
        {
            IsReported = matcher!.HasTakenOff && matcher.FirstUnlanded == index && isReportedAirborne,
            BatteryAtLanding = route.BatteryAtLanding(index),
            RestartBattery = route.RestartBattery(minute),
            IsShortOfBattery = route.Flight.Overdraft(route.BatteryAtLanding(index) - BatterySlack) > 0,
        };
    }

    private DroneStatus BetweenSorties(RouteProgress route, int next)
    {
        if (next == 0)
        {
            var start = route.Sorties[0];
            return Parked(start.From as CommandCenter, start.From.Position, start.TakeOffMinute + route.Lag);
        }

        var last = route.Sorties[next - 1];
        var swapped = last.LandingMinute + route.Lag + flight.SwapMinutes;
        return Parked(last.To as CommandCenter, last.To.Position, swapped) with
        {
            BatteryUsed = route.BatteryAtLanding(next - 1),
            SwappedMinute = swapped,
        };
    }

    private DroneStatus Parked(CommandCenter? center, Position? position, double readyMinute) =>
        new(drone, DroneState.Parked)
        {
            Center = center,
            Position = position,
            ReadyMinute = readyMinute,
        };

    private DroneStatus InTheAir(Airborne place, double readyMinute) =>
        new(drone, DroneState.Airborne)
        {
            Position = place.Position,
            Aloft = place,
            BatteryUsed = place.BatteryUsedMinutes,
            BatteryPercent = Math.Max(0, flight.PercentLeft(place.BatteryUsedMinutes)),
            ReadyMinute = readyMinute,
        };

    /// <summary>A battery reading of a parked drone. It holds until that sortie of that route begins.</summary>
    private sealed record GroundReading(double Used, double Minute, RouteProgress? Route, int? Sortie)
    {
        public bool IsFor(RouteProgress? route, double minute) => route == Route && route?.SortieAt(minute) == Sortie;
    }

    /// <summary>In the air with no route to follow.</summary>
    private sealed record Loitering(Airborne Place, double Since)
    {
        public Airborne At(double minute, SortieModel flight)
        {
            var drained = flight.Delay(Math.Max(0, minute - Since)).Battery;
            var hasClimbed = minute > Since + flight.ClimbMinutes;
            return Place with
            {
                BatteryUsedMinutes = Place.BatteryUsedMinutes + drained,
                HeightMetres = hasClimbed ? null : Place.HeightMetres,
            };
        }
    }
}
