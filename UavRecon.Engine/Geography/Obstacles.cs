using System.Runtime.CompilerServices;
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

    private const int OpenRegion = -1;

    private readonly LocalFrame? frame;
    private readonly Polygon[] zones;
    private readonly Geometry outline;
    private readonly IndexedPointInAreaLocator withinWalls;
    private readonly IndexedPointInAreaLocator withinCorners;
    private readonly Walls walls;

    // The free ground that zones close in, smallest first.
    private readonly LinearRing[] enclosures;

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

        Area = grown;
        outline = grown.Boundary;
        withinWalls = new IndexedPointInAreaLocator(walled);
        withinCorners = new IndexedPointInAreaLocator(grown);
        walls = new Walls(LinearComponentExtracter.GetLines(walled).SelectMany(WallsOf));
        var holes = PolygonExtracter.GetPolygons(walled).Cast<Polygon>().SelectMany(polygon => polygon.Holes);
        enclosures = [.. holes.OrderBy(hole => hole.EnvelopeInternal.Area)];
        Corners = [.. PolygonExtracter.GetPolygons(grown).Cast<Polygon>().SelectMany(OutwardCorners)];
    }

    /// <summary>The zones and their clearance, on the plane.</summary>
    public Geometry Area { get; }

    /// <summary>The corners that jut out. No shortest or quickest way turns anywhere else.</summary>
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

    /// <summary>The index of the zone that holds the position itself. Routes run along the clearance.</summary>
    public int? ZoneHolding(Position position)
    {
        var km = ToPlane(position);
        return ZoneAt(position) is { } index && zones[index].Distance(new Point(km.X, km.Y)) == 0 ? index : null;
    }

    /// <summary>Equal for points of the plane that have a way between them. Null in a zone or its clearance.</summary>
    public int? RegionAt(Position km)
    {
        var point = new Coordinate(km.X, km.Y);
        if (withinWalls.Locate(point) != Location.Exterior)
        {
            return null;
        }

        for (var i = 0; i < enclosures.Length; i++)
        {
            var ring = enclosures[i];
            if (ring.EnvelopeInternal.Contains(point) && PointLocation.IsInRing(point, ring.CoordinateSequence))
            {
                return i;
            }
        }

        return OpenRegion;
    }

    /// <summary>The nearest position that is clear of every zone, from one that is not.</summary>
    public Position NearestWayOut(Position position)
    {
        var km = ToPlane(position);
        var exit = DistanceOp.NearestPoints(outline, new Point(km.X, km.Y))[0];
        return FromPlane(new Position(exit.X, exit.Y));
    }

    /// <summary>Whether the straight line between two points of the plane meets no wall.</summary>
    public bool IsClear(Position a, Position b) => !walls.AreCrossedBy(a, b);

    public double LeastKmToAWall(Position km) => walls.LeastKmFrom(km);

    /// <summary>The corners that a clear line from a point of the plane skims.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] CornersSeenFrom(Position km)
    {
        // From between a wall and its corners, as along a zone, a line to the nearest ones skims nothing.
        var isAtWall = withinCorners.Locate(new Coordinate(km.X, km.Y)) != Location.Exterior;
        var seen = new List<int>();
        for (var i = 0; i < Corners.Length; i++)
        {
            if ((isAtWall || Corners[i].IsSkimmedFrom(km)) && IsClear(km, Corners[i].At))
            {
                seen.Add(i);
            }
        }

        return [.. seen];
    }

    /// <summary>The corners to which a clear line skims both them and this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] CornersSeenFrom(int corner)
    {
        var from = Corners[corner];
        var seen = new List<int>();
        for (var i = 0; i < Corners.Length; i++)
        {
            ref readonly var to = ref Corners[i];
            if (i != corner && from.IsSkimmedFrom(to.At) && to.IsSkimmedFrom(from.At) && IsClear(from.At, to.At))
            {
                seen.Add(i);
            }
        }

        return [.. seen];
    }

    private static IEnumerable<Wall> WallsOf(Geometry ring)
    {
        var points = Array.ConvertAll(ring.Coordinates, point => new Position(point.X, point.Y));
        return points.Zip(points.Skip(1), (from, to) => new Wall(from, to));
    }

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
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
