using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>A report in one sentence, for the mission page and the log.</summary>
internal static class ReportWords
{
    public static string Of(MissionEvent happened) =>
        happened switch
        {
            SiteSeen seen => Text.ReportSeen.With(seen.Site, seen.Found),
            DroneLost lost => Text.ReportLost.With(lost.Drone),
            DroneLate late => Text.ReportLate.With(late.Drone, late.Minutes),
            DroneAdded added => Text.ReportDroneAdded.With(added.Drone.Label, added.Drone.Model),
            SiteAdded added => Text.ReportSiteAdded.With(added.Site.Label, added.Site.Priority),
            PriorityChanged changed => Text.ReportPriority.With(changed.Site, changed.Priority),
            CenterClosed closed => Text.ReportClosed.With(closed.Center),
            WindChanged changed => Text.WindValue.With(changed.Wind.SpeedKmh, changed.Wind.FromDegrees),
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };
}
