// These belong to geography, and keep the namespace under which they were released.
namespace UavRecon.Engine.Scenarios;

/// <summary>Kilometres east and north in a local-km scenario; longitude and latitude in a WGS-84 one.</summary>
public readonly record struct Position(double X, double Y);

public enum Coordinates
{
    LocalKm,
    Wgs84,
}

/// <summary>A steady wind that blows from the compass bearing <paramref name="FromDegrees"/>.</summary>
public sealed record Wind(double SpeedKmh, double FromDegrees);
