using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Benchmarks;

/// <summary>Whose first plan OR-Tools starts from.</summary>
internal enum PeerStart
{
    Own,
    Ours,
}

/// <summary>
/// The same problem for Google's routing solver: optional reload nodes for swaps, a span cost for the makespan, and
/// guided local search. Nodes are the sites, then copies of each center, then one depot that stands for the nearest
/// center.
/// </summary>
internal sealed class OrToolsRouting : IDisposable
{
    // Legs are rounded up. Coarser ticks refuse a warm start in which one sortie of hundreds fits by a hair.
    private const double TicksPerMinute = 1_000_000;

    // No limit in effect, and yet far from overflowing.
    private const long MostTicks = long.MaxValue / 1_000_000;
    private const int MakespanWeight = 100;
    private const int SpareReloadsPerCenter = 2;

    // Of its time, from its own start, for routing without batteries.
    private const double OpeningShare = 0.5;
    private const double MostFairShares = 1.5;

    private readonly Problem problem;
    private readonly int[] placeOfNode;
    private readonly RoutingIndexManager nodes;
    private readonly RoutingModel routing;

    /// <param name="start">The plan whose swaps say how many reloads it needs. With none, batteries never run out.</param>
    private OrToolsRouting(Problem problem, Solution? start)
    {
        this.problem = problem;
        var reloads = start is null ? [] : ReloadPlaces(problem, start);
        placeOfNode = [.. Enumerable.Range(0, problem.SiteCount), .. reloads, problem.AnyCenter];
        nodes = new RoutingIndexManager(placeOfNode.Length, problem.Drones.Length, Depot);
        routing = new RoutingModel(nodes);
        AddTime();
        if (start is null)
        {
            KeepSitesInRange();
            SpreadSites();
        }
        else if (BatteriesBind(problem, start))
        {
            AddBattery();
        }

        if (problem.Priority.Distinct().Count() > 1)
        {
            AddPriorities();
        }
    }

    private int Depot => placeOfNode.Length - 1;

    /// <summary>For cases with the paper's rules alone. Null if it ends without a valid plan.</summary>
    public static double? Solve(Scenario scenario, double seconds, PeerStart start)
    {
        var problem = new Problem(scenario);
        var first = FirstPlan.Build(problem, null, new Rng(1), default);
        var found = start == PeerStart.Ours ? SolveFrom(problem, first, seconds) : SolveAlone(problem, first, seconds);
        if (found is null)
        {
            return null;
        }

        var plan = PlanChecker.Check(scenario, problem.ToPlan(found));
        return plan.IsValid ? plan.MakespanMinutes : null;
    }

    public void Dispose()
    {
        routing.Dispose();
        nodes.Dispose();
    }

    private static long BatteryTicks(ModelTable model) => (long)(model.Battery * TicksPerMinute);

    /// <summary>The stops between a route's first take-off and its last landing.</summary>
    private static IEnumerable<int> InnerStops(int[] route) => route.Skip(1).SkipLast(1);

    /// <summary>
    /// Each center as often as the first plan swaps there, with some to spare. None if it never swaps.
    /// </summary>
    private static List<int> ReloadPlaces(Problem problem, Solution first)
    {
        var swaps = first.Stops.SelectMany(InnerStops).Where(place => !problem.IsSite(place)).ToList();
        if (swaps.Count == 0)
        {
            return [];
        }

        var reloads = new List<int>();
        foreach (var center in Enumerable.Range(problem.SiteCount, problem.CenterCount))
        {
            var copies = swaps.Count(swap => swap == center) + SpareReloadsPerCenter;
            reloads.AddRange(Enumerable.Repeat(center, copies));
        }

        return reloads;
    }

    /// <summary>A rule that cannot bind would only slow it.</summary>
    private static bool BatteriesBind(Problem problem, Solution plan) =>
        problem.Kinds.Any(kind => kind.Model.Battery < plan.Score.Makespan);

