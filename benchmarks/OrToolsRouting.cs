using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Benchmarks;

/// <summary>
/// The same problem for Google's routing solver: optional reload nodes for swaps, a span cost for the makespan, and guided
/// local search. Nodes are the sites, then copies of each center, then one depot that stands for the nearest center.
/// </summary>
internal sealed class OrToolsRouting : IDisposable
{
    // Legs are rounded up. Coarser ticks refuse a warm start in which one sortie of hundreds fits by a hair.
    private const double TicksPerMinute = 1_000_000;

    private readonly Problem problem;
    private readonly int[] placeOf;
    private readonly RoutingIndexManager nodes;
    private readonly RoutingModel routing;

    private OrToolsRouting(Problem problem, Solution first)
    {
        this.problem = problem;
        var swaps = first
            .Stops.SelectMany(route => route.Skip(1).SkipLast(1))
            .Where(place => !problem.IsSite(place))
            .ToList();
        var reloads = Enumerable
            .Range(problem.SiteCount, problem.CenterCount)
            .SelectMany(center =>
                Enumerable.Repeat(center, swaps.Count == 0 ? 0 : swaps.Count(swap => swap == center) + 2)
            );
        placeOf = [.. Enumerable.Range(0, problem.SiteCount), .. reloads, problem.AnyCenter];
        nodes = new RoutingIndexManager(placeOf.Length, problem.Drones.Length, placeOf.Length - 1);
        routing = new RoutingModel(nodes);
        AddTime();

        // A rule that cannot bind would only slow it.
        if (swaps.Count > 0 || problem.Kinds.Any(kind => kind.Model.Battery < first.Score.Makespan))
        {
            AddBattery(full: problem.Drones.Max(kind => (long)(kind.Model.Battery * TicksPerMinute)));
        }

        if (problem.Priority.Distinct().Count() > 1)
        {
            AddPriorities();
        }
    }

