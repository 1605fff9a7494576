using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Maps;

/// <summary>A mission's state as the map's script takes it. js/types.d.ts holds the other side.</summary>
internal static class ProgressShapes
{
    /// <summary>Each site that is not simply planned, as its id and its mark.</summary>
    public static List<SiteMark> Sites(MissionState? state)
    {
        var marked = (state?.Sites ?? []).Where(site => site.State != SiteState.Planned);
        return
        [
            .. marked.Select(site => new SiteMark(site.Site.Id, site.IsOverdue ? "Overdue" : site.State.ToString())),
        ];
    }

    public static List<string> LostDrones(MissionState? state) =>
        [.. (state?.Drones ?? []).Where(status => status.State == DroneState.Lost).Select(status => status.Drone.Id)];

    public static IEnumerable<object> Flown(MissionState? state, MapShapes shapes) =>
        (state?.FlownLegs ?? []).Select(leg => leg.Track.Select(point => shapes.LatLon(point.Position)));

    public static IEnumerable<object> Drones(MissionState? state, MapShapes shapes)
    {
        foreach (var status in state?.Drones ?? [])
        {
            if (status.Position is not { } position)
            {
                continue;
            }

            var color = DroneColor.Of(state!.Scenario, status.Drone.Id);
            yield return new
            {
                status.Drone.Id,
                status.Drone.Label,
                Color = color.Fill,
                color.Ink,
                At = shapes.LatLon(position),
                State = status.State.ToString(),

                // Between two reports, the place of a drone in the air is worked out.
                IsGuess = !status.IsReported || status.State != DroneState.Parked,
            };
        }
    }

    internal sealed record SiteMark(string Id, string Mark);
}
