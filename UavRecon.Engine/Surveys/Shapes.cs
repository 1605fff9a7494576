using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace UavRecon.Engine.Surveys;

/// <summary>Work on shapes. Lanes run along each other's edges, which only the robust overlay copes with.</summary>
internal static class Shapes
{
    private static readonly BufferParameters Round = new() { SimplifyFactor = 0 };

    public static Geometry Nothing => Polygon.Empty;

    public static Geometry Less(this Geometry shape, Geometry other) =>
        shape.IsEmpty || other.IsEmpty ? shape : OverlayNGRobust.Overlay(shape, other, SpatialFunction.Difference);

    /// <summary>Where the two only touch, nothing is kept.</summary>
    public static Geometry PartIn(this Geometry shape, Geometry area)
    {
        var both = OverlayNGRobust.Overlay(shape, area, SpatialFunction.Intersection);
        return Together(shape.Dimension == Dimension.Surface ? both.Polygons() : both.Lines());
    }

    /// <summary>Its curves are drawn a little inside the true ones. A negative distance shrinks it.</summary>
    public static Geometry Grown(this Geometry shape, double km) => shape.Buffer(km, Round);

    public static Geometry Together(IEnumerable<Geometry> parts)
    {
        var all = parts.ToList();
        return all.Count == 0 ? Nothing : GeometryFactory.Default.BuildGeometry(all);
    }

    public static IEnumerable<Polygon> Polygons(this Geometry shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    /// <summary>Those that meet end to end come as one.</summary>
    public static IEnumerable<LineString> Lines(this Geometry shape)
    {
        var merger = new LineMerger();
        merger.Add(LineStringExtracter.GetLines(shape));
        return merger.GetMergedLineStrings().Cast<LineString>();
    }
}