    private static RoutingSearchParameters Settings(double seconds)
    {
        var settings = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        settings.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        settings.TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds));
        return settings;
    }

    private static int[][]? SolveFrom(Problem problem, Solution start, double seconds)
    {
        using var peer = new OrToolsRouting(problem, start);
        var settings = Settings(seconds);
        peer.routing.CloseModelWithParameters(settings);
        var read = peer.routing.ReadAssignmentFromRoutes(peer.ToIndices(start), true);
        var result = read is null ? null : peer.routing.SolveFromAssignmentWithParameters(read, settings);
        return result is null ? null : peer.ToStops(result);
    }

    /// <summary>
    /// Its first-plan methods cannot place reloads, and mostly end with no plan. So where batteries bind, it first
    /// routes without them. Its routes are given their best swaps, and it goes on from there.
    /// </summary>
    /// <param name="ours">It only tells whether batteries bind.</param>
    private static int[][]? SolveAlone(Problem problem, Solution ours, double seconds)
    {
        if (!BatteriesBind(problem, ours))
        {
            return SolveWithoutBatteries(problem, seconds);
        }

        var opening = SolveWithoutBatteries(problem, OpeningShare * seconds);
        if (opening is null)
        {
            return null;
        }

        var routes = Array.ConvertAll(opening, stops => Array.FindAll(stops, problem.IsSite));
        var placer = new SwapPlacer(problem);
        if (problem.Drones.Zip(routes).Any(each => double.IsInfinity(placer.Place(each.First, each.Second))))
        {
            return null;
        }

        var start = placer.Complete(routes, urgentDeadline: double.PositiveInfinity);
        return SolveFrom(problem, start, (1 - OpeningShare) * seconds) ?? start.Stops;
    }

    private static int[][]? SolveWithoutBatteries(Problem problem, double seconds)
    {
        using var peer = new OrToolsRouting(problem, start: null);
        var settings = Settings(seconds);
        settings.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.LocalCheapestInsertion;
        var result = peer.routing.SolveWithParameters(settings);
        return result is null ? null : peer.ToStops(result);
    }

    /// <summary>Its first-plan methods do not see the makespan, and would give nearly all sites to one drone.</summary>
    private void SpreadSites()
    {
        var fairShare = (double)problem.SiteCount / problem.Drones.Length;
        var most = (long)Math.Ceiling(MostFairShares * fairShare);
        routing.AddConstantDimension(1, most + 1, true, "sites");

        // With that limit a first plan may get stuck. It may leave sites out, at a price that makes the search add them.
        var price = 10 * MakespanWeight * Math.Min(MostTicks, problem.Drones.Max(kind => BatteryTicks(kind.Model)));
        for (var site = 0; site < problem.SiteCount; site++)
        {
            routing.AddDisjunction([nodes.NodeToIndex(site)], price);
        }
    }

    private void KeepSitesInRange()
    {
        foreach (var (drone, kind) in problem.Drones.Index())
        {
            foreach (var site in Enumerable.Range(0, problem.SiteCount).Where(site => !kind.CanServe[site]))
            {
                routing.VehicleVar(nodes.NodeToIndex(site)).RemoveValue(drone);
            }
        }
    }

    private bool IsReload(int node) => node >= problem.SiteCount && node < Depot;

    /// <summary>For each drone, the callback that gives a node's inspection or reload and the leg after it.</summary>
    private int[] Transits(Func<ModelTable, long> reloadTicks)
    {
        var callbacks = new Dictionary<ModelTable, int>();
        foreach (var model in problem.Drones.Select(kind => kind.Model).Distinct())
        {
            var rows = placeOfNode.Select((_, node) => TransitsFrom(node, model, reloadTicks(model)));
            callbacks[model] = routing.RegisterTransitMatrix([.. rows]);
        }

        return [.. problem.Drones.Select(kind => callbacks[kind.Model])];
    }

    private long[] TransitsFrom(int node, ModelTable model, long reloadTicks)
    {
        var from = placeOfNode[node];
        var inspection = problem.IsSite(from) ? model.Inspection[from] : 0;
        var reload = IsReload(node) ? reloadTicks : 0;
        var minutes = placeOfNode.Select(to => model.Travel.Minutes(from, to) + inspection);
        return [.. minutes.Select(transit => (long)Math.Ceiling(TicksPerMinute * transit) + reload)];
    }

    private void AddTime()
    {
        var times = Transits(model => (long)(model.Swap * TicksPerMinute));
        foreach (var (drone, time) in times.Index())
        {
            routing.SetArcCostEvaluatorOfVehicle(time, drone);
        }

        routing.AddDimensionWithVehicleTransits(times, 0, MostTicks, true, "time");
        routing.GetMutableDimension("time").SetGlobalSpanCostCoefficient(MakespanWeight);
    }

    /// <summary>
    /// Every battery is empty at the largest one's size. A smaller one starts, and leaves each reload, that much nearer
    /// to it.
    /// </summary>
    private void AddBattery()
    {
        var empty = problem.Drones.Max(kind => BatteryTicks(kind.Model));
        var drains = Transits(model => -BatteryTicks(model));
        routing.AddDimensionWithVehicleTransits(drains, empty, empty, false, "battery");
        var battery = routing.GetMutableDimension("battery");
        foreach (var (drone, kind) in problem.Drones.Index())
        {
            battery.CumulVar(routing.Start(drone)).SetValue(empty - BatteryTicks(kind.Model));
        }

        for (var node = problem.SiteCount; node < Depot; node++)
        {
            var reload = nodes.NodeToIndex(node);
            battery.CumulVar(reload).SetValue(empty);
            routing.AddDisjunction([reload], 0);
        }
    }

    /// <summary>
    /// A dimension can only rise along a route, so pinning each site to its rank keeps priorities in order.
    /// </summary>
    private void AddPriorities()
    {
        routing.AddConstantDimensionWithSlack(0, problem.TopPriority, problem.TopPriority, true, "rank");
        var rank = routing.GetMutableDimension("rank");
        foreach (var (site, priority) in problem.Priority.Index())
        {
            rank.CumulVar(nodes.NodeToIndex(site)).SetValue(problem.TopPriority - priority);
        }
    }

    /// <summary>Each swap at a center takes the next unused copy of it.</summary>
    private long[][] ToIndices(Solution solution)
    {
        var nodesOfPlace = Enumerable.Range(0, placeOfNode.Length).GroupBy(node => placeOfNode[node]);
        var unused = nodesOfPlace.ToDictionary(group => group.Key, group => new Queue<int>(group));
        long TakeIndex(int place) => nodes.NodeToIndex(unused[place].Dequeue());
        return [.. solution.Stops.Select(route => InnerStops(route).Select(TakeIndex).ToArray())];
    }

    private int[][] ToStops(Assignment result) => [.. problem.Drones.Select((_, drone) => StopsOf(drone, result))];

    private int[] StopsOf(int drone, Assignment result)
    {
        var stops = new List<int>();
        var index = result.Value(routing.NextVar(routing.Start(drone)));
        while (!routing.IsEnd(index))
        {
            stops.Add(placeOfNode[nodes.IndexToNode(index)]);
            index = result.Value(routing.NextVar(index));
        }

        if (stops.Count == 0)
        {
            return [];
        }

        var model = problem.Drones[drone].Model;
        return [NearestCenter(model, stops[0]), .. stops, NearestCenter(model, stops[^1])];
    }

    private int NearestCenter(ModelTable model, int place)
    {
        var centers = Enumerable.Range(problem.SiteCount, problem.CenterCount);
        return centers.MinBy(center => model.Travel.Minutes(center, place));
    }
}
