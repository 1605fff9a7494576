using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>
/// What has been edited in the workspace since the mission's plan was made, as reports that the mission does not have.
/// </summary>
/// <param name="planned">The scenario of the mission's last whole plan.</param>
/// <param name="edited">As the workspace has it now.</param>
/// <param name="flying">As the mission's reports leave it.</param>
internal sealed class WorkspaceEdits(Scenario planned, Scenario edited, Scenario flying)
{
    public static List<MissionEvent> Of(Mission mission, MissionState state)
    {
        var log = mission.RunningLog();
        if (log.Plans.LastOrDefault(plan => !plan.IsReplan)?.Plan.Scenario is not { } planned)
        {
            return [];
        }

        if (planned.Coordinates != mission.Scenario.Coordinates)
        {
            return [];
        }

        var edits = new WorkspaceEdits(planned, mission.Scenario, state.Scenario);
        List<MissionEvent> all =
        [
            .. edits.Centers(),
            .. SiteEdits.Of(mission, planned, state.Scenario),
            .. edits.Zones(),
            .. edits.Drones(),
            .. edits.Wind(),
        ];

        // An edit that was reported is not offered again when a later report changes the same thing.
        var standing = mission.Reports.Where(report => !report.IsWithdrawn && !SiteEdits.Follows(report));
        var reported = standing.Select(report => report.Event with { Minute = null }).ToHashSet();
        return [.. all.Where(edit => !reported.Contains(edit)), .. SurveyChanges.Of(mission, planned, state.Scenario)];
    }

    private static IEnumerable<string> Gone(IEnumerable<ScenarioRecord> before, IEnumerable<ScenarioRecord> after) =>
        before.Select(record => record.Id).Except(after.Select(record => record.Id));

    private static bool IsSame(NoFlyZone one, NoFlyZone other) =>
        one.Id == other.Id && one.Polygon.SequenceEqual(other.Polygon);

    /// <summary>A center that has only moved is not offered: drones stand at the old place.</summary>
    private IEnumerable<MissionEvent> Centers()
    {
        var open = flying.CommandCenters.Select(center => center.Id).ToHashSet();
        var newIds = Gone(edited.CommandCenters, planned.CommandCenters).Except(open).ToHashSet();
        foreach (var center in edited.CommandCenters.Where(center => newIds.Contains(center.Id)))
        {
            yield return new CenterAdded(center);
        }

        foreach (var id in Gone(planned.CommandCenters, edited.CommandCenters).Where(open.Contains))
        {
            yield return new CenterClosed(id);
        }
    }

    private IEnumerable<MissionEvent> Zones()
    {
        var known = planned.NoFlyZones.Concat(flying.NoFlyZones).ToList();
        foreach (var zone in edited.NoFlyZones.Where(zone => !known.Exists(other => IsSame(zone, other))))
        {
            yield return new ZoneAdded(zone);
        }

        foreach (
            var id in Gone(planned.NoFlyZones, edited.NoFlyZones).Intersect(flying.NoFlyZones.Select(zone => zone.Id))
        )
        {
            yield return new ZoneRemoved(id);
        }
    }

    private IEnumerable<MissionEvent> Drones()
    {
        var newIds = Gone(edited.Drones, flying.Drones).ToHashSet();
        foreach (var drone in edited.Drones.Where(drone => newIds.Contains(drone.Id)))
        {
            var isModelKnown = flying.Models.Any(model => model.Id == drone.Model);
            yield return new DroneAdded(drone with { Number = null })
            {
                Model = isModelKnown ? null : edited.ModelOf(drone),
            };
        }

        foreach (var id in Gone(planned.Drones, edited.Drones))
        {
            yield return new DroneLost(id);
        }
    }

    private IEnumerable<MissionEvent> Wind()
    {
        if (edited.Wind != planned.Wind && edited.Wind != flying.Wind)
        {
            yield return new WindChanged(edited.Wind ?? new Wind(0, 0));
        }
    }
}
