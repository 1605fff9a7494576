using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Maps;

/// <summary>The stretch that a click on a mission's map means. The map marks it, and it can be reported on.</summary>
internal sealed record ClickedStretch(Survey Survey, SurveyPart Part)
{
    /// <summary>A line is drawn over the area that it runs through, and so comes first.</summary>
    public static ClickedStretch? In(IEnumerable<SurveyStatus> surveys, Position? clicked)
    {
        foreach (var status in surveys.OrderByDescending(each => each.Survey.IsLine))
        {
            if (clicked is { } point && status.PartAt(point) is { } part)
            {
                return new ClickedStretch(status.Survey, part);
            }
        }

        return null;
    }
}
