using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// A valid plan at once, by cheapest insertion. It also settles which sites are served: the search only moves them.
/// </summary>
internal sealed class FirstPlan
{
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

    // For each drone, the sites of the areas that it has been sent to in vain.
    private readonly HashSet<(int Drone, int Site)> triedInVain = [];
    private int rescueAttempts;

    private FirstPlan(Problem problem, Rng rng, CancellationToken cancel)
    {
        this.problem = problem;
        this.cancel = cancel;
        plan = new WorkingPlan(problem);
        placer = new SwapPlacer(problem);
        inserter = new Inserter(problem, plan, rng);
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
        builder.AddAll(sites);
        if (!sites.Any(builder.IsUnassigned))
        {
            return builder.Complete();
        }

        builder.Rescue();
        var hasRoutesToKeep = sites.Length < problem.Servable.Length;
        return builder.Redeploy(hasRoutesToKeep, rng);
    }

    private Solution Complete() => placer.Complete(plan.Routes(), NoDeadline);

    private IEnumerable<int> Unassigned() => Enumerable.Range(0, problem.SiteCount).Where(IsUnassigned);

    /// <summary>In the order in which they are to be kept, where not all can be.</summary>
    private int[] ByNeed(IEnumerable<int> sites) =>
        [.. sites.OrderByDescending(site => (problem.Priority[site], problem.PeopleAt(site)))];

    private int[] LeftOutByNeed() => ByNeed(problem.Servable.Where(IsUnassigned));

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

    /// <summary>Leaves out the sites that fit nowhere.</summary>
    private void AddAll(int[] sites)
    {
        foreach (var site in sites)
        {
            cancel.ThrowIfCancellationRequested();
            if (!AddCheaply(site))
            {
                AddAnywhere(site);
            }
        }
    }

    private bool AddCheaply(int site)
    {
        if (inserter.Insert([site], LevellingCost()) && MakeFlyable(site))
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
    private void AddAnywhere(int site)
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
                    return;
                }
            }
        }
    }

    /// <summary>
    /// Where areas lie too far apart to ferry between, sends a drone to another one if less is left out that way.
    /// </summary>
    private void Rescue()
    {
        var hasGained = true;
        while (hasGained)
        {
            triedInVain.Clear();
            var omission = problem.OmissionOf(Unassigned());
            hasGained = LeftOutByNeed().Any(site => SendDroneTo(site, omission));
        }
    }

    /// <summary>Whether some drone has been sent. If not, the plan is as it was.</summary>
    private bool SendDroneTo(int site, Omission toBeat)
    {
        if (rescueAttempts >= MostRescueAttempts)
        {
            return false;
        }

        foreach (var drone in DronesThatCanServe(site).Where(drone => !triedInVain.Contains((drone, site))))
        {
            rescueAttempts++;
            var before = plan.Routes();
            int[][] routes = [.. before];
            routes[drone] = [site];
            plan.Load(routes, NoDeadline);
            AddAll(LeftOutByNeed());
            if (Omission.Compare(problem.OmissionOf(Unassigned()), toBeat) < 0)
            {
                return true;
            }

            triedInVain.UnionWith(plan.Routes()[drone].Select(served => (drone, served)));
            plan.Load(before, NoDeadline);
        }

        return false;
    }

    /// <summary>
    /// Some areas are served only if several drones change places at once, so this tries fresh starts.
    /// </summary>
    /// <param name="hasRoutesToKeep">Earlier routes give way only to a lesser omission.</param>
    private Solution Redeploy(bool hasRoutesToKeep, Rng rng)
    {
        var best = Complete();
        var attempts = Math.Clamp(RedeployEffort / problem.Servable.Length, 1, MostRescueAttempts);
        for (var attempt = 0; attempt < attempts && best.Score.Omission is not null; attempt++)
        {
            // The first start lets the greatest needs place the drones. The others place them by chance.
            int[] sites = [.. problem.Servable];
            rng.Shuffle(sites.AsSpan());
            Adopt([.. problem.Drones.Select(kind => attempt == 0 ? [] : OneRandomSite(kind, rng))]);
            var loose = sites.Where(IsUnassigned).ToArray();
            AddAll(attempt % 2 == 0 ? ByNeed(loose) : loose);

            var fresh = Complete();
            if (!hasRoutesToKeep || fresh.Score.CompareOmission(best.Score) < 0)
            {
                best = best.OrBetter(fresh, problem.Objective);
            }
        }

        return best;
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
