using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Pilots;

/// <summary>The stretches of one survey that a sortie flies in a row. One press answers for them all.</summary>
/// <param name="Number">Its place among the sortie's <see cref="LegGroup"/>s.</param>
internal sealed record SurveyTask(string PlanId, int Sortie, int Number, LegGroup Group)
{
    /// <summary>What a press calls it.</summary>
    public string Key => $"{PlanId}/{Sortie}/{Number}";

    private Survey Survey => Group.Survey!;

    /// <summary>Those that any of the mission's plans has given to the pilot's drone.</summary>
    public static IEnumerable<SurveyTask> AllOf(Pilot pilot)
    {
        var mission = pilot.Mission;
        var plans = mission.Entries.Zip(mission.Log?.Plans ?? [], (entry, inForce) => (entry.PlanId, inForce.Plan));
        return plans.DistinctBy(each => each.PlanId).SelectMany(each => In(each.PlanId, each.Plan, pilot.DroneId));
    }

    /// <summary>What the mission takes as flown or still to fly of it, without anyone's word.</summary>
    public IEnumerable<SurveyPart> Unanswered(MissionState state)
    {
        var own = Group.Stretches.ToHashSet();
        var parts = state.Surveys.Where(status => status.Survey.Id == Survey.Id).SelectMany(status => status.Parts);
        return parts.Where(part => part.Stretch is { } stretch && own.Contains(stretch));
    }

    public PilotSite Describe(Mission mission, MissionState? state)
    {
        var details = Text.PilotSurveyDetails.With(Extent(mission, state), Survey.MetresBetweenPictures);
        return new PilotSite(Key, SurveyWords.NameOf(Survey), details, LastWord(mission)) { IsSurvey = true };
    }

    /// <exception cref="RefusedException">It is of an earlier plan, and nothing of it waits for word.</exception>
    public List<MissionEvent> Reports(Mission mission, MissionState state, bool isFlown)
    {
        // A later plan may have given the rest of its stretches to another drone.
        var paths = IsInForce(mission)
            ? Group.Stretches.Select(stretch => stretch.Path)
            : Unanswered(state).Select(part => part.Path);
        var reports = StretchReports.Of(Survey, paths, isFlown);
        return reports.Count > 0 ? reports : throw new RefusedException(Refusal.Conflict, Text.PilotStretchesMovedOn);
    }

    public bool IsInForce(Mission mission) => PlanId == mission.Plan?.Row.Id;

    private static IEnumerable<SurveyTask> In(string planId, CheckedPlan plan, string droneId)
    {
        var route = plan.Routes.FirstOrDefault(each => each.Drone.Id == droneId);
        foreach (var sortie in route?.Sorties ?? [])
        {
            foreach (var (number, group) in LegGroup.AllOf(sortie).Index())
            {
                if (group.Survey is not null)
                {
                    yield return new SurveyTask(planId, sortie.Number, number, group);
                }
            }
        }
    }

    private string Extent(Mission mission, MissionState? state)
    {
        if (state is null || IsInForce(mission))
        {
            return Group.Extent;
        }

        var parts = Unanswered(state).ToList();
        return SurveyWords.Extent(Survey, parts.Count, parts.Sum(part => part.Km));
    }

    /// <summary>Only a report on all of it: one on a single lane would be taken for that.</summary>
    private string? LastWord(Mission mission)
    {
        var reports = (mission.Log?.Events ?? []).OfType<SurveyReport>().Where(report => report.Survey == Survey.Id);
        var inOrder = reports.OrderBy(report => report.Minute).ToList();
        SurveyReport? LastOn(Stretch stretch) =>
            inOrder.FindLast(report => report.Path is null || report.Path.SequenceEqual(stretch.Path));

        var last = Group.Stretches.Select(LastOn).ToList();
        if (last.DistinctBy(report => report?.GetType()).ToList() is not [{ } agreed])
        {
            return null;
        }

        var minute = last.Max(report => report?.Minute) ?? 0;
        return Text.PilotInLog.With(Display.Clock(minute), agreed is Surveyed ? Text.Flown : Text.NotFlown);
    }
}
