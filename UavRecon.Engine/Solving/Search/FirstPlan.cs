namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// A valid plan at once, by cheapest insertion. It also settles which sites are served: the search only moves them.
/// </summary>
internal sealed class FirstPlan
{
    private const int NeighboursTried = 20;
    private const int MostRescueAttempts = 200;

    // Fresh starts times sites.
    private const int RedeployEffort = 5_000;
    private const double NoDeadline = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly WorkingPlan plan;
    private readonly Inserter inserter;
    private readonly SwapPlacer placer;
    private readonly int[] buffer;
    private readonly CancellationToken cancel;
    private int rescueAttempts;

    private FirstPlan(Problem problem, Rng rng, CancellationToken cancel)
    {
        this.problem = problem;
        this.cancel = cancel;
        plan = new WorkingPlan(problem);
        placer = new SwapPlacer(problem);
        inserter = new Inserter(problem, plan, rng, NeighboursTried);
        buffer = new int[problem.SiteCount];
    }

    /// <summary>Keeps as much of <paramref name="earlier"/> as can still be flown, and adds the other sites.</summary>
    public static Solution Build(Problem problem, int[][]? earlier, Rng rng, CancellationToken cancel)
    {
        var builder = new FirstPlan(problem, rng, cancel);
        if (earlier is not null)
        {
            builder.Adopt(earlier);
        }

        var sites = problem.Servable.Where(builder.IsUnassigned).ToArray();
        rng.Shuffle(sites.AsSpan());
        var leftOut = builder.AddAll(sites);
        builder.Rescue(leftOut);
        builder.Redeploy(rng);
        return builder.placer.Complete(builder.plan.Routes(), NoDeadline);
    }

    private bool IsUnassigned(int site) => plan.Visits.Items[site].Drone == WorkingPlan.None;

    private void Adopt(int[][] earlier)
    {
        var seen = new HashSet<int>();
        var routes = new int[earlier.Length][];
        for (var drone = 0; drone < earlier.Length; drone++)
        {
            var kind = problem.Drones[drone];
            var kept = earlier[drone]
                .Where(site => kind.CanServe[site] && seen.Add(site))
                .OrderByDescending(site => problem.Priority[site])
                .ToArray();
            routes[drone] = CanFly(drone, kept) ? kept : [];
        }

        plan.Load(routes, NoDeadline);
    }

    /// <summary>Returns the sites that fit nowhere.</summary>
    private List<int> AddAll(IEnumerable<int> sites)
    {
        var leftOut = new List<int>();
        foreach (var site in sites)
        {
            cancel.ThrowIfCancellationRequested();
            if (!AddCheaply(site) && !AddAnywhere(site))
            {
                leftOut.Add(site);
            }
        }

        return leftOut;
    }

    private bool AddCheaply(int site)
    {
        if (inserter.Insert(site, LevellingCost()) && MakeFlyable(site))
        {
            plan.Commit();
            return true;
        }

        plan.RollBack();
        return false;
    }

    /// <summary>Minutes grow dearer past most of the mean route time, which keeps routes level as they grow.</summary>
    private CostFunction LevellingCost()
    {
        // The softness is divided by, so the mean must not be 0 while all routes are empty.
        const double LeastMean = 1e-3;
        var mean = (plan.Tours.Items.Sum(tour => tour.Landing) / problem.Drones.Length) + LeastMean;
        var settings = new AnnealingSettings(Temperature: 0, Softness: mean / 10, TargetDepth: 0, Penalty: 0);
        return new CostFunction(Stage.Makespan, best: default, settings, level: 0.8 * mean);
    }

    /// <summary>Places the route's swaps anew if the site has overfilled its sortie. False if none will do.</summary>
    private bool MakeFlyable(int site)
    {
        var visit = plan.Visits.Items[site];
        var battery = problem.Drones[visit.Drone].Model.Battery;
        var sortieFits = plan.BatteryUsed.Items[visit.Sortie] <= battery - Score.Tolerance;
        return sortieFits || plan.PlaceSwaps(visit.Drone, NoDeadline);
    }

    /// <summary>The estimate knows nothing of centers too far apart to ferry between, so try every gap.</summary>
    private bool AddAnywhere(int site)
    {
        var priority = problem.Priority[site];
        foreach (var drone in DronesThatCanServe(site).OrderBy(drone => plan.Tours.Items[drone].Landing))
        {
            var route = plan.SitesOf(drone, buffer).ToArray();
            var firstGap = route.Count(other => problem.Priority[other] > priority);
            var lastGap = route.Count(other => problem.Priority[other] >= priority);
            for (var gap = firstGap; gap <= lastGap; gap++)
            {
                int[] longer = [.. route.AsSpan(0, gap), site, .. route.AsSpan(gap)];
                if (CanFly(drone, longer))
                {
                    plan.SetRoute(drone, longer, NoDeadline);
                    plan.Commit();
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Where areas lie too far apart to ferry between, sends a drone to another one if more sites are served that way.
    /// </summary>
    private void Rescue(List<int> leftOut)
    {
        var next = 0;
        while (next < leftOut.Count && rescueAttempts < MostRescueAttempts)
        {
            var fewer = SendDroneTo(leftOut[next], leftOut);
            if (fewer is null)
            {
                next++;
            }
            else
            {
                leftOut = fewer;
                next = 0;
            }
        }
    }

    /// <summary>The sites then left out, if they are fewer. Otherwise null, and the plan is as it was.</summary>
    private List<int>? SendDroneTo(int site, List<int> leftOut)
    {
        foreach (var drone in DronesThatCanServe(site))
        {
            rescueAttempts++;
            var before = plan.Routes();
            int[][] routes = [.. before];
            routes[drone] = [site];
            plan.Load(routes, NoDeadline);

            var stillLeftOut = AddAll([.. leftOut.Where(other => other != site), .. before[drone]]);
            if (stillLeftOut.Count < leftOut.Count)
            {
                return stillLeftOut;
            }

            plan.Load(before, NoDeadline);
        }

        return null;
    }

    /// <summary>
    /// Some areas are served only if several drones change places at once, so this tries fresh starts.
    /// </summary>
    private void Redeploy(Rng rng)
    {
        var best = plan.Routes();
        var fewestLeftOut = problem.Servable.Count(IsUnassigned);
        if (fewestLeftOut == 0)
        {
            return;
        }

        var attempts = Math.Min(MostRescueAttempts, RedeployEffort / problem.Servable.Length);
        for (var attempt = 0; attempt < attempts && fewestLeftOut > 0; attempt++)
        {
            int[] sites = [.. problem.Servable];
            rng.Shuffle(sites.AsSpan());
            Adopt([.. problem.Drones.Select(kind => OneRandomSite(kind, rng))]);
            var leftOut = AddAll([.. sites.Where(IsUnassigned)]).Count;
            if (leftOut < fewestLeftOut)
            {
                fewestLeftOut = leftOut;
                best = plan.Routes();
            }
        }

        plan.Load(best, NoDeadline);
    }

    private int[] OneRandomSite(DroneKind kind, Rng rng)
    {
        var sites = Array.FindAll(problem.Servable, site => kind.CanServe[site]);
        return sites.Length == 0 ? [] : [rng.Pick(sites)];
    }

    private bool CanFly(int drone, int[] sites) => double.IsFinite(placer.Place(problem.Drones[drone], sites));

    private IEnumerable<int> DronesThatCanServe(int site) =>
        Enumerable.Range(0, problem.Drones.Length).Where(drone => problem.Drones[drone].CanServe[site]);
}
