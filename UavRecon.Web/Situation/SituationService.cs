using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Situation;

/// <summary>Reports on a scenario's mission, or between missions on the last one.</summary>
internal sealed class SituationService(MissionLogs logs, PhotoService photos, PlanService plans, AccessControl access)
{
    // The mission clock shows whole seconds, so a time copied from it may lie just ahead.
    private const double MostMinutesAhead = 1.0 / 60;

    /// <param name="minute">Null for now, or for the mission's end.</param>
    public SituationReport Open(Caller caller, string scenarioId, double? minute = null)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        var (mission, endMinute) = logs.OpenLatest(scenarioId);
        var log = mission.RunningLog();
        var latest = endMinute ?? logs.MinuteOf(mission);
        if (minute is { } asked && !(asked >= 0 && asked <= latest + MostMinutesAhead))
        {
            throw new BadInputException([new Fault("", "minute", Text.SituationNotYet.With(Display.Clock(latest)))]);
        }

        var state = log.StateAt(Math.Min(minute ?? latest, latest));
        var lines = MissionLine.AllOf(mission, state.EverythingKnown, plans);
        var past = lines.Where(line => line.Minute <= state.Minute).Reverse().ToList();
        return new SituationReport(mission.Row.Name, photos.AlbumAt(mission, state), past)
        {
            StartedAt = mission.Row.MissionStartedAt,
            EndMinute = endMinute,
            LaterEntries = lines.Count - past.Count,
        };
    }
}
