using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>
/// Writes the log of a mission that was under way in a store of the first release. That kept the reports, and of the
/// plans only which one each re-plan went on from.
/// </summary>
internal sealed class MissionUpgrade(Store store, ScenarioRow scenario, PlanService plans)
{
    public void WriteLog()
    {
        var chain = ChainOfPlans();
        var coordinates = chain[0].Plan.Scenario.Coordinates;
        var reports = MissionLogs.ReportsOf(store, scenario).ToList();
        var events = reports.ConvertAll(report => EventsFile.Parse(report.Event, coordinates).Events[0]);
        List<PlanInForce> inForce = [new PlanInForce(chain[0].Plan, 0)];
        store.MissionPlans.Add(MissionLogs.EntryRow(scenario, chain[0].Row.Id, 0));
        foreach (var replan in chain.Skip(1))
        {
            var minute = Math.Max(replan.Resumption!.Minute, inForce[^1].Minute);
            var state = new MissionLog([.. inForce], [.. events]).StateAt(minute);
            foreach (var unlogged in NewsIn(replan, state))
            {
                var dated = unlogged with { Minute = minute };
                events.Add(dated);
                var author = replan.Row.Author;
                store.Reports.Add(
                    MissionLogs.ReportRow(scenario, author, dated, coordinates, fromPlanId: replan.Row.Id)
                );
            }

            inForce.Add(new PlanInForce(replan.Plan, minute, IsReplan: true));

            // Saved one by one, since their ids give their order.
            store.SaveChanges();
            store.MissionPlans.Add(MissionLogs.EntryRow(scenario, replan.Row.Id, minute));
        }
    }

    /// <summary>Events sent to the API with a re-plan were not kept. Its scenario shows what they did.</summary>
    private static IEnumerable<MissionEvent> NewsIn(StoredPlan replan, MissionState state)
    {
        var known = state.Scenario;
        var left = replan.Plan.Scenario;
        var statuses = state.Sites.ToDictionary(status => status.Site.Id);
        foreach (var site in left.Sites)
        {
            if (!statuses.TryGetValue(site.Id, out var status))
            {
                yield return new SiteAdded(site with { InspectedPercent = 0 });
                continue;
            }

            if (status.Site.Priority != site.Priority)
            {
                yield return new PriorityChanged(site.Id, site.Priority);
            }

            if (status.State == SiteState.Due && site.InspectedPercent == 0)
            {
                yield return new SiteNotSeen(site.Id);
            }
        }

        foreach (var flown in replan.Resumption!.Flown.Where(flown => flown.Drone is null))
        {
            if (statuses.GetValueOrDefault(flown.Site) is { State: not SiteState.Confirmed })
            {
                yield return new SiteSeen(flown.Site);
            }
        }

        foreach (var drone in left.Drones.ExceptBy(known.Drones.Select(each => each.Id), each => each.Id))
        {
            yield return new DroneAdded(drone with { Number = null });
        }

        var inService = state.Drones.Where(status => status.State != DroneState.Lost).Select(status => status.Drone.Id);
        foreach (var drone in inService.Except(left.Drones.Select(each => each.Id)))
        {
            yield return new DroneLost(drone);
        }

        foreach (
            var center in known.CommandCenters.ExceptBy(left.CommandCenters.Select(each => each.Id), each => each.Id)
        )
        {
            yield return new CenterClosed(center.Id);
        }

        if (left.Wind is { } wind && wind != known.Wind)
        {
            yield return new WindChanged(wind);
        }
    }

    /// <summary>The oldest first. A re-plan that was made before this mission started is where it began.</summary>
    private List<StoredPlan> ChainOfPlans()
    {
        List<StoredPlan> chain = [plans.Get(scenario.PlanInForceId!)];
        while (chain[0].Resumption is { } resumption && chain[0].Row.CreatedAt >= scenario.MissionStartedAt)
        {
            chain.Insert(0, plans.Get(resumption.EarlierPlanId));
        }

        return chain;
    }
}
