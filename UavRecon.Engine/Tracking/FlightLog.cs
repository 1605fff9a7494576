namespace UavRecon.Engine.Tracking;

/// <summary>One aircraft's track, as a file has it.</summary>
/// <param name="Name">The file's, without its folder.</param>
/// <param name="Source">One of <see cref="TrackSource"/>.</param>
/// <param name="Points">In order of time, which is in Unix seconds. There is at least one.</param>
public sealed record FlightLog(string Name, string Source, IReadOnlyList<Sighting> Points)
{
    /// <summary>The MAVLink system id, where the file has one.</summary>
    public string? TelemetryId { get; init; }

    /// <summary>Whether its times are a camera's local time, which names no zone.</summary>
    public bool IsInLocalTime { get; init; }

    /// <summary>How many damaged records of the file were left out.</summary>
    public int Dropped { get; init; }
}
