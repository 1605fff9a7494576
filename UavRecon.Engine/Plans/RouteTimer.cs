using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Flies one drone's stops on paper, and notes the rules of flight that they break.</summary>
internal sealed class RouteTimer
{
    private readonly Drone drone;
    private readonly SortieModel flight;
    private readonly List<Violation> violations;
    private readonly List<Sortie> sorties = [];
    private List<Leg> legs = [];
    private double minute;
    private double batteryUsed;

    private RouteTimer(Drone drone, SortieModel flight, List<Violation> violations)
    {
        this.drone = drone;
        this.flight = flight;
        this.violations = violations;
        minute = drone.AvailableFromMinutes;
        batteryUsed = drone.Airborne?.BatteryUsedMinutes ?? 0;
    }

    public static RouteTimeline Fly(Scenario scenario, Drone drone, Stop[] listed, List<Violation> violations)
    {
        Stop[] stops = drone.Airborne is { } airborne ? [new Stop(airborne, 0), .. listed] : listed;
        var flight = SortieModel.Of(scenario, drone);
        if (stops.Length > 1 && flight.IsGrounded)
        {
            // It is timed in still air, so that its broken plan can still be drawn.
            violations.Add(new Violation(ViolationKind.Grounded, drone.Id, null));
            flight = flight.InWind(null);
        }

        var timer = new RouteTimer(drone, flight, violations);
        for (var i = 1; i < stops.Length; i++)
        {
            timer.FlyLeg(stops[i - 1].Place, stops[i].Place, stops[i].Share);
            if (stops[i].Place is CommandCenter || i == stops.Length - 1)
            {
                timer.EndSortie(stops[i].Place);
            }
        }

        return new RouteTimeline(drone, flight.Model, [.. listed.Select(stop => stop.Place)], timer.sorties)
        {
            Shares = Stop.SharesOf(listed),
        };
    }

    private void FlyLeg(Place from, Place to, double share)
    {
        var path = flight.Path(from.Position, to.Entry);
        if (path is null)
        {
            violations.Add(new Violation(ViolationKind.NoWayRoundZones, drone.Id, to.Id));
            path = [from.Position, to.Entry];
        }

        if (to is Stretch stretch && !flight.Airspace.IsClear(stretch.Path))
        {
            violations.Add(new Violation(ViolationKind.StretchInZone, drone.Id, to.Id));
        }

        var timed = new TimedLeg(flight, from, to, path, minute);
        minute = timed.Track[^1].Minute;
        batteryUsed += Cost.OfFlying(timed.Minutes).Battery;
        if (to is Site site)
        {
            Spend(flight.Inspection(site, share));
        }

        legs.Add(
            new Leg(from, to, timed.Track, timed.Km, minute, flight.PercentLeft(batteryUsed))
            {
                Share = share,
                Waypoints = timed.Waypoints,
                Course = timed.Course,
                StretchTrack = timed.StretchTrack,
                StretchCourse = timed.StretchCourse,
                StretchKm = timed.StretchKm,
            }
        );
    }

    private void Spend(Cost cost)
    {
        minute += cost.Minutes;
        batteryUsed += cost.Battery;
    }

    private void EndSortie(Place landing)
    {
        var overdraft = flight.Overdraft(batteryUsed);
        if (overdraft > 0)
        {
            violations.Add(new Violation(ViolationKind.BatteryExceeded, drone.Id, landing.Id, overdraft));
        }

        var home = (legs[0].From as Airborne)?.Home ?? legs[0].From.Position;
        sorties.Add(
            new Sortie(sorties.Count + 1, legs, flight.PercentLeft(batteryUsed))
            {
                HomeMetres = flight.Airspace.GroundMetres(home),
            }
        );
        legs = [];
        minute += flight.SwapMinutes;
        batteryUsed = 0;
    }
}
