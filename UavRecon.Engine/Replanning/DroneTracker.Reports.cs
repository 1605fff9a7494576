using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

// What each report about a drone does to it.
internal sealed partial class DroneTracker
{
    // A fresh battery seldom reads quite 100.
    private const double FreshPercent = 95;

    // A track that goes on logs its next position, or its landing, within this.
    private const double MinutesTrackedAloft = 1.25;
    private const double NearFlightHeightMetres = 5;

    private double? switchedInTheAirAt;
    private double? lastTakeOffMinute;
    private MissionEvent? lastPlaceReport;

    public void NoteSeen(string site) => matcher?.NoteSeen(site);

    public void Hear(MissionEvent happened, double minute)
    {
        // A drone that a person has given up may still send, from wherever it lies.
        if (happened.Source is not null && lost is { IsReported: true })
        {
            return;
        }

        // While orders wait, only a take-off shows that the drone has come down. Any other word is of the old sortie.
        if (happened is TookOff || !CouldStillBeUp(minute))
        {
            StartWaitingOrders(minute);
        }

        switch (happened)
        {
            case TookOff tookOff:
                TakeOff(tookOff, minute);
                break;
            case Landed landed:
                Land(landed, minute);
                break;
            case DroneLost:
                Lose(minute, isReported: true);
                break;
            case DroneLate late when lost is null:
                FallBehind(late, minute);
                ReadBatteryIfParked(late.BatteryPercent, minute);
                break;
            case DronePosition position when lost is null:
                Locate(position, minute);
                ReadBatteryIfParked(position.BatteryPercent, minute);
                break;
        }

        lastReportMinute = minute;
        lastPlaceReport = happened is DronePosition or GroundEvent ? happened : lastPlaceReport;
    }

    private void ReadBatteryIfParked(double? percent, double minute)
    {
        if (percent is not { } reading || Whereabouts(minute).State != DroneState.Parked)
        {
            return;
        }

        var used = flight.BatteryUsedAt(reading);
        groundReading = reading < FreshPercent ? new GroundReading(used, minute, Route, Route?.SortieAt(minute)) : null;
    }

    /// <summary>None where it could swap: at a center that stayed open for long enough.</summary>
    private double BatteryUsedAtTakeOff(DroneStatus before)
    {
        if (before.State != DroneState.Parked)
        {
            return 0;
        }

        if (before.Center is not { } center)
        {
            return before.BatteryUsed;
        }

        var closedTooSoon = closedAt.TryGetValue(center.Id, out var closing) && closing < before.SwappedMinute;
        return closedTooSoon ? before.BatteryUsed : 0;
    }

    private bool CouldStillBeUp(double minute)
    {
        if (Route is not { } route || isInForce || standing is not null)
        {
            return false;
        }

        var reached = route.Reached(minute);
        var sortie = route.Sorties.Last(each => each.TakeOffMinute <= reached || each.Number == 1);
        return minute <= sortie.TakeOffMinute + route.Lag + flight.FullBattery;
    }

    private void Lose(double minute, bool isReported)
    {
        var position = lost?.Position ?? Whereabouts(minute).Position;
        lost = new DroneStatus(drone, DroneState.Lost) { Position = position, IsReported = isReported };
        Route?.Stop(minute, isLost: true);
    }

    private void FallBehind(DroneLate late, double minute)
    {
        if (standing is not null)
        {
            standing = standing with { ReadyMinute = ReadyAfter(late, standing, minute) };
        }

        if (loitering is not null && late.BatteryPercent is { } percent)
        {
            loitering = new Loitering(
                loitering.Place with
                {
                    BatteryUsedMinutes = flight.BatteryUsedAt(percent),
                },
                minute
            );
        }

        if (Route is not { } route || loitering is not null)
        {
            return;
        }

        // It cannot have lost more time under these orders than it has had them, so it was behind before.
        var lostBefore = late.Minutes - route.Lag - (minute - switchedInTheAirAt);
        if (lostBefore > 0 && routes.Count > 1)
        {
            routes[^2].TakeBack(lostBefore.Value);
        }

        route.FallBehind(late.Minutes, minute);
        if (standing is null && route.IsInTheAir(minute) && late.BatteryPercent is { } reading)
        {
            route.ReadBattery(flight.BatteryUsedAt(reading), minute);
        }
    }

