using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

/// <summary>Whether a study can be run on a scenario.</summary>
internal static class StudyRules
{
    private const int MostSeeds = 50;
    private const double LargestSpeedChangeKmh = 500;
    private const double LongestEnduranceMinutes = 100_000;
    private const double LargestStep = 100_000;

    public static List<Fault> Faults(StudyRequest request, Scenario scenario)
    {
        var faults = SolverFaults(request, scenario);
        var rules = new RecordRules(faults, "");
        var filled = request.WithDefaults(scenario);
        rules.Between("seeds", filled.Seeds!.Value, 1, MostSeeds);
        if (scenario.Sites.Count + scenario.Surveys.Count == 0)
        {
            rules.Fail("sites", Messages.NeedsSite);
        }

        var modelIds = scenario.Models.Select(model => model.Id).ToList();
        if (request.Model is not null && !modelIds.Contains(request.Model))
        {
            rules.Fail("model", Messages.UnknownModel.With(request.Model.Excerpt(), string.Join(", ", modelIds)));
        }

        if (request.Kind == StudyKind.Deadline && request.DeadlineMinutes is not (> 0 and <= Limits.Minutes))
        {
            rules.Fail("deadline", Messages.StudyNeedsDeadline);
        }

        if (request.Fleets is not null && !AreFleets(request.FleetCounts(), scenario))
        {
            rules.Fail("fleets", Messages.StudyBadFleets.With(scenario.Models.Count));
        }

        if (request.HasRange)
        {
            CheckRange(filled, scenario, rules);
        }

        return faults;
    }

    /// <summary>One of the paper's algorithms stands for all, since they ask the same of a scenario.</summary>
    private static List<Fault> SolverFaults(StudyRequest request, Scenario scenario)
    {
        var options = new SolveOptions
        {
            Seconds = request.Seconds,
            Iterations = request.Iterations,
            Algorithm = request.ComparesAlgorithms ? Algorithm.Its : Algorithm.Auto,
        };
        return [.. Planner.Validate(scenario with { Objective = Objective.Makespan }, options)];
    }

    private static bool AreFleets(int[][] fleets, Scenario scenario) =>
        fleets.Length is > 0 and <= StudyRequest.MostSteps && fleets.All(counts => IsFleet(counts, scenario));

    private static bool IsFleet(int[] counts, Scenario scenario) =>
        counts.Length == scenario.Models.Count
        && counts.All(count => count is >= 0 and <= Limits.Drones)
        && counts.Sum() is > 0 and <= Limits.Drones;

    private static void CheckRange(StudyRequest filled, Scenario scenario, RecordRules rules)
    {
        var from = filled.From!.Value;
        var to = filled.To!.Value;
        var step = filled.Step!.Value;
        var (least, most) = BoundsOf(filled.Kind, scenario);
        rules.Between("from", from, least, most);
        rules.Between("to", to, least, most);
        rules.Positive("step", step, LargestStep);

        var countsThings = filled.Kind is not (StudyKind.Speed or StudyKind.Endurance);
        if (countsThings)
        {
            rules.Whole("from", from);
            rules.Whole("step", step);
        }

        if (from > to)
        {
            rules.Fail("to", Messages.StudyEmptyRange.With(from, to));
        }
        else if (step > 0 && (to - from) / step > StudyRequest.MostSteps)
        {
            rules.Fail("step", Messages.StudyTooManySteps.With(StudyRequest.MostSteps));
        }
    }

    private static (double Least, double Most) BoundsOf(StudyKind kind, Scenario scenario) =>
        kind switch
        {
            StudyKind.Speed => (-LargestSpeedChangeKmh, LargestSpeedChangeKmh),
            StudyKind.Endurance => (1, LongestEnduranceMinutes),
            StudyKind.Growth => (scenario.Sites.Count, Limits.Sites),
            _ => (1, Limits.Drones),
        };
}
