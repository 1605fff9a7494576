using UavRecon.Web.Missions;

namespace UavRecon.Web.Pilots;

/// <summary>The holder of a link that works: one drone, in one mission.</summary>
internal sealed record Pilot(string DroneId, Mission Mission)
{
    /// <summary>Its route in the plan in force, if it has one.</summary>
    public RouteTimeline? Route => RouteIn(Mission.Plan?.Plan);

    public string DroneLabel
    {
        get
        {
            var routes = PlansSoFar.Select(RouteIn);
            var drone = routes.LastOrDefault(route => route is not null)?.Drone;
            return drone?.Label ?? DroneId;
        }
    }

    private List<CheckedPlan> PlansSoFar
    {
        get
        {
            if (Mission.Log is { } log)
            {
                return [.. log.Plans.Select(inForce => inForce.Plan)];
            }

            return Mission.Plan is { } published ? [published.Plan] : [];
        }
    }

    /// <summary>The ids of the sites that any of the mission's plans has given to this drone.</summary>
    public HashSet<string> OwnSites() =>
        [.. PlansSoFar.SelectMany(plan => RouteIn(plan)?.Sites ?? []).Select(site => site.Id)];

    private RouteTimeline? RouteIn(CheckedPlan? plan) =>
        plan?.Routes.FirstOrDefault(route => route.Drone.Id == DroneId);
}
