using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

// A stretch is done bit by bit as the drone moves along it.
internal sealed partial class RouteProgress
{
    private const double OnStretchKm = 0.03;

    // A route that was taken up in the air was not flown before this minute of it.
    private double joinedAt = double.NegativeInfinity;

    private Visit WithPaths(Visit visit, double reached)
    {
        var leg = visit.Leg;
        var flownUntil = visit.Part == 0 ? leg.DepartureMinute : reached;
        var flown = leg.PathBetween(joinedAt, flownUntil, flight.Airspace);
        return visit with
        {
            PathFlown = flown,
            PathAhead = leg.PathBetween(flownUntil, leg.DoneMinute, flight.Airspace),
            PathInTheEnd = visit.WillBeFlown ? leg.PathBetween(joinedAt, leg.DoneMinute, flight.Airspace) : flown,
        };
    }

    private Place RestOf(Leg leg, double reached)
    {
        if (leg.To is not Stretch stretch)
        {
            return leg.To;
        }

        var rest = leg.PathBetween(reached, leg.DoneMinute, flight.Airspace);
        return rest.Count == 0 ? new Airborne(stretch.Position, 0) : new Stretch(stretch.Survey, rest);
    }

    /// <summary>
    /// A drone on its stretch goes on from there. One that is off it has flown no more of it than the clock allows.
    /// </summary>
    private Rejoin RejoinStretch(Leg leg, double routeMinute, Position position, double minute)
    {
        var nearest = leg.OnStretchAt(routeMinute, flight.Airspace);
        var isOnIt = flight.Airspace.StraightKm(position, nearest) <= OnStretchKm;
        var soFar = isOnIt ? routeMinute : Math.Min(routeMinute, Reached(minute));
        var at = Math.Clamp(soFar, leg.WorkMinute, leg.DoneMinute);
        return new Rejoin(new Airborne(isOnIt ? position : leg.OnStretchAt(at, flight.Airspace), 0), at);
    }

    /// <summary>Where a drone takes its stretch up, and the route's minute there.</summary>
    private sealed record Rejoin(Place Place, double Minute);
}
