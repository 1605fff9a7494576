namespace UavRecon.Engine.Replanning;

/// <summary>
/// Events count in the order of their minute. Within one minute the order is fixed too, so that it never matters which
/// report came in first; of two that disagree, the more cautious counts last, and so stands.
/// </summary>
internal static class EventOrder
{
    private static readonly Type[] WithinMinute =
    [
        typeof(CenterAdded),
        typeof(DroneAdded),
        typeof(SiteAdded),
        typeof(SiteChanged),
        typeof(PriorityChanged),
        typeof(SiteRemoved),
        typeof(SurveyRemoved),
        typeof(SurveyAdded),
        typeof(ZoneRemoved),
        typeof(ZoneAdded),
        typeof(WindChanged),
        typeof(CenterClosed),
        typeof(ShareInspected),
        typeof(SiteSeen),
        typeof(SiteNotSeen),
        typeof(Finding),
        typeof(Surveyed),
        typeof(NotSurveyed),
        typeof(DroneLate),
        typeof(Landed),
        typeof(TookOff),
        typeof(DronePosition),
        typeof(DroneLost),
    ];

    // A comparer and not a key, so that only events that tie are written out.
    private static readonly Comparer<MissionEvent> ByContent = Comparer<MissionEvent>.Create(
        (one, other) => one.Minute is null ? 0 : string.CompareOrdinal(Content(one), Content(other))
    );

    /// <summary>Events with no minute come last, and those of one type keep the order of their list.</summary>
    public static List<MissionEvent> Sorted(IEnumerable<MissionEvent> events) =>
        [
            .. events
                .OrderBy(happened => happened.Minute ?? double.PositiveInfinity)
                .ThenBy(happened => Array.IndexOf(WithinMinute, happened.GetType()))
                .ThenBy(happened => happened.Minute is null ? default : Caution(happened))
                .ThenBy(happened => happened, ByContent),
        ];

    private static (double, double) Caution(MissionEvent happened) =>
        happened switch
        {
            WindChanged changed => (changed.Wind.SpeedKmh, 0),
            PriorityChanged changed => (changed.Priority, 0),
            SiteSeen seen => (seen.PeopleFound ?? -1, 0),
            Finding finding => (finding.PeopleFound ?? -1, (int?)finding.Damage ?? -1),
            DroneLate late => (late.Minutes, Drained(late.BatteryPercent)),
            DronePosition position => (Drained(position.BatteryPercent), 0),
            GroundEvent ground => (Drained(ground.BatteryPercent), 0),
            _ => default,
        };

    private static double Drained(double? batteryPercent) => 100 - (batteryPercent ?? 101);

    private static string Content(MissionEvent happened) =>
        happened switch
        {
            ZoneAdded added => added + string.Concat(added.Zone.Polygon),
            SurveyAdded added => added + string.Concat(added.Survey.Corners),
            _ => happened.ToString(),
        };
}
