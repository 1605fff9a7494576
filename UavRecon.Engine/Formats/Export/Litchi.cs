using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as a Litchi CSV, within the limits of DJI's older waypoint missions.</summary>
internal static class Litchi
{
    public const int MostWaypoints = 99;
    public const double MostKm = 30;

    private const double LongestLegKm = 1.99;
    private const int Actions = 15,
        Stay = 0,
        NoAction = -1;
    private const int LongestStayMs = 32_000;

    // The aircraft may move on after a minute of actions at one waypoint, so a longer hold takes several.
    private const double LongestHoldSeconds = 58;

    /// <summary>Long legs are cut, and long holds are spread over waypoints that step one metre up and down.</summary>
    public static IEnumerable<(Waypoint At, double Height)> Waypoints(SortieMission flight)
    {
        foreach (var (index, waypoint) in flight.Waypoints.Index())
        {
            var holds = Math.Max(1, (int)Math.Ceiling(waypoint.HoldSeconds / LongestHoldSeconds));
            for (var hold = 0; hold < holds; hold++)
            {
                yield return (
                    waypoint with
                    {
                        HoldSeconds = waypoint.HoldSeconds / holds,
                    },
                    flight.HeightMetres - (hold % 2)
                );
            }

            var (from, to) = (
                Earth.Locate(waypoint.LonLat),
                Earth.Locate(flight.Waypoints[Math.Min(index + 1, flight.Waypoints.Count - 1)].LonLat)
            );
            var pieces = (int)Math.Ceiling(Earth.Km(from, to) / LongestLegKm);
            for (var piece = 1; piece < pieces; piece++)
            {
                yield return (
                    new Waypoint(
                        Earth.PositionOf(from.Plus(to.Plus(from, -1), (double)piece / pieces)),
                        0,
                        waypoint.Speed
                    ),
                    flight.HeightMetres
                );
            }
        }
    }

    public static string Csv(SortieMission flight) =>
        CsvText.Write([
            [
                "latitude",
                "longitude",
                "altitude(m)",
                "heading(deg)",
                "curvesize(m)",
                "rotationdir",
                "gimbalmode",
                "gimbalpitchangle",
                .. Enumerable
                    .Range(1, Actions)
                    .SelectMany(action => new[] { $"actiontype{action}", $"actionparam{action}" }),
                "altitudemode",
                "speed(m/s)",
                "poi_latitude",
                "poi_longitude",
                "poi_altitude(m)",
                "poi_altitudemode",
                "photo_timeinterval",
                "photo_distinterval",
            ],
            .. Waypoints(flight)
                .Select(point =>
                    Row(point.At.LonLat, point.Height, (int)Math.Round(1000 * point.At.HoldSeconds), point.At.Speed)
                ),
        ]);

    private static object?[] Row(Position lonLat, double height, int holdMs, double speed) =>
        [
            lonLat.Y,
            lonLat.X,
            height,
            0,
            0,
            0,
            0,
            0,
            .. Enumerable
                .Range(0, Actions)
                .Select(action => Math.Clamp(holdMs - (action * LongestStayMs), 0, LongestStayMs))
                .SelectMany(ms => new object[] { ms > 0 ? Stay : NoAction, ms }),
            0,
            Math.Round(speed, 3),
            0,
            0,
            0,
            0,
            -1,
            -1,
        ];
}
