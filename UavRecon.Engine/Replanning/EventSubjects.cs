namespace UavRecon.Engine.Replanning;

/// <summary>The id of what an event is about, where that must already be in the mission.</summary>
internal static class EventSubjects
{
    public static string? SiteOf(MissionEvent happened) =>
        happened switch
        {
            SiteSeen seen => seen.Site,
            ShareInspected share => share.Site,
            SiteNotSeen notSeen => notSeen.Site,
            Finding { Survey: null } finding => finding.Site,
            SiteChanged changed => changed.Site.Id,
            SiteRemoved removed => removed.Site,
            PriorityChanged changed => changed.Site,
            _ => null,
        };

    public static string? SurveyOf(MissionEvent happened) =>
        happened switch
        {
            SurveyReport report => report.Survey,
            Finding finding => finding.Survey,
            SurveyRemoved removed => removed.Survey,
            _ => null,
        };

    public static string? DroneOf(MissionEvent happened) =>
        happened switch
        {
            DroneLost lost => lost.Drone,
            DroneLate late => late.Drone,
            DronePosition position => position.Drone,
            GroundEvent ground => ground.Drone,
            _ => null,
        };

    public static string? CenterOf(MissionEvent happened) =>
        happened switch
        {
            CenterClosed closed => closed.Center,
            GroundEvent ground => ground.Center,
            _ => null,
        };
}
