using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Whether events fit a mission.</summary>
internal sealed class EventRules(MissionWorld world)
{
    private const int LongestFinding = 10 * Limits.NameLength;
    private const int MostPeopleFound = 1_000_000;
    private const double MostMetres = 20_000;

    /// <exception cref="BadInputException">
    /// An event names something that is not there, or a plan breaks a rule.
    /// </exception>
    public static void Check(MissionLog log, double minute)
    {
        var violations = log.Plans[^1].Plan.Violations;
        var faults = violations.Select(violation => new Fault("plan", "", violation.Message)).ToList();
        new RecordRules(faults, "").Between("minute", minute, 0, Limits.Minutes);

        // A report may be dated before the one that added its site, so all are held against the mission as it ends up.
        var world = log.WorldAt(double.PositiveInfinity);
        var eventRules = new EventRules(world);
        foreach (var (index, happened) in log.Events.Index())
        {
            var rules = new RecordRules(faults, $"events[{index}]");
            eventRules.CheckSubject(happened, rules);
            rules.Between("minute", happened.Minute ?? 0, 0, Math.Max(0, minute));
            eventRules.CheckValues(happened, rules);
        }

        BadInputException.ThrowIfAny([.. faults, .. ScenarioRules.Faults(world.Everything)]);
    }

    private static void MustBeKnown(RecordRules rules, string field, string id, Func<string, bool> isKnown)
    {
        if (!isKnown(id))
        {
            rules.Fail(field, Messages.NotInMission.With(id.Excerpt()));
        }
    }

    private void CheckSubject(MissionEvent happened, RecordRules rules)
    {
        if (EventSubjects.SiteOf(happened) is { } site)
        {
            MustBeKnown(rules, "site", site, world.HasHadSite);
        }

        if (EventSubjects.DroneOf(happened) is { } drone)
        {
            MustBeKnown(rules, "drone", drone, world.HasDrone);
        }

        if (EventSubjects.CenterOf(happened) is { } center)
        {
            MustBeKnown(rules, "center", center, world.HasHadCenter);
        }

        if (EventSubjects.SurveyOf(happened) is { } survey)
        {
            MustBeKnown(rules, "survey", survey, world.HasHadSurvey);
        }

        if (happened is ZoneRemoved removed)
        {
            MustBeKnown(rules, "zone", removed.Zone, world.HasHadZone);
        }

        if (world.RepeatedIdOf(happened) is { } id)
        {
            rules.Fail("id", Messages.RepeatedId.With(id.Excerpt()));
        }
    }

    private void CheckPath(IReadOnlyList<Position> path, RecordRules rules)
    {
        if (path.Distinct().Count() < 2)
        {
            rules.Fail("path", Messages.LineNeedsPoints);
        }

        foreach (var position in path)
        {
            rules.Locate(world.Everything.Coordinates, position);
        }
    }

    private void CheckValues(MissionEvent happened, RecordRules rules)
    {
        rules.ShortText("source", happened.Source, Limits.IdLength);
        switch (happened)
        {
            case ShareInspected share:
                MustBeKnown(rules, "drone", share.Drone, world.HasDrone);
                rules.Positive("share", share.Share, 1);
                break;
            case DroneLate late:
                rules.Between("minutes", late.Minutes, 0, Limits.Minutes);
                rules.Between("batteryPercent", late.BatteryPercent ?? 0, 0, 100);
                break;
            case SiteSeen seen:
                rules.ShortText("found", seen.Found, LongestFinding);
                rules.Between("peopleFound", seen.PeopleFound ?? 0, 0, MostPeopleFound);
                break;
            case Finding finding:
                rules.Locate(world.Everything.Coordinates, finding.Position ?? default);
                rules.ShortText("note", finding.Note, LongestFinding);
                rules.ShortText("photo", finding.Photo, Limits.IdLength);
                rules.Between("peopleFound", finding.PeopleFound ?? 0, 0, MostPeopleFound);
                break;
            case SurveyReport { Path: { } path }:
                CheckPath(path, rules);
                break;
            case DronePosition position:
                rules.Locate(world.Everything.Coordinates, position.Position);
                rules.Between("batteryPercent", position.BatteryPercent ?? 0, 0, 100);
                rules.Between("heightMetres", position.HeightMetres ?? 0, -MostMetres, MostMetres);
                break;
            case GroundEvent ground:
                rules.Locate(world.Everything.Coordinates, ground.Position ?? default);
                rules.Between("batteryPercent", ground.BatteryPercent ?? 0, 0, 100);
                break;
        }
    }
}
