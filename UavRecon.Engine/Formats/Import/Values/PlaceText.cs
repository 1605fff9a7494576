using System.Text;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using UavRecon.Engine.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// Shapes that are typed into one cell: well-known text, and the traces and areas of ODK and Kobo forms.
/// </summary>
internal static partial class PlaceText
{
    // The parser recurses, and no true shape has more levels of brackets.
    private const int DeepestBrackets = 6;
    private const int LongestShape = 1_000_000;
    private const string Decimal = @"-?[0-9]+(?:\.[0-9]+)?";
    private const string FormPoint = Decimal + " " + Decimal + " " + Decimal + " " + Decimal;

    /// <summary>Whether the cell is written as a whole place, in any notation.</summary>
    public static bool IsPlace(string cell) =>
        IsShape(cell) || GridText.IsReference(cell) || CoordinateText.Pair(cell) is not null;

    public static bool IsShape(string cell) => WktStart().IsMatch(cell) || FormTraceStart().IsMatch(cell);

    /// <summary>Whether it is a shape that may have more than points.</summary>
    public static bool IsAreaOrLine(string cell)
    {
        bool Names(string shape) => cell.Contains(shape, StringComparison.OrdinalIgnoreCase);
        return IsShape(cell) && (char.IsDigit(cell.TrimStart('-')[0]) || Names("POLYGON") || Names("LINESTRING"));
    }

    /// <summary>Null if the cell holds none that can be read.</summary>
    public static Feature? Shape(string cell)
    {
        if (cell.Length > LongestShape)
        {
            return null;
        }

        var wkt = WktStart().Match(cell);
        if (wkt.Success)
        {
            var toLonLat = EpsgCodes.ToLonLat(Cells.Count(wkt.Groups["system"].Value));
            return FromWkt(cell[wkt.Groups["shape"].Index..], toLonLat ?? (position => position));
        }

        return FormTraceStart().IsMatch(cell) ? FromFormTrace(cell) : null;
    }

    /// <summary>With a plain number for each shape, whose own commas and semicolons part no cells.</summary>
    public static string WithoutShapes(string text) => AnyShape().Replace(text, "1.5");

    private static Feature? FromWkt(string text, Func<Position, Position> toLonLat)
    {
        if (!Ascii.IsValid(text) || IsTooDeep(text))
        {
            return null;
        }

        try
        {
            var geometry = new WKTReader { FixStructure = true }.Read(text);
            var isOnMap = geometry.Coordinates.All(corner => CoordinateText.IsOnMap(new Position(corner.X, corner.Y)));
            var feature = new Feature();
            Add(feature, geometry, toLonLat);
            return isOnMap ? feature : null;
        }
        catch (Exception error) when (error is not (BadInputException or OutOfMemoryException))
        {
            // The library throws all kinds of things at a damaged text.
            return null;
        }
    }

    private static bool IsTooDeep(string text)
    {
        var depth = 0;
        foreach (var letter in text.Where(letter => letter is '(' or ')'))
        {
            depth += letter == '(' ? 1 : -1;
            if (depth > DeepestBrackets)
            {
                return true;
            }
        }

        return false;
    }

    private static void Add(Feature feature, Geometry geometry, Func<Position, Position> toLonLat)
    {
        Position[] Corners(Geometry part) => [.. part.Coordinates.Select(corner => toLonLat(new(corner.X, corner.Y)))];

        switch (geometry)
        {
            case GeometryCollection collection:
                foreach (var member in collection.Geometries)
                {
                    Add(feature, member, toLonLat);
                }

                break;
            case Polygon area:
                feature.AddArea(area.Holes.Prepend(area.Shell).Select(Corners));
                break;
            case Point { IsEmpty: false }:
                feature.AddPoint(Corners(geometry)[0]);
                break;
            default:
                feature.AddLine(Corners(geometry));
                break;
        }
    }

    private static Feature? FromFormTrace(string cell)
    {
        var corners = new List<Position>();
        foreach (var point in cell.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (point.Split(' ') is not [var lat, var lon, ..] || CoordinateText.MapPoint(lon, lat) is not { } corner)
            {
                return null;
            }

            corners.Add(corner);
        }

        var feature = new Feature();
        feature.AddPath([.. corners]);
        return feature;
    }

    [GeneratedRegex(
        @"^(?:SRID=(?<system>[0-9]+); ?)?(?<shape>(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?Z?M? ?\(",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WktStart();

    [GeneratedRegex("^" + FormPoint + "; ?" + FormPoint)]
    private static partial Regex FormTraceStart();

    [GeneratedRegex(
        @"(?:SRID=[0-9]+;)?(?:MULTI)?(?:POINT|LINESTRING|POLYGON) ?Z?M? ?\([-+0-9.e ,()]*(?:\)|$)|"
            + FormPoint
            + "(?:; ?"
            + FormPoint
            + ")+",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex AnyShape();
}
