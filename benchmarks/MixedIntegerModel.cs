using Google.OrTools.Sat;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Benchmarks;

/// <summary>
/// The paper's equations 1 to 15 as docs/model.md reads them, for CP-SAT. Times are whole ticks, and each big-M
/// constraint is an implication. Places are numbered with the sites (C) first, then the centers (O).
/// </summary>
internal sealed class MixedIntegerModel
{
    public const double TicksPerMinute = 100_000;

    private readonly CpModel model = new();
    private readonly Scenario scenario;
    private readonly Place[] places;
    private readonly int[] sites,
        centers;
    private readonly long horizon;

    /// <param name="horizonMinutes">Any plan's makespan. It bounds the times and the number of sorties.</param>
    private MixedIntegerModel(Scenario scenario, double horizonMinutes)
    {
        (this.scenario, places, horizon) = (
            scenario,
            [.. scenario.Sites, .. scenario.CommandCenters],
            Ticks(horizonMinutes + 0.01)
        );
        (sites, centers) = (
            [.. Enumerable.Range(0, scenario.Sites.Count)],
            [.. Enumerable.Range(scenario.Sites.Count, scenario.CommandCenters.Count)]
        );
    }

    /// <summary>The optimal makespan in minutes; null if it was not proved in time.</summary>
    public static double? Solve(Scenario scenario, double horizonMinutes, double seconds)
    {
        var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant($"max_time_in_seconds:{seconds} num_workers:8"),
        };
        return solver.Solve(new MixedIntegerModel(scenario, horizonMinutes).Build()) == CpSolverStatus.Optimal
            ? solver.ObjectiveValue / TicksPerMinute
            : null;
    }

    private static long Ticks(double minutes) => (long)Math.Round(minutes * TicksPerMinute);

    private CpModel Build()
    {
        // (1) Z = min max T_f: the objective is the last landing.
        var makespan = model.NewIntVar(0, horizon, "Z");
        model.Minimize(makespan);
        var fleet = scenario.Drones.Select(drone => AddDrone(scenario.ModelOf(drone), makespan)).ToList();

        // (2) Each site is inspected in exactly one sortie of one drone.
        Array.ForEach(sites, i =>
            model.AddExactlyOne(fleet.SelectMany(sorties => sorties).Select(sortie => sortie.Inspects[i]))
        );
        return model;
    }

    private List<SortieVariables> AddDrone(DroneModel drone, IntVar makespan)
    {
        // Two sorties in a row that fit one battery could be one, so an optimum needs no more than these.
        var most = (2 * (int)(horizon / Ticks(scenario.UsableMinutes(drone)))) + 1;
        var sorties = Enumerable.Range(0, most).Select(_ => AddSortie(drone)).ToList();
        foreach (var (n, later) in sorties.Index().Skip(1))
        {
            // (14) n_f counts the sorties flown. They come first, and each takes off where the one before landed.
            Array.ForEach(centers, o =>
                model.AddImplication(later.TakesOff[o - sites.Length], sorties[n - 1].Lands[o - sites.Length])
            );
        }

        // (4) Priority never rises. The paper states it between neighbours; its text and Table 4 hold it across swaps too.
        foreach (
            var (i, j) in sites
                .SelectMany(i => sites.Select(j => (i, j)))
                .Where(pair => scenario.Sites[pair.i].Priority < scenario.Sites[pair.j].Priority)
        )
        {
            foreach (var (n, sortie) in sorties.Index())
            {
                model.Add(sortie.Flies[i, j] == 0);
                sorties[(n + 1)..]
                    .ForEach(later => model.AddBoolOr([sortie.Inspects[i].Not(), later.Inspects[j].Not()]));
            }
        }

        // (10) T_f is all flying and inspecting, plus a swap before each sortie but the first.
        var swaps = LinearExpr.Sum(sorties.Skip(1).SelectMany(sortie => sortie.TakesOff));
        model.Add(
            LinearExpr.Sum(sorties.Select(sortie => sortie.Duration)) + (Ticks(drone.SwapMinutes) * swaps) <= makespan
        );
        return sorties;
    }

    private SortieVariables AddSortie(DroneModel drone)
    {
        // (15) x (inspects) and y (flies) are binary. Taking off and landing get their own, since a sortie may end at another center.
        BoolVar[] Binaries(int count) => [.. Enumerable.Range(0, count).Select(_ => model.NewBoolVar(""))];
        var (x, takesOff, lands, y) = (
            Binaries(sites.Length),
            Binaries(centers.Length),
            Binaries(centers.Length),
            new BoolVar[places.Length, places.Length]
        );
        var all = Enumerable.Range(0, places.Length).ToArray();
        var arcs = all.SelectMany(i => all.Where(j => j != i).Select(j => (i, j))).ToList();
        arcs.ForEach(arc => y[arc.i, arc.j] = model.NewBoolVar(""));
        LinearExpr Out(int i) => LinearExpr.Sum(all.Where(j => j != i).Select(j => y[i, j]));
        LinearExpr In(int j) => LinearExpr.Sum(all.Where(i => i != j).Select(i => y[i, j]));

        foreach (var i in sites)
        {
            // (3) Legs touch only sites that the sortie inspects, and (6) what flies into a site flies out of it.
            model.Add(In(i) == x[i]);
            model.Add(Out(i) == x[i]);
        }

        // (5) A sortie that is flown leaves one center, and (7) it ends at one.
        model.AddAtMostOne(takesOff);
        model.Add(LinearExpr.Sum(lands) == LinearExpr.Sum(takesOff));
        foreach (var o in centers)
        {
            model.Add(Out(o) == takesOff[o - sites.Length]);
            model.Add(In(o) == lands[o - sites.Length]);
        }

        // (11) A leg takes its length over the drone's speed.
        long Flight(int i, int j) =>
            Ticks(SortieModel.Of(scenario, new Drone("any", drone.Id)).Leg(places[i], places[j]).Minutes);
        long Inspection(int i) => Ticks(scenario.InspectionMinutes(scenario.Sites[i], drone));

        // (8) The sortie's clock is 0 as it leaves a center. (13) It leaves a site after the base and extra inspection time.
        var battery = Ticks(scenario.UsableMinutes(drone));
        var arrives = sites.Select(_ => model.NewIntVar(0, battery, "")).ToArray();
        LinearExpr Leaves(int i) => i < sites.Length ? arrives[i] + Inspection(i) : LinearExpr.Constant(0);

        // (12) It arrives no sooner than it left plus the leg, which also rules out loops that miss the centers.
        arcs.Where(arc => arc.j < sites.Length)
            .ToList()
            .ForEach(arc =>
                model.Add(arrives[arc.j] >= Leaves(arc.i) + Flight(arc.i, arc.j)).OnlyEnforceIf(y[arc.i, arc.j])
            );

        // (9) It lands within its battery.
        var duration =
            LinearExpr.Sum(arcs.Select(arc => Flight(arc.i, arc.j) * y[arc.i, arc.j]))
            + LinearExpr.Sum(sites.Select(i => Inspection(i) * x[i]));
        model.Add(duration <= battery);
        return new SortieVariables(x, y, takesOff, lands, duration);
    }

    private sealed record SortieVariables(
        BoolVar[] Inspects,
        BoolVar[,] Flies,
        BoolVar[] TakesOff,
        BoolVar[] Lands,
        LinearExpr Duration
    );
}
