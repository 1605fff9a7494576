using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

/// <summary>The shapes and spacings that surveys may have, each alone and all together.</summary>
internal sealed class SurveyRules(Scenario scenario, List<Fault> faults)
{
    private const double NarrowestLaneMetres = 1;
    private const double WidestLaneMetres = 2_000;

    // Across more than this, lanes that are laid on a plane stray from their places on the globe.
    private const double WidestKm = 100;

    // Controllers refuse waypoints that nearly touch.
    private const double SmallestMetres = 5;

    private double lanes;
    private double km;

    public void Check(Survey survey, string record, RecordRules rules)
    {
        var faultsBefore = faults.Count;
        CheckFields(survey, rules);
        Locate(survey.Corners, $"{record}.{ShapeField(survey)}", survey.Id);
        foreach (var (index, path) in survey.Flown.Index())
        {
            Locate(path, $"{record}.flown[{index}].path", survey.Id);
            if (path.Count < 2)
            {
                rules.Fail($"flown[{index}].path", Messages.LineNeedsPoints);
            }
        }

        if (faults.Count == faultsBefore && HasSoundShape(survey, rules))
        {
            Measure(survey, rules);
        }
    }

    public static void CheckSpacing(double? laneMetres, RecordRules rules) =>
        rules.Between("laneMetres", laneMetres ?? NarrowestLaneMetres, NarrowestLaneMetres, WidestLaneMetres);

    /// <summary>With its corners alone, however many it has. Null if there is none.</summary>
    public static string? ProblemWithPlace(Survey survey, Coordinates coordinates)
    {
        var faults = new List<Fault>();
        var rules = new SurveyRules(new Scenario { Coordinates = coordinates }, faults);
        rules.Locate(survey.Corners, ShapeField(survey), survey.Id);
        return faults.FirstOrDefault()?.Message ?? rules.ProblemWithShape(survey);
    }

    private static string ShapeField(Survey survey) => survey.IsLine ? "line" : "polygon";

    private static void CheckFields(Survey survey, RecordRules rules)
    {
        if (survey.Polygon is null == survey.Line is null)
        {
            rules.Fail("polygon", Messages.SurveyNeedsOneShape);
        }
        else if (survey.LaneMetres is not null)
        {
            CheckSpacing(survey.LaneMetres, rules);
        }
        else if (!survey.IsLine)
        {
            rules.Fail("laneMetres", Messages.SurveyNeedsSpacing);
        }

        rules.Between("laneDegrees", survey.LaneDegrees ?? 0, 0, 360);
        rules.Between("photoMetres", survey.PhotoMetres ?? 1, 1, WidestLaneMetres);
    }

    private void Locate(IReadOnlyList<Position> positions, string list, string id)
    {
        foreach (var (index, position) in positions.Index())
        {
            new RecordRules(faults, $"{list}[{index}]", id).Locate(scenario.Coordinates, position);
        }
    }

    private bool HasSoundShape(Survey survey, RecordRules rules)
    {
        var problem = ProblemWithShape(survey);
        if (problem is not null)
        {
            rules.Fail(ShapeField(survey), problem);
        }

        return problem is null;
    }

    private string? ProblemWithShape(Survey survey)
    {
        var corners = survey.Corners;
        if (corners.Distinct().Count() < (survey.IsLine ? 2 : 3))
        {
            return survey.IsLine ? Messages.LineNeedsPoints : Messages.SurveyNeedsCorners;
        }

        var first = Airspace.Locate(corners[0], scenario.Coordinates);
        var farthestKm = corners.Max(corner => Airspace.Locate(corner, scenario.Coordinates).ChordTo(first));
        if (farthestKm > WidestKm)
        {
            return Messages.SurveyTooWide.With(farthestKm, WidestKm);
        }

        if (1000 * farthestKm < SmallestMetres)
        {
            return Messages.SurveyTooSmall.With(SmallestMetres);
        }

        var crossesItself = !survey.IsLine && !Obstacles.IsSimple(corners, scenario.Coordinates);
        return crossesItself ? Messages.SurveyCrossesItself : null;
    }

    /// <summary>It is the survey that takes the total over a limit that is named.</summary>
    private void Measure(Survey survey, RecordRules rules)
    {
        var wasWithinLimits = lanes <= Limits.Lanes && km <= Limits.SurveyKm;
        var plane = new Plane(scenario.Coordinates, survey.Corners[0]);
        if (survey.IsLine)
        {
            km += plane.Line(survey.Corners).Length;
        }
        else
        {
            var polygon = plane.Polygon(survey.Corners);
            var laneKm = survey.LaneMetres!.Value / 1000;
            var bearings = survey.LaneDegrees is { } given ? [given] : LaneBearings.WorthTrying(polygon);
            lanes += bearings.Min(bearing => LaneBearings.CountLanes(polygon, bearing, laneKm));
            km += polygon.Area / laneKm;
        }

        var field = survey.IsLine ? "line" : "laneMetres";
        if (wasWithinLimits && lanes > Limits.Lanes)
        {
            rules.Fail(field, Messages.TooManyLanes.With(lanes, Limits.Lanes));
        }
        else if (wasWithinLimits && km > Limits.SurveyKm)
        {
            rules.Fail(field, Messages.TooMuchSurvey.With(km, Limits.SurveyKm));
        }
    }
}
