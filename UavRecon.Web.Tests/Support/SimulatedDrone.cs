using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Tests.Support;

/// <summary>
/// What really happens to one drone, in calm air on a km grid. It shares no code with the mission's state. It is held
/// up on the ground and in the air, misses sites, and may be lost; its pilot reports all that, and some of what it
/// sees.
/// </summary>
internal sealed class SimulatedDrone(
    Scenario scenario,
    Drone drone,
    Rng rng,
    SimulatedSites sites,
    Action<MissionEvent> report
)
{
    private readonly DroneModel model = scenario.ModelOf(drone);
    private readonly double lostAt = rng.Chance(0.25) ? rng.Between(0, 40) : double.PositiveInfinity;
    private List<Leg> legs = [];
    private RouteTimeline? nextOrders;
    private double now;
    private double readyAt;
    private double heldUntil;
    private double hoverDone;
    private bool mustReportDelay;

    public Position? Position { get; private set; }

    public bool IsAirborne { get; private set; }

    public bool IsLost { get; private set; }

    public double BatteryUsed { get; private set; }

    public double MinutesTo(Position place) =>
        60 * double.Hypot(place.X - Position!.Value.X, place.Y - Position.Value.Y) / model.SpeedKmh;

    public void Order(RouteTimeline? route)
    {
        if (IsLost)
        {
            return;
        }

        nextOrders = null;
        var start = route?.Legs.FirstOrDefault()?.From;
        if (!IsAirborne)
        {
            OrderOnGround(route, start);
        }
        else if (start is Airborne)
        {
            hoverDone = 0;
            legs = [.. route!.Legs];
        }
        else
        {
            nextOrders = route;
            legs = legs[..(legs.FindIndex(leg => leg.To is CommandCenter) + 1)];
        }
    }

    public void FlyUntil(double minute)
    {
        var until = Math.Min(minute, lostAt);
        while (now < until && !IsLost)
        {
            Step(until);
        }

        if (lostAt <= minute && !IsLost)
        {
            IsLost = true;

            // It brings back nothing of a visit that it had not ended.
            NoteHover(-hoverDone);
            ReportDelay();
            report(new DroneLost(drone.Id) { Minute = lostAt });
        }

        ReportDelay();
    }

    private void OrderOnGround(RouteTimeline? route, Place? start)
    {
        legs = [];
        if (start is CommandCenter && (Position ?? start.Position) == start.Position)
        {
            Position = start.Position;
            legs = [.. route!.Legs];
            readyAt = Math.Max(Math.Max(readyAt, now), legs[0].DepartureMinute) + SomeDelay();
        }
        else if (start is not null && Position is { } here)
        {
            // These orders are for a drone that is somewhere else.
            report(new Landed(drone.Id) { Position = here, Minute = Math.BitIncrement(now) });
        }
    }

    private void Step(double until)
    {
        if (legs.Count == 0 || (!IsAirborne && readyAt >= until))
        {
            now = until;
        }
        else if (!IsAirborne)
        {
            now = Math.Max(now, readyAt);
            IsAirborne = true;
            BatteryUsed = 0;
            report(new TookOff(drone.Id) { Position = Position, Minute = now });
        }
        else if (heldUntil > now)
        {
            Spend(Math.Min(heldUntil, until) - now);
            heldUntil = now;
            mustReportDelay = true;
            ReportDelay();
        }
        else if (Position != legs[0].To.Position)
        {
            FlyTowards(legs[0].To.Position, until);
        }
        else
        {
            WorkAtStop(until);
        }
    }

    private void FlyTowards(Position target, double until)
    {
        var minutes = MinutesTo(target);
        var share = Math.Min(1, (until - now) / minutes);
        var from = Position!.Value;
        var between = new Position(double.Lerp(from.X, target.X, share), double.Lerp(from.Y, target.Y, share));
        Position = share == 1 ? target : between;
        Spend(share * minutes);
        now = share == 1 ? now : until;
    }

    private void WorkAtStop(double until)
    {
        var leg = legs[0];
        if (leg.To is not Site site)
        {
            Land(leg.To.Id);
            return;
        }

        var left = leg.HoverMinutes - hoverDone;
        if (now + left > until)
        {
            var minutes = until - now;
            Spend(minutes);
            now = until;
            NoteHover(minutes);
            return;
        }

        Spend(left);
        NoteHover(left);
        hoverDone = 0;
        legs.RemoveAt(0);
        heldUntil = rng.Chance(0.15) ? now + rng.Between(0, 2) : 0;
        if (rng.Chance(0.1))
        {
            sites.Miss(site.Id, now);
            report(new SiteNotSeen(site.Id) { Minute = now });
        }
        else if (sites.Done(site.Id) > 0.999 && rng.Chance(0.5))
        {
            report(new SiteSeen(site.Id) { Minute = now });
        }
    }

    private void NoteHover(double minutes)
    {
        hoverDone += minutes;
        if (legs.FirstOrDefault() is { To: Site site, HoverMinutes: > 0 } leg)
        {
            var shareOfWhole = leg.Share * (1 - (site.InspectedPercent / 100));
            sites.Hover(site.Id, now, shareOfWhole * minutes / leg.HoverMinutes);
        }
    }

    private void Land(string center)
    {
        IsAirborne = false;
        legs.RemoveAt(0);
        readyAt = now + model.SwapMinutes + SomeDelay();
        report(new Landed(drone.Id) { Center = center, Minute = now });
        if (nextOrders is { } orders)
        {
            Order(orders);
        }
    }

    /// <summary>After a hold in the air, or while it is still on the ground past its take-off.</summary>
    private void ReportDelay()
    {
        if (legs.Count == 0 || now > lostAt)
        {
            return;
        }

        if (mustReportDelay)
        {
            var behind = now + MinutesTo(legs[0].To.Position) - legs[0].ArrivalMinute;
            var percent = Math.Max(0, 100 * (1 - (BatteryUsed / model.EnduranceMinutes)));
            report(new DroneLate(drone.Id, Math.Max(0, behind), rng.Chance(0.5) ? percent : null) { Minute = now });
        }
        else if (!IsAirborne && now > legs[0].DepartureMinute)
        {
            report(new DroneLate(drone.Id, Math.Max(readyAt, now) - legs[0].DepartureMinute) { Minute = now });
        }

        mustReportDelay = false;
    }

    private double SomeDelay() => rng.Chance(0.4) ? rng.Between(0, 4) : 0;

    private void Spend(double minutes)
    {
        now += minutes;
        BatteryUsed += minutes;
    }
}
