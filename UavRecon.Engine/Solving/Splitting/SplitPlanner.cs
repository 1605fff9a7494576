using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>
/// Plans with shared inspections, in rounds. The first cuts only what no sortie can hold. Each later one cuts the best
/// plan's long visits anew, searches from there, and is kept if its splits gain real time.
/// </summary>
internal sealed class SplitPlanner
{
    // An inspection is worth cutting from this share of a battery, or of the makespan if that is shorter.
    private const double LongShare = 0.1;

    // The first round's share of the budget, where none and where all of the inspecting is in long visits.
    private const double MostFirstShare = 0.9;
    private const double LeastFirstShare = 0.1;

    // Rounds times visits. A small case gains from many cuts, and a large one from a long search.
    private const int VisitRounds = 1_500;
    private const int MostRounds = 20;
    private const int IdleRoundsToSettle = 6;

    // Below this a round's set-up is all that it does.
    private const double LeastRoundSeconds = 0.05;

    private readonly Scenario scenario;
    private readonly Cutter cutter;
    private readonly SolveOptions options;
    private readonly Budget budget;
    private readonly SplitProgress progress;
    private readonly SplitRanking ranking;
    private readonly ShareTidier tidier;
    private readonly CancellationToken cancel;

    public SplitPlanner(
        Scenario scenario,
        SolveOptions options,
        Budget budget,
        IProgress<SolveProgress>? listener,
        CancellationToken cancel
    )
    {
        this.scenario = scenario;
        this.options = options;
        this.budget = budget;
        this.cancel = cancel;
        cutter = new Cutter(scenario, cancel);
        progress = new SplitProgress(budget, listener, options.IsStrictOnBounds);
        ranking = new SplitRanking(cutter);
        tidier = new ShareTidier(ranking);
    }

    public CheckedPlan Solve()
    {
        var (pieces, start) = cutter.AsNeeded(options.StartFrom);
        var first = Check(pieces.Join(WholeVisitPlanner.FirstPlanOf(pieces.ToScenario(), start, options.Seed, cancel)));
        var bound = new SplitBound(scenario, first, cancel);
        progress.Bound = bound;

        var longSites = options.IsFromPaper ? [] : LongSites(first);
        var firstShare = longSites.Count == 0 ? 1 : FirstRoundShare(longSites);
        var best = FirstRound(pieces, start, firstShare, first, bound.Trees);
        if (longSites.Count > 0)
        {
            best = LaterRounds(best, longSites, firstShare);
        }

        progress.Show(best);
        return best.WithOwnBound(progress.LowerBound, options.IsStrictOnBounds);
    }

    private CheckedPlan FirstRound(Pieces pieces, Plan start, double until, CheckedPlan first, TreeBound trees)
    {
        progress.StartRound(plan => Check(pieces.Join(plan)));
        var found = Search(pieces, options with { StartFrom = start }, until, trees);
        if (found is null)
        {
            return first;
        }

        // The paper's algorithms are there to be compared, so their plans stay as they are.
        if (options.IsFromPaper)
        {
            return found;
        }

        found = tidier.Tidy(found);
        var best = ranking.Beats(first, found) ? first : found;
        progress.Show(best);
        return best;
    }

