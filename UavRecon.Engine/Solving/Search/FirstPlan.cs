namespace UavRecon.Engine.Solving.Search;

/// <summary>A valid plan at once, by cheapest insertion. It also settles which sites are served: the search only moves them.</summary>
internal sealed class FirstPlan
{
    private const int NeighboursTried = 20;
    private const double NoDeadline = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly WorkingPlan draft;
    private readonly Inserter inserter;
    private readonly SwapPlacer placer;
    private readonly int[] buffer;
    private readonly CancellationToken cancel;

    private FirstPlan(Problem problem, Rng rng, CancellationToken cancel)
    {
        (this.problem, this.cancel, draft, placer) = (problem, cancel, new WorkingPlan(problem), new SwapPlacer(problem));
        (inserter, buffer) = (new Inserter(problem, draft, rng, NeighboursTried), new int[problem.SiteCount]);
    }

    /// <summary>Keeps as much of <paramref name="earlier"/> as can still be flown, and adds the other sites.</summary>
    public static Solution Build(Problem problem, int[][]? earlier, Rng rng, CancellationToken cancel)
    {
        var builder = new FirstPlan(problem, rng, cancel);
        if (earlier is not null)
        {
            builder.Adopt(earlier);
        }

        var sites = problem.Servable.Where(site => builder.draft.Visits.Items[site].Drone == WorkingPlan.None).ToArray();
        rng.Shuffle(sites.AsSpan());
        builder.Rescue(builder.AddAll(sites));
        return builder.placer.Complete(builder.draft.Routes(), NoDeadline);
    }

    private void Adopt(int[][] routes)
    {
        var seen = new HashSet<int>();
        draft.Load(
            [
                .. routes.Select(
                    (route, drone) =>
                    {
                        var kind = problem.Drones[drone];
                        var kept = route
                            .Where(site => kind.CanServe[site] && seen.Add(site))
                            .OrderByDescending(site => problem.Priority[site])
                            .ToArray();
                        return double.IsFinite(placer.Place(kind, kept)) ? kept : [];
                    }
                ),
            ],
            NoDeadline
        );
    }

    /// <summary>Returns the sites that fit nowhere.</summary>
    private List<int> AddAll(IEnumerable<int> sites)
    {
        var left = new List<int>();
        foreach (var site in sites)
        {
            cancel.ThrowIfCancellationRequested();
            if (!AddCheaply(site) && !AddAnywhere(site))
            {
                left.Add(site);
            }
        }

        return left;
    }

    private bool AddCheaply(int site)
    {
        // Minutes grow dearer past most of the mean route time, which keeps the routes level as they grow.
        var mean = (draft.Tours.Items.Sum(tour => tour.Landing) / problem.Drones.Length) + 1e-3;
        var added = inserter.Insert(site, new CostFunction(Stage.Makespan, default, new AnnealingSettings(0, mean / 10, 0, 0), 0.8 * mean));
        ref readonly var visit = ref draft.Visits.Items[site];
        if (
            added
            && (
                draft.BatteryUsed.Items[visit.Sortie] <= problem.Drones[visit.Drone].Model.Battery - Score.Tolerance
                || draft.PlaceSwaps(visit.Drone, NoDeadline)
            )
        )
        {
            draft.Commit();
            return true;
        }

        draft.RollBack();
        return false;
    }

    /// <summary>The estimate knows nothing of centers too far apart to ferry between, so try every gap exactly.</summary>
    private bool AddAnywhere(int site)
    {
        foreach (var drone in Able(site).OrderBy(drone => draft.Tours.Items[drone].Landing))
        {
            var route = draft.SitesOf(drone, buffer).ToArray();
            var (first, last) = (
                route.Count(other => problem.Priority[other] > problem.Priority[site]),
                route.Count(other => problem.Priority[other] >= problem.Priority[site])
            );
            for (var gap = first; gap <= last; gap++)
            {
                int[] longer = [.. route.AsSpan(0, gap), site, .. route.AsSpan(gap)];
                if (double.IsFinite(placer.Place(problem.Drones[drone], longer)))
                {
                    draft.SetRoute(drone, longer, NoDeadline);
                    draft.Commit();
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Where areas lie too far apart to ferry between, sends a drone to another one if more sites are served that way.</summary>
    private void Rescue(List<int> left)
    {
        const int MostAttempts = 200;
        var attempts = 0;
        for (var i = 0; i < left.Count && attempts < MostAttempts; i++)
        {
            foreach (var drone in Able(left[i]))
            {
                attempts++;
                var before = draft.Routes();
                draft.Load([.. before.Select((route, other) => other == drone ? [left[i]] : route)], NoDeadline);
                var stillLeft = AddAll([.. left.Where(site => site != left[i]), .. before[drone]]);
                if (stillLeft.Count < left.Count)
                {
                    (left, i) = (stillLeft, -1);
                    break;
                }

                draft.Load(before, NoDeadline);
            }
        }
    }

    private IEnumerable<int> Able(int site) =>
        Enumerable.Range(0, problem.Drones.Length).Where(drone => problem.Drones[drone].CanServe[site]);
}
