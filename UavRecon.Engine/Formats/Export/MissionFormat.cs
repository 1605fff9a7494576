using System.Text;

namespace UavRecon.Engine.Formats.Export;

/// <summary>How one mission format is written, and what it can hold.</summary>
internal sealed record MissionFormat(ExportFormat Kind, string Extension, Func<SortieMission, byte[]> Write)
{
    /// <summary>Over the ground, in m/s.</summary>
    public double SpeedCap { get; private init; } = double.PositiveInfinity;

    public int MostWaypoints { get; private init; } = 30_000;

    public double MostKm { get; private init; } = double.PositiveInfinity;

    /// <summary>The waypoints in the file, which can be more than the mission has.</summary>
    public Func<SortieMission, int> CountWaypoints { get; private init; } = mission => mission.Waypoints.Count;

    /// <summary>Null for a format that holds the whole plan.</summary>
    public static MissionFormat? Of(ExportFormat format) =>
        format switch
        {
            ExportFormat.Qgc => new(format, "plan", mission => Utf8(Mavlink.Plan(mission))),
            ExportFormat.Wpl => new(format, "waypoints", mission => Utf8(Mavlink.Wpl(mission))),
            ExportFormat.DjiPilot => new(format, "kmz", DjiWpml.ForPilot),
            ExportFormat.DjiFly => new(format, "kmz", DjiWpml.ForFly)
            {
                SpeedCap = DjiWpml.FlySpeedCap,
                MostWaypoints = DjiWpml.FlyMostWaypoints,
            },
            ExportFormat.Litchi => new(format, "csv", mission => Utf8(Litchi.Csv(mission)))
            {
                SpeedCap = Litchi.SpeedCap,
                MostWaypoints = Litchi.MostWaypoints,
                MostKm = Litchi.MostKm,
                CountWaypoints = Litchi.CountWaypoints,
            },
            _ => null,
        };

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
