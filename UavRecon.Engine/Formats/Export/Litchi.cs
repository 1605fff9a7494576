using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as a Litchi CSV, within the limits of DJI's older waypoint missions.</summary>
internal static class Litchi
{
    public const double SpeedCap = 15;
    public const int MostWaypoints = 99;
    public const double MostKm = 30;

    private const double LongestLegKm = 1.99;
    private const int ActionsPerWaypoint = 15;
    private const int StayAction = 0;
    private const int NoAction = -1;
    private const int LongestStayMs = 32_000;
    private const int NoPhotos = -1;

    // The aircraft may move on after a minute of actions at one waypoint, so a longer hold takes several.
    private const double LongestHoldSeconds = 58;

    // An absurd hold would take long to count, and is refused all the same.
    private const int MostCounted = 10_000;

    private static readonly string[] AttitudeColumns =
    [
        "heading(deg)",
        "curvesize(m)",
        "rotationdir",
        "gimbalmode",
        "gimbalpitchangle",
    ];

    private static readonly string[] PointOfInterestColumns =
    [
        "poi_latitude",
        "poi_longitude",
        "poi_altitude(m)",
        "poi_altitudemode",
    ];

    public static int CountWaypoints(SortieMission mission) => Waypoints(mission).Take(MostCounted).Count();

    public static string Csv(SortieMission mission) => CsvText.Write([Header(), .. Waypoints(mission).Select(Row)]);

    /// <summary>Long legs are cut, and long holds are spread over waypoints that step one metre up and down.</summary>
    private static IEnumerable<WaypointAtHeight> Waypoints(SortieMission mission)
    {
        foreach (var (index, waypoint) in mission.Waypoints.Index())
        {
            var holds = Math.Max(1, (int)Math.Ceiling(waypoint.HoldSeconds / LongestHoldSeconds));
            var share = waypoint with { HoldSeconds = waypoint.HoldSeconds / holds };
            for (var hold = 0; hold < holds; hold++)
            {
                yield return new WaypointAtHeight(share, mission.HeightMetres - (hold % 2));
            }

            if (index + 1 < mission.Waypoints.Count)
            {
                foreach (var cut in CutsBetween(waypoint, mission.Waypoints[index + 1]))
                {
                    yield return new WaypointAtHeight(cut, mission.HeightMetres);
                }
            }
        }
    }

    private static IEnumerable<Waypoint> CutsBetween(Waypoint waypoint, Waypoint next)
    {
        var from = Earth.Locate(waypoint.LonLat);
        var to = Earth.Locate(next.LonLat);
        var chord = to.Plus(from, -1);
        var pieces = (int)Math.Ceiling(Earth.Km(from, to) / LongestLegKm);
        for (var piece = 1; piece < pieces; piece++)
        {
            var cut = from.Plus(chord, (double)piece / pieces);
            yield return new Waypoint(Earth.PositionOf(cut), HoldSeconds: 0, waypoint.Speed);
        }
    }

    private static object?[] Header()
    {
        List<object?> header = ["latitude", "longitude", "altitude(m)", .. AttitudeColumns];
        for (var action = 1; action <= ActionsPerWaypoint; action++)
        {
            header.Add($"actiontype{action}");
            header.Add($"actionparam{action}");
        }

        header.AddRange("altitudemode", "speed(m/s)");
        header.AddRange(PointOfInterestColumns);
        header.AddRange("photo_timeinterval", "photo_distinterval");
        return [.. header];
    }

    private static object?[] Row(WaypointAtHeight point)
    {
        const int AboveTakeOff = 0;
        var (waypoint, heightMetres) = point;
        List<object?> row = [waypoint.LonLat.Y, waypoint.LonLat.X, heightMetres, .. ZerosFor(AttitudeColumns)];

        var holdMs = (int)Math.Round(1000 * waypoint.HoldSeconds);
        for (var action = 0; action < ActionsPerWaypoint; action++)
        {
            var stayMs = Math.Clamp(holdMs - (action * LongestStayMs), 0, LongestStayMs);
            row.Add(stayMs > 0 ? StayAction : NoAction);
            row.Add(stayMs);
        }

        row.AddRange(AboveTakeOff, waypoint.RoundedSpeed);
        row.AddRange(ZerosFor(PointOfInterestColumns));
        row.AddRange(NoPhotos, NoPhotos);
        return [.. row];
    }

    private static IEnumerable<object?> ZerosFor(string[] columns) => Enumerable.Repeat<object?>(0, columns.Length);

    private sealed record WaypointAtHeight(Waypoint Waypoint, double HeightMetres);
}
