using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Tests.Support;

/// <summary>A track to write by hand, in km from a scenario's origin, with a point each second.</summary>
internal sealed class MadeUpTrack
{
    public static readonly Origin Origin = new(34.74, 113.63);

    private const double ClimbMps = 3;
    private const double FlightMetres = 60;

    private readonly List<(Position At, double Height)> points;
    private readonly double startMinute;

    /// <summary>It stands on the ground there, from that minute of a mission.</summary>
    public MadeUpTrack(double x = 0, double y = 0, double minute = 0)
    {
        points = [(new Position(x, y), 0)];
        startMinute = minute;
    }

    /// <summary>In the scenario's own coordinates.</summary>
    public List<Sighting> Points =>
        [
            .. points.Select(
                (point, second) =>
                    new Sighting((60 * startMinute) + second, point.At)
                    {
                        Minute = startMinute + (second / 60.0),
                        HeightMetres = point.Height,
                    }
            ),
        ];

    public MadeUpTrack TakeOff() => Move(points[^1].At, FlightMetres, FlightMetres / ClimbMps);

    public MadeUpTrack Land(double height = 0) => Move(points[^1].At, height, FlightMetres / ClimbMps).Stay(15);

    public MadeUpTrack Stay(double seconds) => Move(points[^1].At, points[^1].Height, seconds);

    /// <summary>By default at the 1 km a minute of <see cref="Cases"/>.</summary>
    public MadeUpTrack FlyTo(double x, double y, double mps = 1000 / 60.0)
    {
        var (from, height) = points[^1];
        return Move(new Position(x, y), height, 1000 * double.Hypot(x - from.X, y - from.Y) / mps);
    }

    public FlightLog AsLog(string drone)
    {
        var placing = new Placing(new Scenario { Origin = Origin });
        var start = SimulatorFlights.Start.ToUnixTimeSeconds();
        var onEarth = Points.Select(point =>
            point with
            {
                Second = start + point.Second,
                Position = placing.ToLonLat(point.Position),
            }
        );
        return new FlightLog($"{drone}.csv", TrackSource.AirData, [.. onEarth]) { TelemetryId = drone };
    }

    private MadeUpTrack Move(Position to, double height, double seconds)
    {
        var (from, fromHeight) = points[^1];
        var steps = Math.Ceiling(seconds);
        for (var step = 1; step <= steps; step++)
        {
            var share = step / steps;
            var at = new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
            points.Add((at, double.Lerp(fromHeight, height, share)));
        }

        return this;
    }
}