    private CheckedPlan LaterRounds(CheckedPlan best, List<Site> longSites, double firstShare)
    {
        var rng = new Rng(options.Seed, -100);
        var rounds = RoundsFor(best, firstShare);
        var wakingRound = HasIdleDrone(best) ? 1 : 0;
        var idle = 0;
        for (var round = 1; round <= rounds; round++)
        {
            var until = double.Lerp(firstShare, 1, (double)round / rounds);
            if (budget.Spent(progress.Iterations) >= (round == wakingRound ? 1 : until))
            {
                continue;
            }

            var (pieces, start) = cutter.Anew(best, SitesToCut(best, longSites, round, rng), rng);
            progress.StartRound(join: null);
            var roundOptions = options with
            {
                StartFrom = round == wakingRound ? WithWorkForAll(start) : start,
                Algorithm = Algorithm.Search,
                Seed = options.Seed + round,
            };
            var found = Search(pieces, roundOptions, until, trees: null) is { } plan ? tidier.Tidy(plan) : best;
            idle++;
            if (ranking.Beats(found, best))
            {
                best = found;
                idle = 0;
                progress.Show(best);
            }

            if (budget.MayStopEarly && idle >= IdleRoundsToSettle)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Null if the run was cancelled before the round had a plan.</summary>
    private CheckedPlan? Search(Pieces pieces, SolveOptions roundOptions, double until, TreeBound? trees)
    {
        try
        {
            var roundBudget = budget.Until(until, progress.Iterations);
            var planner = new WholeVisitPlanner(roundOptions, roundBudget, cancel)
            {
                Bound = new RisingBound(trees, sorties: null),
            };
            return Check(pieces.Join(planner.Solve(pieces.ToScenario(), progress).ToPlan()));
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>
    /// Those already split, and by turns all long ones or a few. Many new splits at once seldom all earn their place.
    /// </summary>
    private static HashSet<Site> SitesToCut(CheckedPlan best, List<Site> longSites, int round, Rng rng)
    {
        var chosen = ShareTidier.SharedSites(best).ToHashSet();
        if (round % 4 == 1)
        {
            chosen.UnionWith(longSites);
            return chosen;
        }

        var lastRoute = best.Routes.MaxBy(route => route.Minutes)!;
        var onLastRoute = lastRoute.Sites.Intersect(longSites).ToList();
        chosen.Add(rng.Pick(longSites));
        if (onLastRoute.Count > 0)
        {
            chosen.Add(rng.Pick(onLastRoute));
        }

        return chosen;
    }

    /// <summary>
    /// Gives each idle drone the later half of the fullest route. The search seldom wakes one by itself, since a single
    /// piece does not pay for the flight.
    /// </summary>
    private static Plan WithWorkForAll(Plan overPieces)
    {
        var stops = overPieces.Routes.Select(route => route.Stops.ToList()).ToList();
        foreach (var idle in stops.FindAll(route => route.Count == 0))
        {
            var fullest = stops.MaxBy(route => route.Count)!;
            var half = fullest.Count / 2;
            idle.AddRange(fullest[^half..]);
            fullest.RemoveRange(fullest.Count - half, half);
        }

        return new Plan([.. overPieces.Routes.Zip(stops, (route, ids) => new Route(route.Drone, ids))]);
    }

    private static bool HasIdleDrone(CheckedPlan plan) => plan.Routes.Any(route => !route.Sites.Any());

    private int RoundsFor(CheckedPlan plan, double firstShare)
    {
        var visits = Math.Max(1, plan.Routes.Sum(route => route.Sites.Count()));
        var byTime = (1 - firstShare) * budget.Seconds / LeastRoundSeconds;
        return (int)Math.Clamp(Math.Min(VisitRounds / visits, byTime ?? MostRounds), 1, MostRounds);
    }

    private List<Site> LongSites(CheckedPlan first)
    {
        var flights = scenario
            .Drones.DistinctBy(drone => drone.Model)
            .Select(drone => SortieModel.Of(scenario, drone))
            .ToList();
        var minutesLeft = first.MakespanMinutes - scenario.Drones.Min(drone => drone.AvailableFromMinutes);
        return
        [
            .. cutter.Splittable.Where(site => cutter.MustBeSplit(site) || flights.Any(flight => IsLong(site, flight))),
        ];

        bool IsLong(Site site, SortieModel flight) =>
            flight.Inspection(site).Minutes >= LongShare * Math.Min(flight.UsableBattery, minutesLeft);
    }

    /// <summary>
    /// The longer the long visits are, and the more of the work they hold, the sooner the cutting starts.
    /// </summary>
    private double FirstRoundShare(List<Site> longSites)
    {
        var flight = SortieModel.Of(scenario, scenario.Drones[0]);
        var all = scenario.Sites.Sum(site => flight.Inspection(site).Minutes);
        var weight = longSites.Sum(site => Weight(flight.Inspection(site))) / Math.Max(all, 1e-9);
        return double.Lerp(MostFirstShare, LeastFirstShare, weight);

        double Weight(Cost inspection) =>
            inspection.Minutes * Math.Min(1, 2 * inspection.Battery / flight.UsableBattery);
    }

    private CheckedPlan Check(Plan plan) => Incumbent.CheckOwn(scenario, plan);
}
