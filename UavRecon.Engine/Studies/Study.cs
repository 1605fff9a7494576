using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

public static class Study
{
    /// <summary>
    /// Solves the points one by one as they are asked for. A cancel ends the sequence, and drops the point that it
    /// cut short.
    /// </summary>
    /// <exception cref="BadInputException">The request does not suit the scenario.</exception>
    public static IEnumerable<StudyStep> Run(
        Scenario scenario,
        StudyRequest request,
        int? threads = null,
        CancellationToken cancel = default
    )
    {
        BadInputException.ThrowIfAny(request.Validate(scenario));
        return Solve(scenario, request.WithDefaults(scenario), threads, cancel);
    }

    private static IEnumerable<StudyStep> Solve(
        Scenario scenario,
        StudyRequest request,
        int? threads,
        CancellationToken cancel
    )
    {
        var comparable = Comparable(scenario, request);
        var whatIfs = WhatIfs.Of(comparable, request);
        var bestPlans = new Plan?[whatIfs.Count];
        var seriesMeetingDeadline = new HashSet<string>();
        foreach (var (index, whatIf) in whatIfs.Index())
        {
            // The question is for the fewest drones, so more need not be tried.
            if (seriesMeetingDeadline.Contains(whatIf.Series))
            {
                continue;
            }

            var startFrom = whatIf.Neighbour is { } neighbour ? bestPlans[neighbour] : null;
            var options = OptionsFor(whatIf.Algorithm, request) with { Threads = threads, StartFrom = startFrom };
            var trials = TryEachSeed(whatIf.Scenario, options, request, cancel);
            if (cancel.IsCancellationRequested)
            {
                yield break;
            }

            var best = trials.FirstOrDefault()?.Plan;
            var point = WithSitesLeftOut(Summarise(whatIf, trials, request), scenario, comparable);
            bestPlans[index] = best?.ToPlan();
            if (request.Kind == StudyKind.Deadline && point.BestMinutes <= request.DeadlineMinutes)
            {
                seriesMeetingDeadline.Add(whatIf.Series);
            }

            yield return new StudyStep(point, best, (index + 1.0) / whatIfs.Count);
        }
    }

    /// <summary>
    /// Sites and surveys out of the present fleet's reach are left out. One that came into reach half way along a curve
    /// would make a better fleet look slower.
    /// </summary>
    private static Scenario Comparable(Scenario scenario, StudyRequest request)
    {
        var withoutPlan = PlanChecker.Check(scenario, new Plan([])).Unserved;
        var outOfReach = withoutPlan.Where(unserved => unserved.Cause != UnservedCause.LeftOut);
        var dropped = outOfReach.Select(unserved => unserved.Site).ToHashSet();
        var forMakespan = scenario with { Objective = Objective.Makespan };
        var inReach = forMakespan with
        {
            Sites = [.. scenario.Sites.Where(site => !dropped.Contains(site))],
            Surveys = SurveysInReach(scenario),
        };
        var hasNoWork = inReach is { Sites: [], Surveys: [] };
        return hasNoWork || request.Kind == StudyKind.Growth ? forMakespan : inReach;
    }

    private static List<Survey> SurveysInReach(Scenario scenario)
    {
        if (scenario.Surveys.Count == 0)
        {
            return [];
        }

        var atOnce = new SolveOptions
        {
            Iterations = 1,
            Threads = 1,
            MayOverrun = true,
        };
        var plan = Planner.Solve(scenario with { Sites = [] }, atOnce);
        return [.. plan.Surveys.Where(IsFinished).Select(coverage => coverage.Survey)];
    }

    private static bool IsFinished(SurveyCoverage coverage) => coverage.Cause is null or UnservedCause.InsideZone;

    private static bool IsComplete(Trial trial) => trial.Plan.Unserved.Count == 0 && trial.Plan.Surveys.All(IsFinished);

