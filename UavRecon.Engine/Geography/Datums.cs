using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

public enum Datum
{
    /// <summary>GPS, and every position that the product stores.</summary>
    Wgs84,

    /// <summary>Amap and other maps of mainland China.</summary>
    Gcj02,

    /// <summary>Baidu: a further shift on top of GCJ-02.</summary>
    Bd09,
}

/// <summary>
/// The shifts of China's map datums, by their publicly known series. Positions are longitude and latitude.
/// </summary>
public static class Datums
{
    private const double KrasovskyMetres = 6_378_245;
    private const double KrasovskyEccentricitySquared = 0.00669342162296594323;

    // A rough outline of the mainland, a little outside the border. A box would take in Nepal, India, Korea and Japan.
    private static readonly Position[] China =
    [
        new(73, 39.5),
        new(79, 45.5),
        new(87, 49.5),
        new(91.5, 47),
        new(97, 43.3),
        new(105, 42.2),
        new(111, 45.5),
        new(115, 48),
        new(121, 53.8),
        new(126.5, 53),
        new(135.3, 48.7),
        new(131.3, 42.5),
        new(124.5, 39.6),
        new(123.5, 30),
        new(117.5, 22.5),
        new(111, 17.7),
        new(108, 18),
        new(108, 21.4),
        new(105, 22.6),
        new(101.5, 20.9),
        new(97.3, 23.7),
        new(97, 27.8),
        new(88.8, 27.1),
        new(86, 27.9),
        new(78.3, 31),
        new(77, 35),
    ];

    public static Position FromWgs84(Position at, Datum datum) =>
        datum switch
        {
            Datum.Gcj02 => ToGcj02(at),
            Datum.Bd09 => ToBd09(ToGcj02(at)),
            _ => at,
        };

    public static Position ToWgs84(Position shifted, Datum datum)
    {
        if (datum == Datum.Wgs84)
        {
            return shifted;
        }

        // The shifts have no closed inverse. They change slowly, so a few corrections reach a millimetre.
        var guess = shifted;
        for (var pass = 0; pass < 6; pass++)
        {
            var result = FromWgs84(guess, datum);
            guess = new Position(guess.X + shifted.X - result.X, guess.Y + shifted.Y - result.Y);
        }

        return guess;
    }

    /// <summary>A ray to the east crosses the outline an odd number of times from inside.</summary>
    internal static bool MayBeInChina(Position at)
    {
        var inside = false;
        for (var corner = 0; corner < China.Length; corner++)
        {
            var from = China[corner];
            var to = China[(corner + 1) % China.Length];
            var spansLatitude = (from.Y > at.Y) != (to.Y > at.Y);
            if (spansLatitude && at.X < double.Lerp(from.X, to.X, (at.Y - from.Y) / (to.Y - from.Y)))
            {
                inside = !inside;
            }
        }

        return inside;
    }

    private static Position ToGcj02(Position at)
    {
        if (at is not { X: >= 72.004 and <= 137.8347, Y: >= 0.8293 and <= 55.8271 })
        {
            return at;
        }

        var (eastMetres, northMetres) = Gcj02Shift(at.X - 105, at.Y - 35);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(at.Y));
        var w = Math.Sqrt(1 - (KrasovskyEccentricitySquared * sin * sin));
        var eastRadians = eastMetres * w / (KrasovskyMetres * cos);
        var northRadians = northMetres * w * w * w / (KrasovskyMetres * (1 - KrasovskyEccentricitySquared));
        return new Position(at.X + double.RadiansToDegrees(eastRadians), at.Y + double.RadiansToDegrees(northRadians));
    }

    /// <summary>In metres, for a place so many degrees east and north of 105° E, 35° N.</summary>
    private static (double East, double North) Gcj02Shift(double x, double y)
    {
        var ripple = Waves(x, (20, 1.0 / 6), (20, 0.5)) + (0.1 * x * y);
        var root = Math.Sqrt(Math.Abs(x));
        var eastWaves = Waves(x, (20, 1), (40, 3), (150, 12), (300, 30));
        var northWaves = Waves(y, (20, 1), (40, 3), (160, 12), (320, 30));
        var east = 300 + x + (2 * y) + (0.1 * x * x) + (0.1 * root) + ripple + eastWaves;
        var north = -100 + (2 * x) + (3 * y) + (0.2 * y * y) + (0.2 * root) + ripple + northWaves;
        return (east, north);
    }

    private static double Waves(double degrees, params (double Metres, double HalfPeriod)[] waves) =>
        waves.Sum(wave => wave.Metres * double.SinPi(degrees / wave.HalfPeriod)) * 2 / 3;

    private static Position ToBd09(Position at)
    {
        var radius = double.Hypot(at.X, at.Y) + (0.00002 * double.SinPi(at.Y * 3000 / 180));
        var angle = Math.Atan2(at.Y, at.X) + (0.000003 * double.CosPi(at.X * 3000 / 180));
        var (sin, cos) = Math.SinCos(angle);
        return new Position((radius * cos) + 0.0065, (radius * sin) + 0.006);
    }
}
