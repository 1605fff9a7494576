using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

public static class Study
{
    /// <summary>Solves the points one by one as they are asked for. A cancel ends the sequence, and drops the point that it cut short.</summary>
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

    /// <summary>
    /// Sites out of the present fleet's reach are left out. One that came into reach half way along a curve
    /// would make a better fleet look slower.
    /// </summary>
    private static Scenario Comparable(Scenario scenario, StudyRequest request)
    {
        var beyond = PlanChecker
            .Check(scenario, new Plan([]))
            .Unserved.Where(site => site.Cause != UnservedCause.LeftOut)
            .Select(site => site.Site)
            .ToHashSet();
        var keepAll = beyond.Count == scenario.Sites.Count || request.Kind == StudyKind.Growth;
        return scenario with
        {
            Objective = Objective.Makespan,
            Sites = [.. scenario.Sites.Where(site => keepAll || !beyond.Contains(site))],
        };
    }

    private static IEnumerable<StudyStep> Solve(
        Scenario scenario,
        StudyRequest request,
        int? threads,
        CancellationToken cancel
    )
    {
        var whatIfs = WhatIfs.Of(Comparable(scenario, request), request);
        var (plans, answered) = (new Plan?[whatIfs.Count], new HashSet<string>());
        foreach (var (index, whatIf) in whatIfs.Index().Where(entry => !answered.Contains(entry.Item.Series)))
        {
            var options = new SolveOptions
            {
                Algorithm = whatIf.Algorithm,
                Threads = threads,
                StartFrom = whatIf.Neighbour is { } neighbour ? plans[neighbour] : null,
            };
            var runs = Trials(
                whatIf.Scenario,
                options.IsFromPaper
                    ? options
                    : options with
                    {
                        Seconds = request.Seconds,
                        Iterations = request.Iterations,
                    },
                request,
                cancel
            );
            if (cancel.IsCancellationRequested)
            {
                yield break;
            }

            var best = runs.Count == 0 ? null : runs[0].Plan;
            var point = Summarise(whatIf, runs, request);
            plans[index] = best?.ToPlan();
            if (request.Kind == StudyKind.Deadline && point.BestMinutes <= request.DeadlineMinutes)
            {
                answered.Add(whatIf.Series);
            }

            yield return new StudyStep(point, best, (index + 1.0) / whatIfs.Count);
        }
    }

    /// <summary>The best first; none where it cannot be planned at all, as with a speed of zero.</summary>
    private static List<(CheckedPlan Plan, Convergence Course)> Trials(
        Scenario scenario,
        SolveOptions options,
        StudyRequest request,
        CancellationToken cancel
    )
    {
        try
        {
            return
            [
                .. Enumerable
                    .Range(0, request.Seeds!.Value)
                    .Select(run =>
                    {
                        var course = new Convergence();
                        return (
                            Plan: Planner.Solve(
                                scenario,
                                options with
                                {
                                    Seed = request.Seed + run,
                                },
                                course,
                                cancel: cancel
                            ),
                            course
                        );
                    })
                    .OrderBy(run => (run.Plan.Unserved.Count, run.Plan.MakespanMinutes)),
            ];
        }
        catch (Exception error) when (error is BadInputException or OperationCanceledException)
        {
            return [];
        }
    }

    private static StudyPoint Summarise(
        WhatIf whatIf,
        List<(CheckedPlan Plan, Convergence Course)> runs,
        StudyRequest request
    )
    {
        var point = new StudyPoint(whatIf.Series, whatIf.X, whatIf.Note)
        {
            Unserved = runs.Count == 0 ? whatIf.Scenario.Sites.Count : runs[0].Plan.Unserved.Count,
        };
        if (point.Unserved > 0)
        {
            return point;
        }

        var minutes = runs.Where(run => run.Plan.Unserved.Count == 0).Select(run => run.Plan.MakespanMinutes).ToList();
        var (best, course) = runs[0];
        return point with
        {
            BestMinutes = minutes[0],
            MeanMinutes = minutes.Average(),
            WorstMinutes = minutes[^1],
            DeviationMinutes = Math.Sqrt(
                minutes.Sum(value => Math.Pow(value - minutes.Average(), 2)) / Math.Max(1, minutes.Count - 1)
            ),
            Seconds = runs.Average(run => run.Course.Newest!.Elapsed.TotalSeconds),
            UrgentMinutes = best.UrgentSeenMinutes,
            Proved = best.ProvedOptimal,
            Curve =
                request.Kind == StudyKind.Algorithms
                    ? [.. course.Points, new CurvePoint(course.Newest!.Elapsed.TotalSeconds, minutes[0])]
                    : [],
        };
    }
}
