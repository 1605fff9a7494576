using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

internal static class RouteDistance
{
    /// <summary>From the nearest point of the sortie's way.</summary>
    public static double Metres(Sortie sortie, Position position, Airspace airspace)
    {
        var here = airspace.Locate(position);
        var from = airspace.Locate(sortie.From.Position);
        var leastKm = double.PositiveInfinity;
        foreach (var point in sortie.Legs.SelectMany(leg => leg.Track))
        {
            var to = airspace.Locate(point.Position);
            leastKm = Math.Min(leastKm, KmFromLine(here, from, to));
            from = to;
        }

        return 1000 * leastKm;
    }

    /// <summary>On the globe the line is a chord, which over 20 km runs 8 m under the ground.</summary>
    private static double KmFromLine(Spot here, Spot from, Spot to)
    {
        var line = to.Minus(from);
        var lengthSquared = line.Dot(line);
        var share = lengthSquared == 0 ? 0 : Math.Clamp(here.Minus(from).Dot(line) / lengthSquared, 0, 1);
        return here.ChordTo(from.Plus(line, share));
    }
}
