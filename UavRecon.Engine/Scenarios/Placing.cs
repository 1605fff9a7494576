using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

/// <summary>
/// Where a scenario's positions lie on Earth, for maps and exports. A bare km grid is drawn at 0° N, 0° E.
/// </summary>
public sealed class Placing
{
    private const double KmPerDegree = 111.195;

    private readonly bool inDegrees;
    private readonly LocalFrame? frame;

    public Placing(Scenario scenario)
    {
        inDegrees = scenario.Coordinates == Coordinates.Wgs84;
        if (!inDegrees && scenario.Origin is { } origin)
        {
            frame = new LocalFrame(new Position(origin.Lon, origin.Lat));
            IsApproximate = origin.Approximate;
        }
    }

    public bool IsOnEarth => inDegrees || frame is not null;

    /// <summary>Good enough to look at, but not to fly by.</summary>
    public bool IsApproximate { get; }

    public Position ToLonLat(Position position)
    {
        if (inDegrees)
        {
            return position;
        }

        return frame?.ToLonLat(position) ?? new Position(position.X / KmPerDegree, position.Y / KmPerDegree);
    }

    /// <summary>Rounded to about a metre or better, which is as exact as a click or a file can be.</summary>
    public Position FromLonLat(Position lonLat)
    {
        if (inDegrees)
        {
            return new Position(Math.Round(Math.IEEERemainder(lonLat.X, 360), 6), Math.Round(lonLat.Y, 6));
        }

        var km = frame?.ToKm(lonLat) ?? new Position(lonLat.X * KmPerDegree, lonLat.Y * KmPerDegree);
        return new Position(Math.Round(km.X, 3), Math.Round(km.Y, 3));
    }
}
