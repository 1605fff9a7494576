using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Union;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Geography;

/// <summary>No-fly zones on a km plane, grown by the clearance and merged where they then touch.</summary>
internal sealed class Obstacles
{
    public const double ClearanceKm = 0.03;

    // Walls stand this far inside the corners that legs turn at, so a leg along an edge never grazes one.
    private const double GapKm = 1e-4;

    private readonly LocalFrame? frame;
    private readonly Polygon[] zones;
    private readonly Geometry outline;
    private readonly IndexedPointInAreaLocator withinWalls;
    private readonly IndexedPointInAreaLocator withinCorners;
    private readonly (Envelope Box, Coordinate[] Ring)[] walls;

    public Obstacles(IReadOnlyList<IReadOnlyList<Position>> polygons, Coordinates coordinates)
    {
        frame = FrameOf(polygons[0], coordinates);
        zones = [.. polygons.Select(polygon => Outline(polygon, frame))];

        // A mitre limit of 1 cuts each corner at the clearance: two points that keep close to the rounded outline.
        var cutCorners = new BufferParameters
        {
            JoinStyle = JoinStyle.Mitre,
            MitreLimit = 1,
            SimplifyFactor = 0,
        };
        var sharpCorners = new BufferParameters { JoinStyle = JoinStyle.Mitre, SimplifyFactor = 0 };
        var grownZones = zones.Select(zone => zone.Buffer(ClearanceKm + (2 * GapKm), cutCorners)).ToList();
        var grown = UnaryUnionOp.Union(grownZones);
        var walled = grown.Buffer(-GapKm, sharpCorners);

        outline = grown.Boundary;
        withinWalls = new IndexedPointInAreaLocator(walled);
        withinCorners = new IndexedPointInAreaLocator(grown);
        walls =
        [
            .. LinearComponentExtracter.GetLines(walled).Select(ring => (ring.EnvelopeInternal, ring.Coordinates)),
        ];
        Corners = [.. PolygonExtracter.GetPolygons(grown).Cast<Polygon>().SelectMany(OutwardCorners)];
    }

    /// <summary>The corners that jut out. A shortest way turns nowhere else.</summary>
    public Corner[] Corners { get; }

    public static bool IsSimple(IReadOnlyList<Position> polygon, Coordinates coordinates) =>
        Outline(polygon, FrameOf(polygon, coordinates)).IsValid;

    public Position ToPlane(Position position) => frame?.ToKm(position) ?? position;

    public Position FromPlane(Position km) => frame?.ToLonLat(km) ?? km;

    /// <summary>The index of the zone that holds the position, or whose clearance does.</summary>
    public int? ZoneAt(Position position)
    {
        var km = ToPlane(position);
        var point = new Point(km.X, km.Y);
        if (withinWalls.Locate(point.Coordinate) == Location.Exterior)
        {
            return null;
        }

        return zones.Index().MinBy(zone => zone.Item.Distance(point)).Index;
    }

    /// <summary>The nearest position that is clear of every zone, from one that is not.</summary>
    public Position NearestWayOut(Position position)
    {
        var km = ToPlane(position);
        var exit = DistanceOp.NearestPoints(outline, new Point(km.X, km.Y))[0];
        return FromPlane(new Position(exit.X, exit.Y));
    }

    /// <summary>Whether a point of the plane lies between a wall and its corners, as one along a zone does.</summary>
    public bool IsAtWall(Position km) => withinCorners.Locate(new Coordinate(km.X, km.Y)) != Location.Exterior;

    /// <summary>Whether the straight line between two points of the plane meets no wall.</summary>
    public bool IsClear(Position a, Position b)
    {
        var west = Math.Min(a.X, b.X);
        var east = Math.Max(a.X, b.X);
        var south = Math.Min(a.Y, b.Y);
        var north = Math.Max(a.Y, b.Y);
        foreach (var (box, ring) in walls)
        {
            var isApart = box.MinX > east || box.MaxX < west || box.MinY > north || box.MaxY < south;
            if (!isApart && Crosses(ring, a, b))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Two segments cross where the ends of each lie on opposite sides of the other.</summary>
    private static bool Crosses(Coordinate[] ring, Position a, Position b)
    {
        var dx = b.X - a.X;
        var dy = b.Y - a.Y;
        var wasLeft = dx * (ring[0].Y - a.Y) > dy * (ring[0].X - a.X);
        for (var i = 1; i < ring.Length; i++)
        {
            var from = ring[i - 1];
            var to = ring[i];
            var isLeft = dx * (to.Y - a.Y) > dy * (to.X - a.X);
            if (isLeft != wasLeft && IsLeftOf(from, to, a) != IsLeftOf(from, to, b))
            {
                return true;
            }

            wasLeft = isLeft;
        }

        return false;
    }

    private static bool IsLeftOf(Coordinate from, Coordinate to, Position point) =>
        (to.X - from.X) * (point.Y - from.Y) > (to.Y - from.Y) * (point.X - from.X);

    private static LocalFrame? FrameOf(IReadOnlyList<Position> polygon, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84 ? new LocalFrame(polygon[0]) : null;

    private static Polygon Outline(IReadOnlyList<Position> polygon, LocalFrame? frame)
    {
        var closed = polygon.Append(polygon[0]);
        var onPlane = closed.Select(corner => frame?.ToKm(corner) ?? corner);
        return new Polygon(new LinearRing([.. onPlane.Select(km => new Coordinate(km.X, km.Y))]));
    }

    private static IEnumerable<Corner> OutwardCorners(Polygon polygon)
    {
        foreach (var ring in polygon.Holes.Prepend(polygon.Shell))
        {
            var points = ring.Coordinates[..^1];
            var isShell = ReferenceEquals(ring, polygon.Shell);
            var outward = ring.IsCCW == isShell ? OrientationIndex.Left : OrientationIndex.Right;
            for (var i = 0; i < points.Length; i++)
            {
                var before = points[(i + points.Length - 1) % points.Length];
                var at = points[i];
                var after = points[(i + 1) % points.Length];
                if (Orientation.Index(before, at, after) == outward)
                {
                    yield return new Corner(new(before.X, before.Y), new(at.X, at.Y), new(after.X, after.Y));
                }
            }
        }
    }

    public readonly record struct Corner(Position Before, Position At, Position After)
    {
        /// <summary>
        /// Whether a line from the point skims this corner. One that aims into the obstacle is on no shortest way.
        /// </summary>
        public bool IsSkimmedFrom(Position point)
        {
            var dx = At.X - point.X;
            var dy = At.Y - point.Y;
            var sideOfBefore = (dx * (Before.Y - At.Y)) - (dy * (Before.X - At.X));
            var sideOfAfter = (dx * (After.Y - At.Y)) - (dy * (After.X - At.X));
            var runsAlongEdge = Math.Min(Math.Abs(sideOfBefore), Math.Abs(sideOfAfter)) < 1e-9;
            return sideOfBefore * sideOfAfter >= 0 || runsAlongEdge;
        }
    }
}
