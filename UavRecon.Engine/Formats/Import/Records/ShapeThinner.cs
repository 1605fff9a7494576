using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Simplify;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Takes corners out of shapes that were traced from imagery, or recorded on a walk.</summary>
internal static class ShapeThinner
{
    // From 40 m up a picture is 58 m wide, so the true line stays well within the pictures.
    private const double LineStrayKm = 0.01;

    // Corners that lie farther apart than this on average were put there on purpose.
    private const double DenseKm = 0.1;

    private const int MostAreaCorners = 100;
    private const double FirstAreaStrayKm = 0.005;
    private const double MostAreaStrayKm = 0.08;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 };

    /// <summary>Null if it stays as it is.</summary>
    /// <param name="survey">A sound one, in WGS-84.</param>
    public static (Survey Survey, double StrayMetres)? Thin(Survey survey)
    {
        var plane = new Plane(Coordinates.Wgs84, survey.Corners[0]);
        var (corners, strayKm) = survey.IsLine ? ThinLine(survey.Corners, plane) : ThinArea(survey.Corners, plane);
        if (corners.Count >= survey.Corners.Count)
        {
            return null;
        }

        return (survey.IsLine ? survey with { Line = corners } : survey with { Polygon = corners }, 1000 * strayKm);
    }

    private static (IReadOnlyList<Position>, double) ThinLine(IReadOnlyList<Position> corners, Plane plane)
    {
        var line = plane.Line(corners);
        if (line.Length / (corners.Count - 1) >= DenseKm)
        {
            return (corners, 0);
        }

        return (plane.FromKm(DouglasPeuckerSimplifier.Simplify(line, LineStrayKm).Coordinates), LineStrayKm);
    }

    /// <summary>It is grown by as much as the thinning may cut off, so that no ground is lost.</summary>
    private static (IReadOnlyList<Position>, double) ThinArea(IReadOnlyList<Position> corners, Plane plane)
    {
        var area = plane.Polygon(corners);
        var (thinned, strayKm) = (corners, 0.0);
        for (var km = FirstAreaStrayKm; km <= MostAreaStrayKm && thinned.Count > MostAreaCorners; km *= 2)
        {
            var grown = new Polygon(area.Buffer(km, Mitred).Polygons().MaxBy(piece => piece.Area)!.Shell);
            var simple = (Polygon)TopologyPreservingSimplifier.Simplify(grown, km);
            if (simple.IsValid && simple.Covers(area))
            {
                (thinned, strayKm) = (plane.FromKm(simple.Shell.Coordinates[..^1]), 2 * km);
            }
        }

        return (thinned, strayKm);
    }
}
