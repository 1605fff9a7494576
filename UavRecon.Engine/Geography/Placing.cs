using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>Where a scenario's positions lie on Earth, for maps and exports. A bare km grid is drawn at 0° N, 0° E.</summary>
internal sealed class Placing(Scenario scenario)
{
    private const double KmPerDegree = 111.195;

    private readonly bool inDegrees = scenario.Coordinates == Coordinates.Wgs84;
    private readonly LocalFrame? frame = scenario.Origin is { } origin
        ? new LocalFrame(new Position(origin.Lon, origin.Lat))
        : null;

    public bool IsOnEarth => inDegrees || frame is not null;

    public bool IsApproximate => !inDegrees && scenario.Origin is { Approximate: true };

    public Position ToLonLat(Position position) =>
        inDegrees
            ? position
            : frame?.ToLonLat(position) ?? new Position(position.X / KmPerDegree, position.Y / KmPerDegree);

    /// <summary>Rounded to about a metre or better, which is as exact as a click or a file can be.</summary>
    public Position FromLonLat(Position lonLat)
    {
        var position = inDegrees
            ? lonLat with
            {
                X = Math.IEEERemainder(lonLat.X, 360),
            }
            : frame?.ToKm(lonLat) ?? new Position(lonLat.X * KmPerDegree, lonLat.Y * KmPerDegree);
        var digits = inDegrees ? 6 : 3;
        return new Position(Math.Round(position.X, digits), Math.Round(position.Y, digits));
    }
}
