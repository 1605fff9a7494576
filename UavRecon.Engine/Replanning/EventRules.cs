using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Whether events fit a mission, and the scenario as they leave it.</summary>
internal static class EventRules
{
    /// <exception cref="BadInputException">An event names something that is not there, or the plan breaks a rule.</exception>
    public static Scenario Apply(CheckedPlan plan, double minute, IReadOnlyList<MissionEvent> events)
    {
        var faults = plan.Violations.Select(violation => new Fault("plan", "", violation.Message)).ToList();
        new RecordRules(faults, "").Between("minute", minute, 0, Limits.Minutes);

        var scenario = plan.Scenario;
        foreach (var (index, happened) in events.Index())
        {
            scenario = Changed(scenario, happened);
            var rules = new RecordRules(faults, $"events[{index}]");
            CheckSubject(scenario, happened, rules);
            rules.Between("minute", happened.Minute ?? 0, 0, Math.Max(0, minute));
            CheckValues(happened, rules);
        }

        BadInputException.ThrowIfAny([.. faults, .. ScenarioRules.Faults(scenario)]);
        return scenario;
    }

    private static Scenario Changed(Scenario scenario, MissionEvent happened) =>
        happened switch
        {
            SiteAdded added => scenario with { Sites = [.. scenario.Sites, added.Site] },
            DroneAdded added => scenario with { Drones = [.. scenario.Drones, added.Drone] },
            PriorityChanged changed => scenario with
            {
                Sites = [.. scenario.Sites.Select(site => Ranked(site, changed))],
            },
            WindChanged changed => scenario with { Wind = changed.Wind },
            _ => scenario,
        };

    private static Site Ranked(Site site, PriorityChanged changed) =>
        site.Id == changed.Site ? site with { Priority = changed.Priority } : site;

    private static void CheckSubject(Scenario scenario, MissionEvent happened, RecordRules rules)
    {
        switch (happened)
        {
            case SiteSeen seen:
                MustBeAmong("site", seen.Site, scenario.Sites);
                break;
            case PriorityChanged changed:
                MustBeAmong("site", changed.Site, scenario.Sites);
                break;
            case DroneLost lost:
                MustBeAmong("drone", lost.Drone, scenario.Drones);
                break;
            case DroneLate late:
                MustBeAmong("drone", late.Drone, scenario.Drones);
                break;
            case CenterClosed closed:
                MustBeAmong("center", closed.Center, scenario.CommandCenters);
                break;
        }

        void MustBeAmong(string field, string id, IReadOnlyList<ScenarioRecord> records)
        {
            if (!records.Any(record => record.Id == id))
            {
                rules.Fail(field, Messages.NotInMission.With(id.Excerpt()));
            }
        }
    }

    private static void CheckValues(MissionEvent happened, RecordRules rules)
    {
        if (happened is DroneLate late)
        {
            rules.Between("minutes", late.Minutes, 0, Limits.Minutes);
            rules.Between("batteryPercent", late.BatteryPercent ?? 0, 0, 100);
        }

        if (happened is SiteSeen seen)
        {
            rules.ShortText("found", seen.Found, 10 * Limits.NameLength);
        }
    }
}