    private static StudyPoint WithSitesLeftOut(StudyPoint point, Scenario scenario, Scenario comparable)
    {
        var leftOut = scenario.Sites.Except(comparable.Sites).ToList();
        var lowestUrgent = scenario.LowestUrgentPriority();
        return point with
        {
            SitesLeftOut = leftOut.Count,
            SurveysLeftOut = scenario.Surveys.Count - comparable.Surveys.Count,
            PeopleLeftOut = leftOut.Sum(site => (long)site.TrappedPeople),
            UrgentMinutes = leftOut.Any(site => site.Priority >= lowestUrgent) ? null : point.UrgentMinutes,
        };
    }

    /// <summary>The paper's algorithms run as published, whatever the request's limits.</summary>
    private static SolveOptions OptionsFor(Algorithm algorithm, StudyRequest request)
    {
        var options = new SolveOptions { Algorithm = algorithm };
        if (options.IsFromPaper)
        {
            return options;
        }

        return options with
        {
            Seconds = request.Seconds,
            Iterations = request.Iterations,
        };
    }

    /// <summary>The best first; none where it cannot be planned at all, as with a speed of zero.</summary>
    private static List<Trial> TryEachSeed(
        Scenario scenario,
        SolveOptions options,
        StudyRequest request,
        CancellationToken cancel
    )
    {
        var trials = new List<Trial>();
        try
        {
            for (var run = 0; run < request.Seeds; run++)
            {
                var seeded = options with { Seed = request.Seed + run };
                var convergence = new Convergence();
                var plan = Planner.Solve(scenario, seeded with { MayOverrun = true }, convergence, cancel: cancel);
                trials.Add(new Trial(plan, convergence));
            }
        }
        catch (Exception error) when (error is BadInputException or OperationCanceledException)
        {
            return [];
        }

        var byOmission = trials.OrderBy(trial => Omission.Of(trial.Plan), Comparer<Omission>.Create(Omission.Compare));
        return [.. byOmission.ThenByDescending(IsComplete).ThenBy(trial => trial.Plan.MakespanMinutes)];
    }

    private static StudyPoint Summarise(WhatIf whatIf, List<Trial> trials, StudyRequest request)
    {
        var unserved = trials.Count == 0 ? whatIf.Scenario.Sites.Count : trials[0].Plan.Unserved.Count;
        var point = new StudyPoint(whatIf.Series, whatIf.X, whatIf.Note)
        {
            Unserved = unserved,
            SurveysUnfinished =
                whatIf.Scenario.Surveys.Count - (trials.FirstOrDefault()?.Plan.Surveys.Count(IsFinished) ?? 0),
            IsSpeedCapped = IsSpeedCapped(whatIf.Scenario),
        };
        if (trials.Count == 0 || !IsComplete(trials[0]))
        {
            return point;
        }

        var best = trials[0];
        var complete = trials.Where(IsComplete);
        var minutes = complete.Select(trial => trial.Plan.MakespanMinutes).ToList();
        return point with
        {
            BestMinutes = minutes[0],
            MeanMinutes = minutes.Average(),
            WorstMinutes = minutes[^1],
            DeviationMinutes = SampleDeviation(minutes),
            Seconds = trials.Average(trial => trial.Seconds),
            UrgentMinutes = best.Plan.UrgentSeenMinutes,
            Proved = best.Plan.ProvedOptimal,
            Curve = request.Kind == StudyKind.Algorithms ? best.Curve : [],
        };
    }

    private static bool IsSpeedCapped(Scenario scenario) =>
        scenario.Drones.Select(scenario.ModelOf).Any(model => MissionLimits.Of(model).Slows(model.SpeedKmh));

    private static double SampleDeviation(List<double> values)
    {
        var mean = values.Average();
        var squares = values.Sum(value => Math.Pow(value - mean, 2));
        return Math.Sqrt(squares / Math.Max(1, values.Count - 1));
    }

    /// <summary>One run of one point.</summary>
    private sealed record Trial(CheckedPlan Plan, Convergence Convergence)
    {
        public double Seconds => Convergence.Newest!.Elapsed.TotalSeconds;

        /// <summary>Drawn on to the end of the run.</summary>
        public CurvePoint[] Curve => [.. Convergence.Points, new CurvePoint(Seconds, Plan.MakespanMinutes)];
    }
}
