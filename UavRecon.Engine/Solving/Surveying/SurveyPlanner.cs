using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Splitting;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// Plans a scenario with surveys. Stand-ins settle the layout, and annealing then moves borders, patches and sites
/// with every swap placed exactly.
/// </summary>
internal sealed class SurveyPlanner
{
    // The share of the budget for the stand-ins, where none and where all of the work is at sites.
    private const double LeastLayoutShare = 0.25;
    private const double MostLayoutShare = 0.85;

    private readonly Scenario scenario;
    private readonly SolveOptions options;
    private readonly CancellationToken cancel;
    private readonly WorkBoard board;
    private readonly StandIns standIns;

    public SurveyPlanner(Scenario scenario, SolveOptions options, CancellationToken cancel)
    {
        this.scenario = scenario;
        this.options = options;
        this.cancel = cancel;
        board = new WorkBoard(scenario, LayLanes(), cancel);
        standIns = new StandIns(board);
    }

    private int Threads => options.Threads ?? Environment.ProcessorCount;

    private Plan? Earlier =>
        options.StartFrom is { } plan && plan.Routes.Any(route => route.Stops.Count > 0) ? plan : null;

    public CheckedPlan Solve(Budget budget, IProgress<SolveProgress>? listener)
    {
        var progress = new SurveyProgress(board, budget, listener);
        var kept = Earlier is { } earlier ? DealFrom(earlier) : null;
        var start = Better(kept, DealOf(FirstPlanOf(standIns.Scenario, new Plan([]))));
        progress.Offer(start);
        progress.FindBound();

        // An earlier plan that is still the better start has a layout already.
        if (start != kept && LayOut(budget, progress) is { } laidOut)
        {
            start = Better(start, laidOut);
            progress.Offer(start);
        }

        // Without a time limit the plan must not depend on which others happened to be shown.
        progress.Offer(Anneal(start, budget.Until(1, progress.Iterations), progress), isForced: !budget.IsTimed);
        progress.FindBound();
        return progress.Finish(Earlier is null ? null : PlanChecker.Check(scenario, Earlier), options.IsStrictOnBounds);
    }

    /// <summary>The earlier routes as far as they can still be flown, with only the loose work put in.</summary>
    public CheckedPlan Mend(Plan earlier)
    {
        var progress = new SurveyProgress(board, new Budget(null, null, TimeProvider.System, cancel), listener: null);
        progress.Offer(DealFrom(earlier));
        return progress.Best;
    }

    private List<Stretch> LayLanes()
    {
        var surveys = scenario.Surveys;
        var lanes = new Stretch[surveys.Count][];
        var threads = Math.Min(Threads, surveys.Count);
        SolverThreads.Run(threads, thread =>
        {
            for (var index = thread; index < surveys.Count; index += threads)
            {
                cancel.ThrowIfCancellationRequested();
                var survey = surveys[index];
                lanes[index] = [.. LaneLayout.Of(scenario, survey).Select(lane => new Stretch(survey, lane))];
            }
        });
        return [.. lanes.SelectMany(ofSurvey => ofSurvey)];
    }

    private Deal Better(Deal? one, Deal other) => one is null || other.Beats(one, scenario.Objective) ? other : one;

    private Deal DealOf(Plan overStandIns) => Dealer.Deal(board, standIns.JobsOf(overStandIns), looseVisits: []);

    private Deal DealFrom(Plan earlier)
    {
        var sitesAlone = (scenario with { Surveys = [] }).InAirspaceOf(scenario);
        var (jobs, loose) = EarlierJobs.Of(board, earlier, standIns.JobsOf(FirstPlanOf(sitesAlone, earlier)));
        return Dealer.Deal(board, jobs, loose);
    }

    private Plan FirstPlanOf(Scenario ofSites, Plan earlier)
    {
        if (!ofSites.SplitInspections)
        {
            return WholeVisitPlanner.FirstPlanOf(ofSites, earlier, options.Seed, cancel);
        }

        var (pieces, start) = new Cutter(ofSites, cancel).AsNeeded(earlier);
        return pieces.Join(WholeVisitPlanner.FirstPlanOf(pieces.ToScenario(), start, options.Seed, cancel));
    }

    /// <summary>
    /// Null for one survey alone, which has no layout to find, and if its time has gone in setting up.
    /// </summary>
    private Deal? LayOut(Budget budget, SurveyProgress progress)
    {
        var share = double.Lerp(LeastLayoutShare, MostLayoutShare, standIns.SiteShare);
        var hasOneLayout = scenario is { Sites: [], Surveys: [_], CommandCenters: [_] };
        if (hasOneLayout || budget.Spent(iterationsDone: 1) >= share)
        {
            return null;
        }

        try
        {
            var searchOnly = options with { StartFrom = null, Algorithm = Algorithm.Search };
            var watcher = new LayoutWatcher(progress, DealOf);
            var found = Planner.SolveSites(standIns.Scenario, searchOnly, budget.Until(share, 0), watcher, cancel);
            return DealOf(found.ToPlan());
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Threads do not share what they find, so that a run can be repeated.</summary>
    private Deal Anneal(Deal start, Budget budget, SurveyProgress progress)
    {
        var found = new Deal[Threads];
        SolverThreads.Run(found.Length, thread =>
        {
            var search = new RosterSearch(board, start.Jobs, new Rng(options.Seed, thread + 1), budget, found.Length);
            search.Run(iterations => progress.Count(iterations, BestOf(search)));
            found[thread] = BestOf(search);
        });
        return found.Aggregate(Better);

        Deal BestOf(RosterSearch search) => start with { Jobs = search.Best, Standing = search.Standing };
    }
}
