using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using UavRecon.Engine.Scenarios;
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
    private readonly (NoFlyZone Zone, Geometry Shape)[] zones;
    private readonly IndexedPointInAreaLocator inside,
        withinCorners;
    private readonly (Envelope Box, Coordinate[] Ring)[] walls;

    public Obstacles(IReadOnlyList<NoFlyZone> noFlyZones, Coordinates coordinates)
    {
        frame = FrameOf(noFlyZones[0], coordinates);
        zones = [.. noFlyZones.Select(zone => (zone, (Geometry)Outline(zone, frame)))];

        // A mitre limit of 1 cuts each corner at the clearance, which keeps close to the rounded outline with two points.
        var cut = new BufferParameters
        {
            JoinStyle = JoinStyle.Mitre,
            MitreLimit = 1,
            SimplifyFactor = 0,
        };
        var grown = UnaryUnionOp.Union(
            zones.Select(zone => zone.Shape.Buffer(ClearanceKm + (2 * GapKm), cut)).ToList()
        );
        var shrunk = grown.Buffer(-GapKm, new BufferParameters { JoinStyle = JoinStyle.Mitre, SimplifyFactor = 0 });
        (inside, withinCorners) = (new IndexedPointInAreaLocator(shrunk), new IndexedPointInAreaLocator(grown));
        walls =
        [
            .. LinearComponentExtracter.GetLines(shrunk).Select(ring => (ring.EnvelopeInternal, ring.Coordinates)),
        ];
        Corners = [.. PolygonExtracter.GetPolygons(grown).Cast<Polygon>().SelectMany(OutwardCorners)];
    }

    /// <summary>The corners that jut out. A shortest way turns nowhere else.</summary>
    public Corner[] Corners { get; }

    public static bool IsSimple(NoFlyZone zone, Coordinates coordinates) =>
        Outline(zone, FrameOf(zone, coordinates)).IsValid;

    public Position ToPlane(Position position) => frame?.ToKm(position) ?? position;

    public Position FromPlane(Position km) => frame?.ToLonLat(km) ?? km;

    /// <summary>The zone that holds the position, or whose clearance does.</summary>
    public NoFlyZone? ZoneAt(Position position)
    {
        var km = ToPlane(position);
        var point = new Point(km.X, km.Y);
        return inside.Locate(point.Coordinate) == Location.Exterior
            ? null
            : zones.MinBy(zone => zone.Shape.Distance(point)).Zone;
    }

    /// <summary>Whether a point of the plane lies between a wall and its corners, as a drone that flies along a zone does.</summary>
    public bool IsAtWall(Position km) => withinCorners.Locate(new Coordinate(km.X, km.Y)) != Location.Exterior;

    /// <summary>Whether the straight line between two points of the plane meets no wall.</summary>
    public bool IsClear(Position a, Position b)
    {
        double dx = b.X - a.X,
            dy = b.Y - a.Y;
        double west = Math.Min(a.X, b.X),
            east = Math.Max(a.X, b.X),
            south = Math.Min(a.Y, b.Y),
            north = Math.Max(a.Y, b.Y);
        foreach (var (box, ring) in walls)
        {
            if (box.MinX > east || box.MaxX < west || box.MinY > north || box.MaxY < south)
            {
                continue;
            }

            var wasLeft = dx * (ring[0].Y - a.Y) > dy * (ring[0].X - a.X);
            for (var i = 1; i < ring.Length; i++)
            {
                Coordinate p = ring[i - 1],
                    q = ring[i];
                var isLeft = dx * (q.Y - a.Y) > dy * (q.X - a.X);
                if (isLeft != wasLeft && IsLeftOf(p, q, a) != IsLeftOf(p, q, b))
                {
                    return false;
                }

                wasLeft = isLeft;
            }
        }

        return true;
    }

    private static bool IsLeftOf(Coordinate p, Coordinate q, Position point) =>
        (q.X - p.X) * (point.Y - p.Y) > (q.Y - p.Y) * (point.X - p.X);

    private static LocalFrame? FrameOf(NoFlyZone zone, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84 ? new LocalFrame(zone.Polygon[0]) : null;

    private static Polygon Outline(NoFlyZone zone, LocalFrame? frame) =>
        new(
            new LinearRing([
                .. zone
                    .Polygon.Append(zone.Polygon[0])
                    .Select(corner => frame?.ToKm(corner) ?? corner)
                    .Select(km => new Coordinate(km.X, km.Y)),
            ])
        );

    private static IEnumerable<Corner> OutwardCorners(Polygon polygon)
    {
        foreach (var ring in polygon.Holes.Prepend(polygon.Shell))
        {
            var points = ring.Coordinates[..^1];
            var outward =
                ring.IsCCW == ReferenceEquals(ring, polygon.Shell) ? OrientationIndex.Left : OrientationIndex.Right;
            for (var i = 0; i < points.Length; i++)
            {
                Coordinate before = points[(i + points.Length - 1) % points.Length],
                    at = points[i],
                    after = points[(i + 1) % points.Length];
                if (Orientation.Index(before, at, after) == outward)
                {
                    yield return new Corner(new(before.X, before.Y), new(at.X, at.Y), new(after.X, after.Y));
                }
            }
        }
    }

    public readonly record struct Corner(Position Before, Position At, Position After)
    {
        /// <summary>Whether a line from the point skims this corner. One that aims into the obstacle is on no shortest way.</summary>
        public bool IsSkimmedFrom(Position point)
        {
            double dx = At.X - point.X,
                dy = At.Y - point.Y;
            var before = (dx * (Before.Y - At.Y)) - (dy * (Before.X - At.X));
            var after = (dx * (After.Y - At.Y)) - (dy * (After.X - At.X));
            return before * after >= 0 || Math.Min(Math.Abs(before), Math.Abs(after)) < 1e-9;
        }
    }
}
