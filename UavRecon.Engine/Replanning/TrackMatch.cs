using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>The minute of a sortie at which it passes nearest to a position.</summary>
/// <param name="Misfit">Minutes of flying from there, and a little for each minute that it is off the guess.</param>
internal readonly record struct TrackMatch(double RouteMinute, double Misfit)
{
    // The way out and the way back may be one line. The guess decides between them, and little else.
    private const double GuessWeight = 0.02;

    public static TrackMatch Of(Sortie sortie, Position position, double guess, SortieModel flight)
    {
        var best = new TrackMatch(sortie.TakeOffMinute, double.PositiveInfinity);
        foreach (var (routeMinute, km) in Passes(sortie, position, guess, flight))
        {
            var misfit = (km * flight.FastestPace) + (GuessWeight * Math.Abs(routeMinute - guess));
            if (misfit < best.Misfit)
            {
                best = new TrackMatch(routeMinute, misfit);
            }
        }

        return best;
    }

    private static IEnumerable<(double RouteMinute, double Km)> Passes(
        Sortie sortie,
        Position position,
        double guess,
        SortieModel flight
    )
    {
        var airspace = flight.Airspace;
        foreach (var leg in sortie.Legs)
        {
            foreach (var (from, to) in leg.Track.Zip(leg.Track.Skip(1)))
            {
                // The foot of the perpendicular, by the law of cosines.
                var length = airspace.StraightKm(from.Position, to.Position);
                var toStart = airspace.StraightKm(position, from.Position);
                var toEnd = airspace.StraightKm(position, to.Position);
                var along = (length * length) + (toStart * toStart) - (toEnd * toEnd);
                var share = length == 0 ? 0 : Math.Clamp(along / (2 * length * length), 0, 1);
                var foot = airspace.Between(from.Position, to.Position, share);
                yield return (double.Lerp(from.Minute, to.Minute, share), airspace.StraightKm(position, foot));
            }

            // Over a site, it has not left yet.
            var lastHover = Math.Max(leg.ArrivalMinute, Math.BitDecrement(leg.DoneMinute));
            var hovering = Math.Clamp(guess, leg.ArrivalMinute, lastHover);
            yield return (hovering, airspace.StraightKm(position, leg.To.Position));
        }
    }
}
