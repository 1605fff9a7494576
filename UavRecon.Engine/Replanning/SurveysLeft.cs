using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Replanning;

/// <summary>A mission's unfinished surveys, for a re-plan.</summary>
internal static class SurveysLeft
{
    public static List<Survey> In(MissionState state)
    {
        var stretches = state.Visits.Select(visit => visit.Leg.To).OfType<Stretch>().ToLookup(stretch => stretch.Id);
        var left = new List<Survey>();
        foreach (var status in state.Surveys.Where(status => !status.IsConfirmedWhole))
        {
            var flown = status.Parts.Where(part => part.State is SiteState.Confirmed or SiteState.Due);
            var survey = status.Survey with
            {
                Flown = [.. flown.Select(part => part.Path)],
                LaneDegrees = status.Survey.LaneDegrees ?? BearingOf(stretches[status.Survey.StopId], state.Scenario),
            };
            if (!SurveyGround.Of(state.Scenario, survey).ToFly.IsEmpty)
            {
                left.Add(survey);
            }
        }

        return left;
    }

    /// <summary>The lanes that are left keep their direction, so that they meet those that are flown.</summary>
    private static double? BearingOf(IEnumerable<Stretch> stretches, Scenario scenario)
    {
        var lanes = stretches.Where(stretch => !stretch.Survey.IsLine && stretch.Path.Count == 2).ToList();
        if (lanes.Count == 0)
        {
            return null;
        }

        var plane = SurveyGround.Of(scenario, lanes[0].Survey).Plane;
        var lines = lanes.Select(lane => plane.Line(lane.Path));
        var measured = lines.Select(line => (Km: line.Length, Bearing: LaneBearings.Of(line[0], line[1])));

        // A pass along a zone's edge runs another way.
        var commonest = measured.GroupBy(lane => Math.Round(lane.Bearing) % 180).MaxBy(way => way.Sum(lane => lane.Km));
        return commonest!.MaxBy(lane => lane.Km).Bearing;
    }
}
