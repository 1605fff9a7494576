namespace UavRecon.Engine.Replanning;

/// <summary>A drone in the air inside a no-fly zone, and its shortest way out.</summary>
public sealed record InZone(string Drone, string Zone, double BearingDegrees, double Km)
{
    /// <summary>In the reader's language.</summary>
    public string Message => Messages.InZone.With(Drone, Zone, BearingDegrees, 1000 * Km);
}
