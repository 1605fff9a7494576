using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Surveys;

/// <summary>The no-fly zones near a survey, with their clearance, on the survey's own plane.</summary>
internal static class KeepOut
{
    // Lanes end this far outside the clearance, so that the legs to them are free too.
    private const double MarginKm = 0.001;

    // What lies farther than a lane and this from a survey is of no concern to it.
    private const double NearKm = 0.2;

    private static readonly BufferParameters SharpCorners = new() { JoinStyle = JoinStyle.Mitre, SimplifyFactor = 0 };

    public static Geometry Near(Scenario scenario, SurveyGround ground)
    {
        if (scenario.Airspace().Detours?.Obstacles is not { } obstacles)
        {
            return Shapes.Nothing;
        }

        var surroundings = new Envelope();
        foreach (var km in ground.Survey.Corners.Select(obstacles.ToPlane))
        {
            surroundings.ExpandToInclude(km.X, km.Y);
        }

        surroundings.ExpandBy((4 * ground.HalfWidthKm) + NearKm);
        var near = obstacles.Area.PartIn(GeometryFactory.Default.ToGeometry(surroundings));
        return Shapes.Together(near.Polygons().Select(Moved)).Buffer(MarginKm, SharpCorners);

        Polygon Moved(Polygon polygon) => new(MovedRing(polygon.Shell), [.. polygon.Holes.Select(MovedRing)]);

        LinearRing MovedRing(LinearRing ring) =>
            ground.Plane.Ring([.. ring.Coordinates[..^1].Select(km => obstacles.FromPlane(new Position(km.X, km.Y)))]);
    }
}
