using UavRecon.Engine.Coverage;

namespace UavRecon.Web.Plans;

/// <summary>What a proposal of launch points achieves, for the dashboard and the command alike.</summary>
internal static class CoverWords
{
    public static bool ReachesAll(CoverProposal cover) => cover is { OutOfReach: [], SurveysOutOfReach: [] };

    public static string Verdict(CoverProposal cover, Scenario scenario)
    {
        if (scenario.Surveys.Count == 0)
        {
            return OnSites(cover, scenario);
        }

        if (ReachesAll(cover))
        {
            var sentence =
                cover.Centers.Count == 0 ? Text.CoverSurveysNoneNeeded : Text.CoverSurveysAll.With(cover.Centers.Count);
            return scenario.NoFlyZones.Count > 0 ? $"{sentence} {Text.CoverNotAtZones}" : sentence;
        }

        if (cover.SurveysOutOfReach.Count == 0)
        {
            return OnSites(cover, scenario);
        }

        var surveys = Text.CoverSurveysOutOfReach.With(SurveyWords.Some(cover.SurveysOutOfReach));
        return cover.OutOfReach.Count == 0
            ? Text.CoverShort.With(surveys, cover.Centers.Count)
            : $"{surveys} · {OnSites(cover, scenario)}";
    }

    private static string OnSites(CoverProposal cover, Scenario scenario)
    {
        var sites = scenario.Sites.Count;
        if (cover.OutOfReach.Count == 0)
        {
            return cover.Centers.Count == 0
                ? Text.CoverNoneNeeded.With(sites)
                : Text.CoverAll.With(cover.Centers.Count, sites);
        }

        var people = cover.OutOfReach.Sum(site => (long)site.TrappedPeople);
        var outOfReach = Shortfall.WithPeople(Text.CoverOutOfReach.With(cover.OutOfReach.Count, sites), people);
        var verdict = Text.CoverShort.With(outOfReach, cover.Centers.Count);
        var needsSplitting =
            !scenario.SplitInspections && cover.OutOfReach.Any(site => OutlastsEveryBattery(site, scenario));
        return needsSplitting ? $"{verdict} {Text.CoverNeedsSplitting}" : verdict;
    }

    private static bool OutlastsEveryBattery(Site site, Scenario scenario)
    {
        var models = scenario.Drones.Select(scenario.ModelOf).Distinct();
        return models.All(model => scenario.InspectionMinutes(site, model) > scenario.UsableMinutes(model));
    }
}
