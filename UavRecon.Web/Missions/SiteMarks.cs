using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>A site's state in a sign and in words, so that it never rests on colour.</summary>
internal static class SiteMarks
{
    public static string SignOf(SiteState state) =>
        state switch
        {
            SiteState.Confirmed => "✓",
            SiteState.Due => "?",
            SiteState.Open => "✕",
            _ => "○",
        };

    public static string SignOf(SiteStatus status) => status.IsOverdue ? "!" : SignOf(status.State);

    public static string ClassOf(SiteStatus status) => status.IsOverdue ? "Overdue" : status.State.ToString();

    public static string NameOf(Site site) =>
        site.Label == site.Id ? $"{Text.Site} {site.Id}" : Display.IdAndName(site);

    /// <summary>How long until a drone is through there, or how long word of it has been waited for.</summary>
    public static string TimeOf(SiteStatus status, double minute) =>
        status.State switch
        {
            SiteState.Planned => Text.InTime.With(Display.Clock(status.ExpectedMinute!.Value - minute)),
            SiteState.Due => Text.NoWordFor.With(Display.Clock(minute - status.ExpectedMinute!.Value)),
            _ => Display.NameOf(status.State),
        };
}
