using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Live;

internal static class TelemetryWords
{
    /// <summary>Another system's source goes by the name that it gave itself.</summary>
    public static string SourceOf(string? source) =>
        source switch
        {
            null or TrackSource.Positions => Text.SourceReported,
            TrackSource.Mavlink => "MAVLink",
            TrackSource.OsmAnd => Text.SourceTracker,
            TrackSource.Tlog => ".tlog",
            TrackSource.Gpx => "GPX",
            TrackSource.AirData => "AirData",
            TrackSource.Srt => "DJI .SRT",
            _ => source,
        };
}
