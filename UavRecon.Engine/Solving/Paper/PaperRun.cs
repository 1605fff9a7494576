namespace UavRecon.Engine.Solving.Paper;

/// <summary>The integer encoding of section 3.2.1: each drone's sites in order, with the minute at which it then lands.</summary>
/// <param name="Move">The two sites that the move to this candidate picked, the lower first.</param>
internal sealed record Candidate(int[][] Routes, double[] Landings, (int, int) Move = default)
{
    public double Makespan { get; } = Landings.Max();

    /// <summary>The paper ranks by makespan. Most moves leave it as it is, so the total time breaks ties.</summary>
    public (double Makespan, double Total) Rank { get; } = (Landings.Max(), Landings.Sum());

    public bool Beats(Candidate other) => Rank.CompareTo(other.Rank) < 0;
}

/// <summary>What the paper's four algorithms share: random solutions, random neighbours, the repairs, and the best so far.</summary>
internal sealed class PaperRun
{
    private const int RandomStarts = 50;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Incumbent incumbent;
    private readonly Repairs repairs;
    private readonly int[][] fallback;
    private long iterations;

    /// <param name="fallback">Names the sites to serve, and stands in where no random solution can be flown.</param>
    public PaperRun(Problem problem, int[][] fallback, Budget budget, Incumbent incumbent, Rng rng)
    {
        (this.problem, this.fallback, this.budget, this.incumbent, Rng) = (problem, fallback, budget, incumbent, rng);
        repairs = new Repairs(problem, rng);
        Best = RandomSolution();
        if (double.IsInfinity(Best.Makespan))
        {
            throw new Scenarios.BadInputException(Messages.PaperCannotFly);
        }

        incumbent.Offer(Solution = Decode(Best));
    }

    public Rng Rng { get; }

    public Candidate Best { get; private set; }

    public Solution Solution { get; private set; }

    public bool IsOver => budget.Spent(iterations) >= 1 || Solution.Score.Served == 0;

    /// <summary>Ends an iteration. True if the candidate lands earlier than any before it.</summary>
    public bool EndIteration(Candidate candidate)
    {
        var isNewBest = candidate.Makespan < Best.Makespan - Score.Tolerance;
        if (isNewBest)
        {
            incumbent.Offer(Solution = Decode(Best = candidate));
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
            var routes = sites.ToLookup(site =>
                Rng.Pick([.. Enumerable.Range(0, fallback.Length).Where(drone => problem.Drones[drone].CanServe[site])])
            );
            if (
                Repair([.. fallback.Select((_, drone) => routes[drone].ToArray())]) is
                { Makespan: < double.PositiveInfinity } candidate
            )
            {
                return candidate;
            }
        }

        return Repair(fallback);
    }

    public Candidate Repair(int[][] routes) => new(routes, [.. routes.Select(Repair)]);

    /// <summary>One of the four moves at random places, repaired. Null if it does not apply there, changes nothing, or cannot be flown.</summary>
    public Candidate? RandomNeighbour(Candidate from)
    {
        var (move, one) = (Rng.Next(from.Routes.Length > 1 ? 4 : 2), Rng.Next(from.Routes.Length));
        var other = move < 2 ? one : (one + 1 + Rng.Next(from.Routes.Length - 1)) % from.Routes.Length;
        int[] first = from.Routes[one],
            second = from.Routes[other];
        int a = Rng.Next(first.Length),
            b = Rng.Next(second.Length);
        var (newFirst, newSecond) = move switch
        {
            0 when Math.Abs(a - b) > 1 => (Neighbourhoods.Reverse(first, a, b), null),
            1 when a != b => (Neighbourhoods.SwapWithin(first, a, b), null),
            2 when first.Length > 0 && second.Length > 0 => Neighbourhoods.SwapBetween(first, a, second, b),
            3 when first.Length > 0 => Neighbourhoods.ExchangeTails(first, a, second, b),
            _ => default((int[]?, int[]?)),
        };
        if (newFirst is null)
        {
            return null;
        }

        int[][] routes = [.. from.Routes];
        double[] landings = [.. from.Landings];
        landings[one] = Repair(routes[one] = newFirst, one);
        landings[other] = newSecond is null ? landings[other] : Repair(routes[other] = newSecond, other);
        var (siteA, siteB) = (first[a], second.Length == 0 ? -1 : second[b]);
        return newFirst.AsSpan().SequenceEqual(first) || double.IsInfinity(landings[one] + landings[other])
            ? null
            : new Candidate(routes, landings, (Math.Min(siteA, siteB), Math.Max(siteA, siteB)));
    }

    private double Repair(int[] route, int drone)
    {
        repairs.SortByPriority(route);
        return repairs.AddCenters(problem.Drones[drone], route);
    }

    private Solution Decode(Candidate candidate) =>
        Solution.Of(
            problem,
            [
                .. candidate.Routes.Select(
                    (route, drone) =>
                    {
                        var stops = new List<int>();
                        repairs.AddCenters(problem.Drones[drone], route, stops);
                        return stops.ToArray();
                    }
                ),
            ]
        );
}