    private double ReadyAfter(DroneLate late, DroneStatus parked, double minute)
    {
        if (Route?.Sorties.ElementAtOrDefault(Route.SortieAt(minute)) is { } next)
        {
            return Math.Max(parked.SwappedMinute, next.TakeOffMinute + late.Minutes);
        }

        var wouldBeReady = Math.Max(drone.AvailableFromMinutes, parked.SwappedMinute);
        return Math.Max(minute, wouldBeReady) + late.Minutes;
    }

    private void TakeOff(TookOff tookOff, double minute)
    {
        var index = matcher?.OfTakeOff(minute) ?? 0;
        var planned = Route?.Sorties.ElementAtOrDefault(index)?.From as CommandCenter;
        var known = standing is { IsReported: true } ? standing.Position : null;
        var from = PlaceOf(tookOff) ?? known ?? planned?.Position ?? (lost ?? Whereabouts(minute)).Position;
        var place = from ?? AnyCenter();
        var used = tookOff.BatteryPercent is { } percent
            ? flight.BatteryUsedAt(percent)
            : BatteryUsedAtTakeOff(Whereabouts(minute));

        // The sortie before has ended here, though no one said so.
        if (matcher is { HasTakenOff: true } && index > matcher.FirstUnlanded)
        {
            var isOver = Route!.Land(matcher.FirstUnlanded, place, minute);
            index = isOver ? index : matcher.FirstUnlanded;
        }

        Launch(index, flight.LiftingOff(place, used), minute);
        lastTakeOffMinute = minute;
    }

    private void Launch(int index, Airborne from, double minute)
    {
        lost = null;
        standing = null;
        loitering = null;
        launchedFrom = null;
        switchedInTheAirAt = null;
        groundReading = null;
        isUnderWay = true;
        if (Route is not { } route || index >= route.Sorties.Count)
        {
            matcher?.NoteGrounded(index);
            loitering = new Loitering(from, minute);
            return;
        }

        route.Launch(index, from, minute);
        matcher!.NoteAirborne(index, minute);
        isReportedAirborne = true;
    }

    private void Land(Landed landed, double minute)
    {
        AssumeTakeOffBefore(minute);
        var before = lost ?? Whereabouts(minute);
        var endsSortie = standing is null && loitering is null && matcher!.FirstUnlanded < Route!.Sorties.Count;
        var index = endsSortie ? matcher!.OfLanding(minute) : -1;
        var planned = endsSortie ? Route!.Sorties[index].To.Position : before.Position;
        var position = PlaceOf(landed) ?? planned ?? AnyCenter();
        var center = world.CommandCenters.FirstOrDefault(each => each.Id == landed.Center) ?? CenterAt(position);
        position = center?.Position ?? position;

        var used = before.BatteryUsed;
        if (endsSortie)
        {
            used = Math.Max(used, Route!.BatteryAtLanding(index));
            var isOver = Route.Land(index, position, minute);
            matcher!.NoteGrounded(isOver ? index + 1 : index);
        }

        var swapped = minute + flight.SwapMinutes;
        standing = Parked(center, position, swapped) with
        {
            IsReported = true,
            BatteryUsed = landed.BatteryPercent is { } percent ? flight.BatteryUsedAt(percent) : used,
            SwappedMinute = swapped,
        };
        lost = null;
        loitering = null;
        launchedFrom = null;
        switchedInTheAirAt = null;
        groundReading = null;
        isUnderWay = true;
        StartWaitingOrders(minute);
    }

    /// <summary>
    /// A second landing soon after the first corrects it. A later one means that a take-off went unreported.
    /// </summary>
    private void AssumeTakeOffBefore(double minute)
    {
        if (standing is not { Position: { } from } || lost is not null || Route is not { } route)
        {
            return;
        }

        var next = route.Sorties.ElementAtOrDefault(matcher!.FirstUnlanded);
        var tookOff = standing.ReadyMinute;
        if (next is not null && CanFly(minute) && minute - tookOff > next.Minutes / 2)
        {
            Launch(matcher.FirstUnlanded, flight.LiftingOff(from, BatteryUsedAtTakeOff(Whereabouts(minute))), tookOff);
        }
    }

