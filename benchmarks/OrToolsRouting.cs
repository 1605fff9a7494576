using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Benchmarks;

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

    private readonly Problem problem;
    private readonly int[] placeOfNode;
    private readonly RoutingIndexManager nodes;
    private readonly RoutingModel routing;

    private OrToolsRouting(Problem problem, Solution first)
    {
        this.problem = problem;
        var reloads = ReloadPlaces(problem, first);
        placeOfNode = [.. Enumerable.Range(0, problem.SiteCount), .. reloads, problem.AnyCenter];
        nodes = new RoutingIndexManager(placeOfNode.Length, problem.Drones.Length, Depot);
        routing = new RoutingModel(nodes);
        AddTime();

        // A rule that cannot bind would only slow it.
        if (reloads.Count > 0 || problem.Kinds.Any(kind => kind.Model.Battery < first.Score.Makespan))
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
    public static (double? Minutes, bool WarmStarted) Solve(Scenario scenario, double seconds)
    {
        var watch = Stopwatch.StartNew();
        var problem = new Problem(scenario);
        var first = FirstPlan.Build(problem, null, new Rng(1), default);
        using var peer = new OrToolsRouting(problem, first);
        var settings = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        settings.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        settings.TimeLimit = Limit(seconds);
        peer.routing.CloseModelWithParameters(settings);

        var (start, warmStarted) = peer.ChooseStart(first, settings, seconds / 10);
        if (start is null)
        {
            return (null, warmStarted);
        }

        // On thousands of sites its opening overruns the limit by minutes. The search still gets half the time.
        var secondsLeft = seconds - watch.Elapsed.TotalSeconds;
        settings.TimeLimit = Limit(Math.Max(seconds / 2, secondsLeft));
        var result = peer.routing.SolveFromAssignmentWithParameters(start, settings);
        if (result is null)
        {
            return (null, warmStarted);
        }

        var plan = PlanChecker.Check(scenario, problem.ToPlan(peer.ToStops(result)));
        return (plan.IsValid ? plan.MakespanMinutes : null, warmStarted);
    }

    public void Dispose()
    {
        routing.Dispose();
        nodes.Dispose();
    }

    private static Duration Limit(double seconds) => Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds));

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

    /// <summary>
    /// Its own first plan may put every site on one drone, which its moves take long to undo. It gets ours if that is
    /// better.
    /// </summary>
    private (Assignment? Start, bool IsOurs) ChooseStart(
        Solution first,
        RoutingSearchParameters settings,
        double seconds
    )
    {
        // Ours is read first and copied: a search that has run out of time leaves the model unable to read one,
        // and reuses the object.
        var read = routing.ReadAssignmentFromRoutes(ToIndices(first), true);
        var ours = read is null ? null : routing.solver().MakeAssignment(read);

        var opening = settings.Clone();
        opening.SolutionLimit = 1;
        opening.TimeLimit = Limit(seconds);
        var own = routing.SolveWithParameters(opening);

        var oursIsBetter = ours is not null && (own is null || Makespan(own) > first.Score.Makespan);
        return (oursIsBetter ? ours : own, oursIsBetter);
    }

    private double Makespan(Assignment result) => Solution.Of(problem, ToStops(result)).Score.Makespan;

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
