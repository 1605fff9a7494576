using Google.OrTools.Sat;
using UavRecon.Engine.Flight;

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
    private readonly int siteCount;
    private readonly int centerCount;
    private readonly List<(int From, int To)> legs = [];
    private readonly long horizon;

    /// <param name="horizonMinutes">Any plan's makespan. It bounds the times and the number of sorties.</param>
    private MixedIntegerModel(Scenario scenario, double horizonMinutes)
    {
        this.scenario = scenario;
        places = [.. scenario.Sites, .. scenario.CommandCenters];
        siteCount = scenario.Sites.Count;
        centerCount = scenario.CommandCenters.Count;
        horizon = Ticks(horizonMinutes + 0.01);
        for (var from = 0; from < places.Length; from++)
        {
            legs.AddRange(PlacesOtherThan(from).Select(to => (from, to)));
        }
    }

    /// <summary>The optimal makespan in minutes; null if it was not proved in time.</summary>
    public static double? Solve(Scenario scenario, double horizonMinutes, double seconds)
    {
        var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant($"max_time_in_seconds:{seconds} num_workers:8"),
        };
        var status = solver.Solve(new MixedIntegerModel(scenario, horizonMinutes).Build());
        return status == CpSolverStatus.Optimal ? solver.ObjectiveValue / TicksPerMinute : null;
    }

    private static long Ticks(double minutes) => (long)Math.Round(minutes * TicksPerMinute);

    private IEnumerable<int> PlacesOtherThan(int place) =>
        Enumerable.Range(0, places.Length).Where(other => other != place);

    private bool IsSite(int place) => place < siteCount;

    private CpModel Build()
    {
        // (1) Z = min max T_f: the objective is the last landing.
        var makespan = model.NewIntVar(0, horizon, "Z");
        model.Minimize(makespan);
        var sorties = new List<SortieVariables>();
        foreach (var drone in scenario.Drones)
        {
            sorties.AddRange(AddDrone(SortieModel.Of(scenario, drone), makespan));
        }

        // (2) Each site is inspected in exactly one sortie of one drone.
        for (var site = 0; site < siteCount; site++)
        {
            model.AddExactlyOne(sorties.Select(sortie => sortie.Inspects[site]));
        }

        return model;
    }

    private List<SortieVariables> AddDrone(SortieModel flight, IntVar makespan)
    {
        // Two sorties in a row that fit one battery could be one, so an optimum needs no more than these.
        var fullBatteries = (int)(horizon / Ticks(flight.UsableBattery));
        var sorties = Enumerable.Range(0, (2 * fullBatteries) + 1).Select(_ => AddSortie(flight)).ToList();

        // (14) n_f counts the sorties flown. They come first, and each takes off where the one before landed.
        foreach (var (earlier, later) in sorties.Zip(sorties.Skip(1)))
        {
            for (var center = 0; center < centerCount; center++)
            {
                model.AddImplication(later.TakesOff[center], earlier.Lands[center]);
            }
        }

        AddPriorities(sorties);

        // (10) T_f is all flying and inspecting, plus a swap before each sortie but the first.
        var aloft = LinearExpr.Sum(sorties.Select(sortie => sortie.Duration));
        var swaps = LinearExpr.Sum(sorties.Skip(1).SelectMany(sortie => sortie.TakesOff));
        model.Add(aloft + (Ticks(flight.SwapMinutes) * swaps) <= makespan);
        return sorties;
    }

    /// <summary>
    /// (4) Priority never rises. The paper states it between neighbours; its text and Table 4 hold it across swaps too.
    /// </summary>
    private void AddPriorities(List<SortieVariables> sorties)
    {
        foreach (var (lower, higher) in legs.Where(RisesInPriority))
        {
            foreach (var (number, sortie) in sorties.Index())
            {
                model.Add(sortie.Flies[lower, higher] == 0);
                foreach (var later in sorties.Skip(number + 1))
                {
                    model.AddBoolOr([sortie.Inspects[lower].Not(), later.Inspects[higher].Not()]);
                }
            }
        }
    }

    private bool RisesInPriority((int From, int To) leg) =>
        places[leg.From] is Site from && places[leg.To] is Site to && from.Priority < to.Priority;

    private SortieVariables AddSortie(SortieModel flight)
    {
        // (15) x (inspects) and y (flies) are binary.
        // Taking off and landing get their own, since a sortie may end at another center.
        var inspects = Binaries(siteCount);
        var takesOff = Binaries(centerCount);
        var lands = Binaries(centerCount);
        var flies = new BoolVar[places.Length, places.Length];
        foreach (var (from, to) in legs)
        {
            flies[from, to] = model.NewBoolVar("");
        }

        var flying = LinearExpr.Sum(legs.Select(leg => LegTicks(flight, leg.From, leg.To) * flies[leg.From, leg.To]));
        var inspecting = LinearExpr.Sum(
            inspects.Select((inspected, site) => InspectionTicks(flight, site) * inspected)
        );
        var sortie = new SortieVariables(inspects, flies, takesOff, lands, Duration: flying + inspecting);
        AddFlow(sortie);
        AddClock(sortie, flight);
        return sortie;
    }

    private void AddFlow(SortieVariables sortie)
    {
        LinearExpr Out(int from) => LinearExpr.Sum(PlacesOtherThan(from).Select(to => sortie.Flies[from, to]));
        LinearExpr In(int to) => LinearExpr.Sum(PlacesOtherThan(to).Select(from => sortie.Flies[from, to]));

        // (3) Legs touch only sites that the sortie inspects, and (6) what flies into a site flies out of it.
        for (var site = 0; site < siteCount; site++)
        {
            model.Add(In(site) == sortie.Inspects[site]);
            model.Add(Out(site) == sortie.Inspects[site]);
        }

        // (5) A sortie that is flown leaves one center, and (7) it ends at one.
        model.AddAtMostOne(sortie.TakesOff);
        model.Add(LinearExpr.Sum(sortie.Lands) == LinearExpr.Sum(sortie.TakesOff));
        for (var center = 0; center < centerCount; center++)
        {
            model.Add(Out(siteCount + center) == sortie.TakesOff[center]);
            model.Add(In(siteCount + center) == sortie.Lands[center]);
        }
    }

    private void AddClock(SortieVariables sortie, SortieModel flight)
    {
        var battery = Ticks(flight.UsableBattery);
        var arrives = scenario.Sites.Select(_ => model.NewIntVar(0, battery, "")).ToArray();
        foreach (var (from, to) in legs.Where(leg => IsSite(leg.To)))
        {
            // (8) The clock is 0 as it leaves a center. (13) It leaves a site after the base and extra inspection time.
            var leaves = IsSite(from) ? arrives[from] + InspectionTicks(flight, from) : LinearExpr.Constant(0);

            // (12) It arrives no sooner than it left plus the leg, which also rules out loops that miss the centers.
            model.Add(arrives[to] >= leaves + LegTicks(flight, from, to)).OnlyEnforceIf(sortie.Flies[from, to]);
        }

        // (9) It lands within its battery.
        model.Add(sortie.Duration <= battery);
    }

    /// <summary>(11) A leg takes its length over the drone's speed.</summary>
    private long LegTicks(SortieModel flight, int from, int to) => Ticks(flight.Leg(places[from], places[to]).Minutes);

    private long InspectionTicks(SortieModel flight, int site) =>
        Ticks(flight.Inspection(scenario.Sites[site]).Minutes);

    private BoolVar[] Binaries(int count) => [.. Enumerable.Range(0, count).Select(_ => model.NewBoolVar(""))];

    /// <summary>Inspects is by site, Flies by two places, and TakesOff and Lands by center, counted from 0.</summary>
    private sealed record SortieVariables(
        BoolVar[] Inspects,
        BoolVar[,] Flies,
        BoolVar[] TakesOff,
        BoolVar[] Lands,
        LinearExpr Duration
    );
}
