using NetTopologySuite.Geometries;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Geography;

/// <summary>Km east and north near one of a scenario's positions, for working with shapes.</summary>
internal sealed class Plane(Coordinates coordinates, Position near)
{
    // Both are about a millimetre.
    private const int DegreeDecimals = 8;
    private const int KmDecimals = 6;

    private readonly LocalFrame? frame = coordinates == Coordinates.Wgs84 ? new LocalFrame(near) : null;

    public Coordinate ToKm(Position position)
    {
        var km = frame?.ToKm(position) ?? position;
        return new Coordinate(km.X, km.Y);
    }

    public Position FromKm(Coordinate km)
    {
        var position = frame?.ToLonLat(new Position(km.X, km.Y)) ?? new Position(km.X, km.Y);
        var decimals = frame is null ? KmDecimals : DegreeDecimals;
        return new Position(Math.Round(position.X, decimals), Math.Round(position.Y, decimals));
    }

    public Position[] FromKm(IEnumerable<Coordinate> path) => [.. path.Select(FromKm)];

    public LineString Line(IEnumerable<Position> path) => new([.. path.Select(ToKm)]);

    public Polygon Polygon(IReadOnlyList<Position> corners) => new(Ring(corners));

    public LinearRing Ring(IReadOnlyList<Position> corners) => new([.. corners.Append(corners[0]).Select(ToKm)]);
}
