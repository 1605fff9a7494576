namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// One long annealing shared by several threads. The cost is a sum over routes, so each thread can work on its own
/// group of drones. The groups are drawn anew in each epoch, many times a second, so that every two nearby routes meet.
/// </summary>
internal sealed class GroupedSearch(Problem problem, Budget budget, SearchThread[] threads, Rng rng)
{
    private const double EpochIterationsPerSite = 4;
    private const int NeighboursSampled = 10;

    // A drone's contacts count for between this share and all, so that the same groups do not form every time.
    private const double LeastContactShare = 0.3;

    private volatile bool epochIsOver;

    public Solution Run(Stage stage, Solution start, double until)
    {
        var lead = threads[0];
        var share = new BudgetShare(lead.Spent, until);
        var epochIterations = EpochIterationsPerSite * start.Score.Served / threads.Length;
        var routes = start.Sites(problem);
        var handicaps = new Handicaps(problem.SiteCount);
        var best = start;
        while (lead.Spent < until)
        {
            var groups = DrawGroups(routes);
            var held = best.Score;
            var lastOfGroup = new int[threads.Length][][];
            var bestOfGroup = new int[threads.Length][][];
            epochIsOver = false;
            SolverThreads.Run(threads.Length, index =>
            {
                var annealer = threads[index].Annealer;
                annealer.Load(RoutesOf(groups[index], routes), groups[index], stage, held, gathered: handicaps);
                RunEpoch(threads[index], stage, epochIterations, share);
                lastOfGroup[index] = annealer.Routes();
                bestOfGroup[index] = annealer.TakeImprovement()!;
            });

            routes = Merge(lastOfGroup);
            var found = lead.Publish(Merge(bestOfGroup), stage, held);
            best = best.OrBetter(found, problem.Objective);
        }

        return best;
    }

    private static int[][] RoutesOf(int[] group, int[][] routes) =>
        [.. routes.Select((route, drone) => group.Contains(drone) ? route : [])];

    /// <summary>A drone's route is empty in every part but that of its own group.</summary>
    private static int[][] Merge(int[][][] parts)
    {
        var routes = new int[parts[0].Length][];
        for (var drone = 0; drone < routes.Length; drone++)
        {
            routes[drone] = parts.Select(part => part[drone]).MaxBy(route => route.Length)!;
        }

        return routes;
    }

    private void RunEpoch(SearchThread thread, Stage stage, double iterations, BudgetShare share)
    {
        var end = thread.Iterations + iterations;
        bool isDone;
        do
        {
            thread.RunSlice(stage, round: 0, share.Progress(thread.Spent));
            isDone = thread.Iterations >= end || thread.Spent >= share.Until;
        } while (!isDone && !epochIsOver);

        // Against the clock no thread should wait for another; a repeatable run must do the full count.
        epochIsOver = budget.IsTimed;
    }

    private int[][] DrawGroups(int[][] routes)
    {
        var droneOfSite = WorkingPlan.DroneOfEachSite(problem, routes);
        var free = Enumerable.Range(0, routes.Length).ToList();
        var groups = new List<int[]>();
        for (var groupsLeft = threads.Length; groupsLeft > 0; groupsLeft--)
        {
            // Less than one contact each, so that chance picks the group's first drone.
            var contacts = routes.Select(_ => rng.NextDouble()).ToArray();
            if (groupsLeft == 1)
            {
                groups.Add([.. Enumerable.Reverse(free)]);
            }
            else
            {
                groups.Add(GrowGroup(free.Count / groupsLeft, free, contacts, routes, droneOfSite));
            }
        }

        return [.. groups];
    }

    /// <summary>
    /// Takes drones from the free ones, each time the one whose sites most often neighbour the group's.
    /// </summary>
    private int[] GrowGroup(int size, List<int> free, double[] contacts, int[][] routes, int[] droneOfSite)
    {
        var group = new int[size];
        for (var i = 0; i < size; i++)
        {
            var drone = free.MaxBy(other => contacts[other] * rng.Between(LeastContactShare, 1));
            group[i] = drone;
            free.Remove(drone);
            SampleContacts(routes[drone], droneOfSite, contacts);
        }

        return group;
    }

    /// <summary>Draws a neighbour of each site, and counts a contact for the drone that has it.</summary>
    private void SampleContacts(int[] route, int[] droneOfSite, double[] contacts)
    {
        foreach (var site in route)
        {
            var neighbours = problem.Neighbours.OwnClass[site];
            if (neighbours.Length == 0)
            {
                continue;
            }

            var neighbour = neighbours[rng.Next(Math.Min(neighbours.Length, NeighboursSampled))];
            var drone = droneOfSite[neighbour.Site];
            if (drone != WorkingPlan.None)
            {
                contacts[drone]++;
            }
        }
    }
}
