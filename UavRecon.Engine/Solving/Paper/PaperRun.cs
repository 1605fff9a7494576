using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Paper;

/// <summary>
/// What the paper's four algorithms share: random solutions, random neighbours, the repairs, and the best so far.
/// </summary>
internal sealed class PaperRun
{
    private const int RandomStarts = 50;
    private const int NoSite = -1;
    private const int MovesWithinRoute = 2;
    private const int AllMoves = 4;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Incumbent incumbent;
    private readonly Repairs repairs;
    private readonly int[][] fallback;
    private long iterations;

    /// <param name="fallback">Names the sites to serve, and stands in where no random solution can be flown.</param>
    public PaperRun(Problem problem, int[][] fallback, Budget budget, Incumbent incumbent, Rng rng)
    {
        this.problem = problem;
        this.fallback = fallback;
        this.budget = budget;
        this.incumbent = incumbent;
        Rng = rng;
        repairs = new Repairs(problem, rng);
        Best = RandomSolution();
        if (double.IsInfinity(Best.Makespan))
        {
            throw new BadInputException(Messages.PaperCannotFly);
        }

        Solution = Decode(Best);
        incumbent.Offer(Solution);
    }

    /// <summary>Those within one route come first.</summary>
    private enum Move
    {
        Reverse,
        SwapWithin,
        SwapBetween,
        ExchangeTails,
    }

    public Rng Rng { get; }

    public Candidate Best { get; private set; }

    /// <summary><see cref="Best"/> with its centers.</summary>
    public Solution Solution { get; private set; }

    public bool IsOver => budget.Spent(iterations) >= 1 || Solution.Score.Served == 0;

    /// <summary>Ends an iteration. True if the candidate lands earlier than any before it.</summary>
    public bool EndIteration(Candidate candidate)
    {
        var isNewBest = candidate.Makespan < Best.Makespan - Score.Tolerance;
        if (isNewBest)
        {
            Best = candidate;
            Solution = Decode(candidate);
            incumbent.Offer(Solution);
        }

        iterations++;
        incumbent.Count(1);
        return isNewBest;
    }

    /// <summary>Deals the sites out in random order to random drones that can serve them.</summary>
    public Candidate RandomSolution()
    {
        var sites = fallback.SelectMany(route => route).ToArray();
        for (var attempt = 0; attempt < RandomStarts; attempt++)
        {
            Rng.Shuffle(sites.AsSpan());
            var sitesOfDrone = sites.ToLookup(RandomDroneFor);
            var candidate = Repair([.. fallback.Select((_, drone) => sitesOfDrone[drone].ToArray())]);
            if (double.IsFinite(candidate.Makespan))
            {
                return candidate;
            }
        }

        return Repair(fallback);
    }

    /// <summary>Sorts the routes in place, where their priorities need it.</summary>
    public Candidate Repair(int[][] routes) => new(routes, [.. routes.Select(RepairRoute)]);

    /// <summary>
    /// One of the four moves at random places, repaired. Null if it does not apply there, changes nothing, or cannot be
    /// flown.
    /// </summary>
    public Candidate? RandomNeighbour(Candidate from)
    {
        var drones = from.Routes.Length;
        var move = (Move)Rng.Next(drones > 1 ? AllMoves : MovesWithinRoute);
        var drone = Rng.Next(drones);
        var otherDrone = drone;
        if (move is Move.SwapBetween or Move.ExchangeTails)
        {
            otherDrone = (drone + 1 + Rng.Next(drones - 1)) % drones;
        }

        var first = from.Routes[drone];
        var second = from.Routes[otherDrone];
        var a = Rng.Next(first.Length);
        var b = Rng.Next(second.Length);
        var (newFirst, newSecond) = Apply(move, first, a, second, b);
        if (newFirst is null)
        {
            return null;
        }

        int[][] routes = [.. from.Routes];
        double[] landings = [.. from.Landings];
        routes[drone] = newFirst;
        landings[drone] = RepairRoute(newFirst, drone);
        if (newSecond is not null)
        {
            routes[otherDrone] = newSecond;
            landings[otherDrone] = RepairRoute(newSecond, otherDrone);
        }

        if (newFirst.AsSpan().SequenceEqual(first) || double.IsInfinity(landings[drone] + landings[otherDrone]))
        {
            return null;
        }

        var site = first[a];
        var otherSite = second.Length == 0 ? NoSite : second[b];
        return new Candidate(routes, landings, (Math.Min(site, otherSite), Math.Max(site, otherSite)));
    }

    /// <summary>The routes that the move changes: the first, both, or neither where it does not apply.</summary>
    private static (int[]? First, int[]? Second) Apply(Move move, int[] first, int a, int[] second, int b) =>
        move switch
        {
            Move.Reverse when Math.Abs(a - b) > 1 => (Neighbourhoods.Reverse(first, a, b), null),
            Move.SwapWithin when a != b => (Neighbourhoods.SwapWithin(first, a, b), null),
            Move.SwapBetween when first.Length > 0 && second.Length > 0 => Neighbourhoods.SwapBetween(
                first,
                a,
                second,
                b
            ),
            Move.ExchangeTails when first.Length > 0 => Neighbourhoods.ExchangeTails(first, a, second, b),
            _ => (null, null),
        };

    private int RandomDroneFor(int site)
    {
        var able = Enumerable.Range(0, fallback.Length).Where(drone => problem.Drones[drone].CanServe[site]);
        return Rng.Pick(able.ToList());
    }

    private double RepairRoute(int[] route, int drone)
    {
        repairs.SortByPriority(route);
        return repairs.AddCenters(problem.Drones[drone], route);
    }

    private Solution Decode(Candidate candidate) => Solution.Of(problem, [.. candidate.Routes.Select(StopsOf)]);

    private int[] StopsOf(int[] route, int drone)
    {
        var stops = new List<int>();
        repairs.AddCenters(problem.Drones[drone], route, stops);
        return [.. stops];
    }
}
