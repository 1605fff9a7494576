namespace UavRecon.Engine.Tracking;

/// <summary>The sources that the product itself gives to entries. Logs keep these names.</summary>
public static class TrackSource
{
    public const string Mavlink = "mavlink";
    public const string OsmAnd = "osmand";

    /// <summary>Positions that came by the events route, and named no source.</summary>
    public const string Positions = "positions";

    public const string Tlog = "tlog";
    public const string Gpx = "gpx";
    public const string AirData = "airdata";
    public const string Srt = "srt";

    /// <summary>Whether it was read afterwards, so that no more is to be expected of it.</summary>
    internal static bool IsFile(string source) => source is Tlog or Gpx or AirData or Srt;
}
