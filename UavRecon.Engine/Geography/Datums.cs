using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

internal enum Datum
{
    /// <summary>GPS, and every position that the product stores.</summary>
    Wgs84,

    /// <summary>Amap and other maps of mainland China.</summary>
    Gcj02,

    /// <summary>Baidu: a further shift on top of GCJ-02.</summary>
    Bd09,
}

/// <summary>The shifts of China's map datums, by their publicly known series. Positions are longitude and latitude.</summary>
internal static class Datums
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

    public static bool MayBeInChina(Position at) =>
        China
            .Zip(China.Skip(1).Append(China[0]))
            .Count(edge =>
                (edge.First.Y > at.Y) != (edge.Second.Y > at.Y)
                && at.X
                    < double.Lerp(edge.First.X, edge.Second.X, (at.Y - edge.First.Y) / (edge.Second.Y - edge.First.Y))
            ) % 2
        == 1;

    public static Position FromWgs84(Position at, Datum datum) =>
        datum switch
        {
            Datum.Gcj02 => ToGcj02(at),
            Datum.Bd09 => ToBd09(ToGcj02(at)),
            _ => at,
        };

    /// <summary>The shifts have no closed inverse. They change slowly with position, so a few corrections reach a millimetre.</summary>
    public static Position ToWgs84(Position shifted, Datum datum)
    {
        var guess = shifted;
        for (var pass = 0; pass < 6 && datum != Datum.Wgs84; pass++)
        {
            var result = FromWgs84(guess, datum);
            guess = new Position(guess.X + shifted.X - result.X, guess.Y + shifted.Y - result.Y);
        }

        return guess;
    }

    private static Position ToGcj02(Position at)
    {
        if (at is not { X: >= 72.004 and <= 137.8347, Y: >= 0.8293 and <= 55.8271 })
        {
            return at;
        }

        static double Waves(double value, params (double Metres, double HalfPeriod)[] waves) =>
            waves.Sum(wave => wave.Metres * double.SinPi(value / wave.HalfPeriod)) * 2 / 3;
        double x = at.X - 105,
            y = at.Y - 35,
            ripple = Waves(x, (20, 1.0 / 6), (20, 0.5)) + (0.1 * x * y),
            root = Math.Sqrt(Math.Abs(x));
        var east =
            300
            + x
            + (2 * y)
            + (0.1 * x * x)
            + (0.1 * root)
            + ripple
            + Waves(x, (20, 1), (40, 3), (150, 12), (300, 30));
        var north =
            -100
            + (2 * x)
            + (3 * y)
            + (0.2 * y * y)
            + (0.2 * root)
            + ripple
            + Waves(y, (20, 1), (40, 3), (160, 12), (320, 30));
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(at.Y));
        var w = Math.Sqrt(1 - (KrasovskyEccentricitySquared * sin * sin));
        return new Position(
            at.X + double.RadiansToDegrees(east * w / (KrasovskyMetres * cos)),
            at.Y + double.RadiansToDegrees(north * w * w * w / (KrasovskyMetres * (1 - KrasovskyEccentricitySquared)))
        );
    }

    private static Position ToBd09(Position at)
    {
        var radius = double.Hypot(at.X, at.Y) + (0.00002 * double.SinPi(at.Y * 3000 / 180));
        var (sin, cos) = Math.SinCos(Math.Atan2(at.Y, at.X) + (0.000003 * double.CosPi(at.X * 3000 / 180)));
        return new Position((radius * cos) + 0.0065, (radius * sin) + 0.006);
    }
}
