namespace UavRecon.Engine.Replanning;

/// <summary>
/// A site that needs no more flying: by whom and when, or with no drone if staff only marked it as seen.
/// </summary>
public sealed record Flown(string Site, string? Drone, double Minute);
