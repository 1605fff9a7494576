using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <param name="Kind">
/// The look of its notice: "bad" for a drone in danger, "warn" for a plan that is out of date.
/// </param>
internal sealed record MissionAlert(string Kind, string Message)
{
    /// <summary>Whether a drone's real position has raised it.</summary>
    public bool IsFromTrack { get; init; }
}

/// <summary>What the command center must act on now.</summary>
internal static class MissionAlerts
{
    public static List<MissionAlert> Of(Mission mission, MissionState state, IEnumerable<RealPosition>? real = null)
    {
        var raised = TrackAlert.Of(state, real ?? []);
        var alerts = raised.ConvertAll(alert => new MissionAlert("bad", alert.Message) { IsFromTrack = true });
        alerts.AddRange(OrdersOfReplan(mission, state).Select(message => new MissionAlert("bad", message)));
        foreach (var zone in state.Scenario.NoFlyZones.Where(zone => !IsPlannedFor(zone, state.Plan)))
        {
            alerts.Add(new MissionAlert("bad", Text.AlertZoneNotInPlan.With(zone.Label)));
        }

        var newlyGrounded = FleetWords.Groundings(state.Scenario).Except(FleetWords.Groundings(state.Plan.Scenario));
        alerts.AddRange(newlyGrounded.Select(message => new MissionAlert("bad", message)));
        foreach (var status in state.Drones)
        {
            var hasWorseNews = raised.Exists(alert =>
                alert.Kind == TrackAlertKind.Battery && alert.Drone == status.Drone.Id
            );
            if (status.IsShortOfBattery && !hasWorseNews)
            {
                alerts.Add(new MissionAlert("bad", Text.AlertShortOfBattery.With(status.Drone.Label)));
            }

            if (status.IsOffPlan)
            {
                alerts.Add(new MissionAlert("warn", Text.AlertOffPlan.With(status.Drone.Label)));
            }
        }

        if (HasGainedTerrain(state.Plan.Scenario, mission.Scenario))
        {
            alerts.Add(new MissionAlert("warn", Text.AlertNewTerrain));
        }

        var openGround = GroundSize.Total(state.Surveys.Select(status => NewlyOpen(status, state.Plan)));
        if (openGround.IsAny)
        {
            alerts.Add(new MissionAlert("warn", Text.AlertOpenGround.With(openGround.Words)));
        }

        var unserved = state.Plan.Unserved.Select(left => left.Site.Id).ToHashSet();
        var newlyOpen = state.SitesThatAre(SiteState.Open).Count(open => !unserved.Contains(open.Site.Id));
        if (newlyOpen > 0)
        {
            alerts.Add(new MissionAlert("warn", Text.AlertOpenSites.With(newlyOpen)));
        }
        else if (mission.ReportsNeedingReplan > 0 && !openGround.IsAny)
        {
            alerts.Add(new MissionAlert("warn", Text.ReportsPending.With(mission.ReportsNeedingReplan)));
        }

        return alerts;
    }

    /// <summary>Beyond what the plan in force could not cover, which a re-plan would not mend.</summary>
    private static GroundSize NewlyOpen(SurveyStatus status, CheckedPlan plan)
    {
        // A metre of line, or ten metres square.
        var rounding = status.Survey.IsLine ? 1e-3 : 1e-4;
        var coverage = plan.Surveys.FirstOrDefault(each => each.Survey.Id == status.Survey.Id);
        var size = status.OpenSize - (coverage?.UncoveredSize ?? 0);
        return size > rounding ? GroundSize.Of(status.Survey, size) : default;
    }

    private static bool HasGainedTerrain(Scenario planned, Scenario present)
    {
        if (planned.Terrain?.Id == present.Terrain?.Id)
        {
            return false;
        }

        var stillLacking = TerrainWords.PlacesWithoutGround(planned with { Terrain = present.Terrain });
        return stillLacking.Count < TerrainWords.PlacesWithoutGround(planned).Count;
    }

    private static bool IsPlannedFor(NoFlyZone zone, CheckedPlan plan) =>
        plan.Scenario.NoFlyZones.Any(known => known.Polygon.SequenceEqual(zone.Polygon));

    /// <summary>Each stands until there is word of its drone.</summary>
    private static IEnumerable<string> OrdersOfReplan(Mission mission, MissionState state)
    {
        if (mission.Plan?.Resumption is not { } resumption)
        {
            return [];
        }

        var heardOf = state.Drones.Where(status => status.LastReportMinute > resumption.Minute);
        var labels = heardOf.Select(status => status.Drone.Label).ToHashSet();
        var stranded = resumption.Stranded.Where(drone => !labels.Contains(drone.Drone));
        var inZones = resumption.InZones.Where(drone => !labels.Contains(drone.Drone));
        return [.. stranded.Select(drone => drone.Message), .. inZones.Select(drone => drone.Message)];
    }
}