    private void Locate(DronePosition report, double minute)
    {
        var before = Whereabouts(minute);
        var isParked = before.State == DroneState.Parked;
        var standsThere = before.Position is { } at
            ? AreClose(at, report.Position)
            : CenterAt(report.Position) is not null;

        // A track logs a drone on the ground with a height of 0. Any other of its positions is in the air, even over a
        // center.
        var isTrackedAloft = report is { Source: not null, HeightMetres: not 0 } && standing is null;
        if (!isTrackedAloft && ((isParked && standsThere) || StayIfNeverLeft(report.Position, minute)))
        {
            return;
        }

        double? reading = report.BatteryPercent is { } percent ? flight.BatteryUsedAt(percent) : null;
        if (standing is not null)
        {
            // It has taken off unreported, at the soonest when it was ready.
            var tookOff = Math.Min(minute, standing.ReadyMinute);
            Launch(
                matcher?.FirstUnlanded ?? 0,
                flight.LiftingOff(standing.Position ?? report.Position, BatteryUsedAtTakeOff(before)),
                tookOff
            );
        }

        if (loitering is not null)
        {
            var used = reading ?? loitering.At(minute, flight).BatteryUsedMinutes;
            loitering = new Loitering(new Airborne(report.Position, used) { Home = loitering.Place.Home }, minute);
            return;
        }

        var route = Route!;
        var (index, routeMinute) = matcher!.OfPosition(report.Position, minute);
        var batteryUsed = reading ?? route.BatteryIfStillUp(index, minute);
        route.Fix(index, routeMinute, PlaceOf(report, before.Aloft) with { BatteryUsedMinutes = batteryUsed }, minute);
        if (report.Source is not null)
        {
            route.KeepAloft(index, minute + MinutesTrackedAloft);
        }

        if (!isInForce)
        {
            route.StopAfterSortie(minute);
        }

        matcher.NoteAirborne(index, minute - (batteryUsed / Cost.OfFlying(1).Battery));
        isReportedAirborne = true;
        launchedFrom = null;
        switchedInTheAirAt = null;
    }

    /// <summary>
    /// At the start of a sortie that only the clock has begun, it is taken not to have left. Returns whether so.
    /// </summary>
    private bool StayIfNeverLeft(Position position, double minute)
    {
        if (standing is not null || loitering is not null || !isInForce || !Route!.IsInTheAir(minute))
        {
            return false;
        }

        var index = Route.SortieAt(minute);
        var sortie = Route.Sorties[index];
        var isKnownUp = matcher!.HasTakenOff && matcher.FirstUnlanded == index;
        var isDueBack = Route.Reached(minute) >= sortie.LandingMinute - RouteProgress.GraceOf(sortie);
        if (isKnownUp || isDueBack || sortie.From is not CommandCenter start || !AreClose(start.Position, position))
        {
            return false;
        }

        Route.WaitBefore(index, minute);
        matcher.NoteGrounded(index);
        standing = Parked(start, start.Position, minute) with { IsReported = true };
        return true;
    }

    private Position? PlaceOf(GroundEvent happened) =>
        world.CommandCenters.FirstOrDefault(center => center.Id == happened.Center)?.Position ?? happened.Position;

    /// <summary>With no height in the report: where the clock has the drone climbing or landing there, it is.</summary>
    private Airborne PlaceOf(DronePosition report, Airborne? guess)
    {
        // Over terrain, a height above the take-off says nothing of that above another center.
        var isLow =
            flight.Airspace.Ground is null && report.HeightMetres < flight.HeightMetres - NearFlightHeightMetres;
        if (isLow && CenterAt(report.Position) is { } center)
        {
            return new Airborne(center.Position, 0) { HeightMetres = Math.Max(0, report.HeightMetres!.Value) };
        }

        var isAsGuessed = guess?.HeightMetres is not null && AreClose(guess.Position, report.Position);
        return isAsGuessed ? guess! : new Airborne(report.Position, 0);
    }

    private CommandCenter? CenterAt(Position position) =>
        world.CommandCenters.FirstOrDefault(center => AreClose(center.Position, position));

    /// <summary>For a drone that has no start center and no orders, and whose report names no place.</summary>
    private Position AnyCenter() => world.CommandCenters.Select(center => center.Position).FirstOrDefault();
}