    /// <summary>For cases with the paper's rules alone. Null if it ends without a valid plan.</summary>
    public static (double? Minutes, bool WarmStarted) Solve(Scenario scenario, double seconds)
    {
        var (watch, problem) = (Stopwatch.StartNew(), new Problem(scenario));
        var first = FirstPlan.Build(problem, null, new Rng(1), default);
        using var peer = new OrToolsRouting(problem, first);
        var settings = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        settings.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        settings.TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds));
        peer.routing.CloseModelWithParameters(settings);

        // Read first and copied: a search that has run out of time leaves the model unable to read one, and reuses the object.
        var ours = peer.routing.ReadAssignmentFromRoutes(peer.ToIndices(first), true) is { } read
            ? peer.routing.solver().MakeAssignment(read)
            : null;
        var opening = settings.Clone();
        (opening.SolutionLimit, opening.TimeLimit) = (1, Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds / 10)));
        var own = peer.routing.SolveWithParameters(opening);

        // Its own first plan may put every site on one drone, which its moves take long to undo. It gets ours if that is better.
        var warm = ours is not null && (own is null || peer.Makespan(own) > first.Score.Makespan);
        var start = warm ? ours : own;

        // On thousands of sites its opening overruns the limit by minutes. The search still gets half the time.
        settings.TimeLimit = Duration.FromTimeSpan(
            TimeSpan.FromSeconds(Math.Max(seconds / 2, seconds - watch.Elapsed.TotalSeconds))
        );
        var result = start is null ? null : peer.routing.SolveFromAssignmentWithParameters(start, settings);
        var plan = result is null ? null : PlanChecker.Check(scenario, problem.ToPlan(peer.ToStops(result)));
        return (plan?.IsValid == true ? plan.MakespanMinutes : null, warm);
    }

    public void Dispose()
    {
        routing.Dispose();
        nodes.Dispose();
    }

    private double Makespan(Assignment result) => Solution.Of(problem, ToStops(result)).Score.Makespan;

    private bool IsReload(int node) => node >= problem.SiteCount && node < placeOf.Length - 1;

    /// <summary>For each drone, the callback that gives a node's inspection or reload and the leg after it.</summary>
    private int[] Transits(Func<ModelTable, long> leavingReload)
    {
        long[] From(ModelTable model, int from, int node) =>
            [
                .. placeOf.Select(to =>
                    (long)
                        Math.Ceiling(
                            TicksPerMinute
                                * (model.Travel.Minutes(from, to) + (problem.IsSite(from) ? model.Inspection[from] : 0))
                        ) + (IsReload(node) ? leavingReload(model) : 0)
                ),
            ];
        var byModel = problem
            .Drones.Select(kind => kind.Model)
            .Distinct()
            .ToDictionary(
                model => model,
                model => routing.RegisterTransitMatrix([.. placeOf.Select((from, node) => From(model, from, node))])
            );
        return [.. problem.Drones.Select(kind => byModel[kind.Model])];
    }

    private void AddTime()
    {
        var times = Transits(model => (long)(model.Swap * TicksPerMinute));
        foreach (var (drone, time) in times.Index())
        {
            routing.SetArcCostEvaluatorOfVehicle(time, drone);
        }

        routing.AddDimensionWithVehicleTransits(times, 0, long.MaxValue / 1_000_000, true, "time");
        routing.GetMutableDimension("time").SetGlobalSpanCostCoefficient(100);
    }

    /// <summary>Every battery is empty at <paramref name="full"/>. A smaller one starts, and leaves each reload, that much nearer to it.</summary>
    private void AddBattery(long full)
    {
        static long Own(ModelTable model) => (long)(model.Battery * TicksPerMinute);
        routing.AddDimensionWithVehicleTransits(Transits(model => -Own(model)), full, full, false, "battery");
        var battery = routing.GetMutableDimension("battery");
        foreach (var (drone, kind) in problem.Drones.Index())
        {
            battery.CumulVar(routing.Start(drone)).SetValue(full - Own(kind.Model));
        }

        foreach (var reload in Enumerable.Range(0, placeOf.Length).Where(IsReload).Select(nodes.NodeToIndex))
        {
            battery.CumulVar(reload).SetValue(full);
            routing.AddDisjunction([reload], 0);
        }
    }

    /// <summary>A dimension can only rise along a route, so pinning each site to its rank keeps priorities in order.</summary>
    private void AddPriorities()
    {
        routing.AddConstantDimensionWithSlack(0, problem.TopPriority, problem.TopPriority, true, "rank");
        foreach (var (site, priority) in problem.Priority.Index())
        {
            routing
                .GetMutableDimension("rank")
                .CumulVar(nodes.NodeToIndex(site))
                .SetValue(problem.TopPriority - priority);
        }
    }

    private long[][] ToIndices(Solution solution)
    {
        var unused = placeOf
            .Index()
            .GroupBy(node => node.Item)
            .ToDictionary(place => place.Key, place => new Queue<int>(place.Select(node => node.Index)));
        return
        [
            .. solution.Stops.Select(route =>
                route.Skip(1).SkipLast(1).Select(place => nodes.NodeToIndex(unused[place].Dequeue())).ToArray()
            ),
        ];
    }

    private int[][] ToStops(Assignment result) =>
        [
            .. problem.Drones.Select(
                (kind, drone) =>
                {
                    var stops = new List<int>();
                    for (
                        var index = result.Value(routing.NextVar(routing.Start(drone)));
                        !routing.IsEnd(index);
                        index = result.Value(routing.NextVar(index))
                    )
                    {
                        stops.Add(placeOf[nodes.IndexToNode(index)]);
                    }

                    int Nearest(int place) =>
                        Enumerable
                            .Range(problem.SiteCount, problem.CenterCount)
                            .MinBy(center => kind.Model.Travel.Minutes(center, place));
                    return stops.Count == 0 ? [] : (int[])[Nearest(stops[0]), .. stops, Nearest(stops[^1])];
                }
            ),
        ];
}
