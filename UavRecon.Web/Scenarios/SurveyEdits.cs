using UavRecon.Engine.Surveys;

namespace UavRecon.Web.Scenarios;

/// <summary>Changes to the shapes and spacings of surveys.</summary>
internal static class SurveyEdits
{
    /// <summary>It is spaced for a search, unless a lane spacing is given.</summary>
    public static Survey NewSurvey(this Scenario scenario, Position[] corners, bool isLine, double? laneMetres)
    {
        var id = FreshIds.After(scenario.Surveys, isLine ? "l" : "a").First();
        var bare = new Survey(id, Priority: 1);
        var drawn = isLine ? bare with { Line = corners } : bare with { Polygon = corners };
        var spaced = new FleetCameras(scenario).Space(drawn, Overlap.Search);
        return isLine || laneMetres is null ? spaced : spaced with { LaneMetres = laneMetres };
    }

    public static Scenario MoveSurveyCorner(this Scenario scenario, string id, int corner, Position position) =>
        scenario.Reshape(id, corner, corners => corners[corner] = position);

    public static Scenario AddSurveyCorner(this Scenario scenario, string id, int after, Position position) =>
        scenario.Reshape(id, after, corners => corners.Insert(after + 1, position));

    public static Scenario RemoveSurveyCorner(this Scenario scenario, string id, int corner) =>
        scenario.Reshape(id, corner, corners => corners.RemoveAt(corner));

    public static Scenario WithoutGapsInPictures(this Scenario scenario) =>
        scenario with
        {
            Surveys = [.. scenario.Surveys.Select(new FleetCameras(scenario).WithoutGaps)],
        };

    /// <summary>A file may close its ring by giving the first corner again. That is no corner of its own.</summary>
    public static List<Position> OpenCorners(this Survey survey)
    {
        var isClosed = survey.Polygon is [var first, .., var last] && first == last;
        return [.. survey.Corners.SkipLast(isClosed ? 1 : 0)];
    }

    private static Scenario Reshape(this Scenario scenario, string id, int corner, Action<List<Position>> change)
    {
        // Someone else may have removed it during the drag.
        var survey = scenario.Surveys.FirstOrDefault(each => each.Id == id) ?? throw RefusedException.NotFound();
        var corners = survey.OpenCorners();
        if (corner < 0 || corner >= corners.Count)
        {
            throw RefusedException.NotFound();
        }

        change(corners);
        return scenario.Replace(survey.IsLine ? survey with { Line = corners } : survey with { Polygon = corners });
    }
}
