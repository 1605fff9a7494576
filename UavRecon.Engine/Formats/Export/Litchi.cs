using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as a Litchi CSV, within the limits of DJI's older waypoint missions.</summary>
internal static class Litchi
{
    public const int MostWaypoints = 99;
    public const double MostKm = 30;
    public const double LowestMetres = -200;
    public const double HighestMetres = 500;

    private const int ActionsPerWaypoint = 15;
    private const int NoIntervalPhotos = -1;

    // An absurd hold would take long to count, and is refused all the same.
    private const int MostCounted = 10_000;

    private static readonly string[] AttitudeColumns =
    [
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

    public static int CountWaypoints(SortieMission mission) => Points(mission).Take(MostCounted).Count();

    public static string Csv(SortieMission mission) => CsvText.Write([Header(), .. Points(mission).Select(Row)]);

    private static IEnumerable<Point> Points(SortieMission mission)
    {
        var waypoints = mission.Waypoints;
        foreach (var (index, waypoint) in waypoints.Index())
        {
            var isLast = index == waypoints.Count - 1;
            var heading = isLast ? Heading(waypoints[index - 1], waypoint) : Heading(waypoint, waypoints[index + 1]);
            foreach (var (step, actions) in LitchiHold.At(waypoint, mission))
            {
                yield return new Point(step, heading, actions);
            }

            foreach (var cut in isLast ? [] : CutsBetween(waypoint, waypoints[index + 1]))
            {
                yield return new Point(cut, heading, []);
            }
        }
    }

    /// <summary>Along the leg. It counts only in the heading mode Custom, where 0 would be north.</summary>
    private static double Heading(Waypoint from, Waypoint to)
    {
        var km = new LocalFrame(from.LonLat).ToKm(to.LonLat);
        return (Math.Round(double.RadiansToDegrees(Math.Atan2(km.X, km.Y))) + 360) % 360;
    }

    private static IEnumerable<Waypoint> CutsBetween(Waypoint from, Waypoint to)
    {
        var slopeKm = double.Hypot(Earth.Km(from.LonLat, to.LonLat), (to.HeightMetres - from.HeightMetres) / 1000);
        var pieces = Math.Ceiling(
            slopeKm / MissionLimits.Of(MissionFileFormat.Litchi, autopilot: null).LongestSegmentKm
        );
        for (var piece = 1; piece < pieces; piece++)
        {
            var share = piece / pieces;
            yield return new Waypoint(Earth.Between(from.LonLat, to.LonLat, share), HoldSeconds: 0, from.Speed)
            {
                HeightMetres = double.Lerp(from.HeightMetres, to.HeightMetres, share),
                Survey = from.Survey,
            };
        }
    }

    private static object?[] Header()
    {
        List<object?> header = ["latitude", "longitude", "altitude(m)", "heading(deg)", .. AttitudeColumns];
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

    private static object?[] Row(Point point)
    {
        const int AboveTakeOff = 0;
        var (waypoint, heading, actions) = point;
        List<object?> row = [waypoint.LonLat.Y, waypoint.LonLat.X, waypoint.RoundedHeight, heading];
        row.AddRange(ZerosFor(AttitudeColumns));

        var unused = Enumerable.Repeat(LitchiAction.None, ActionsPerWaypoint - actions.Count);
        foreach (var action in actions.Concat(unused))
        {
            row.AddRange(action.Type, action.Parameter);
        }

        row.AddRange(AboveTakeOff, waypoint.RoundedSpeed);
        row.AddRange(ZerosFor(PointOfInterestColumns));
        row.AddRange(NoIntervalPhotos, Math.Round(waypoint.Survey?.MetresBetweenPictures ?? NoIntervalPhotos, 1));
        return [.. row];
    }

    private static IEnumerable<object?> ZerosFor(string[] columns) => Enumerable.Repeat<object?>(0, columns.Length);

    private sealed record Point(Waypoint Waypoint, double HeadingDegrees, List<LitchiAction> Actions);
}
