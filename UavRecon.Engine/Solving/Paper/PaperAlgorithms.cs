using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Paper;

/// <summary>
/// The improved tabu search of section 3.2.5 and its three baselines. docs/paper.md gives our choices where the paper
/// is silent.
/// </summary>
internal static class PaperAlgorithms
{
    private const double CrossoverChance = 0.8;
    private const double MutationChance = 0.6;
    private const int MostDrawsPerNeighbour = 4;
    private const int DrawsBetweenLooks = 16;

    /// <summary>What the published repairs and objective cannot honour.</summary>
    public static IEnumerable<Fault> Unsupported(Scenario scenario)
    {
        if (scenario.Objective != Objective.Makespan)
        {
            yield return new Fault("", "objective", Messages.PaperNoUrgentFirst);
        }

        if (scenario.Surveys.Count > 0)
        {
            yield return new Fault("", "surveys", Messages.PaperNoSurveys);
        }

        if (scenario.Drones.Any(drone => drone is not { StartCenter: null, EndCenter: null, Airborne: null }))
        {
            yield return new Fault("", "drones", Messages.PaperNoBases);
        }
    }

    public static Solution Run(Algorithm algorithm, PaperParameters given, PaperRun run)
    {
        var parameters = given.Completed(algorithm);
        switch (algorithm)
        {
            case Algorithm.Ga:
                Evolve(run, (int)parameters.Population!);
                break;
            case Algorithm.Sa:
                Anneal(run, (int)parameters.Candidates!, parameters.Temperature!.Value, parameters.Cooling!.Value);
                break;
            default:
                SearchWithTabu(run, (int)parameters.Candidates!, TabuListFor(parameters));
                break;
        }

        return run.Solution;
    }

    /// <summary>
    /// The baseline tabu search has no bounds on the length, and so keeps the one that it starts with.
    /// </summary>
    private static TabuList TabuListFor(PaperParameters parameters)
    {
        var length = (int)parameters.TabuLength!;
        var shortest = (int?)parameters.MinTabuLength ?? length;
        var longest = (int?)parameters.MaxTabuLength ?? length;
        var patience = (int?)parameters.Patience ?? 1;
        return new TabuList(length, shortest, longest, patience);
    }

    private static void SearchWithTabu(PaperRun run, int candidates, TabuList tabu)
    {
        // Step 3: a random solution, repaired.
        var current = run.Best;
        while (!run.IsOver)
        {
            // Steps 5 to 7: the best repaired neighbour that is not tabu, or that beats the best so far.
            var neighbours = DrawNeighbours(run, candidates, () => current);
            var chosen = neighbours.Where(IsAllowed).MinBy(neighbour => neighbour.Rank);
            current = chosen ?? current;

            // Step 8: the list shrinks on a new best, and grows while there is none.
            var foundNewBest = run.EndIteration(current);
            tabu.Update(chosen?.Move ?? default, foundNewBest);
        }

        bool IsAllowed(Candidate neighbour) =>
            !tabu.Forbids(neighbour.Move) || neighbour.Makespan < run.Best.Makespan - Score.Tolerance;
    }

    private static void Anneal(PaperRun run, int candidates, double temperature, double cooling)
    {
        var current = run.Best;
        while (!run.IsOver)
        {
            var best = current;
            foreach (var neighbour in DrawNeighbours(run, candidates, () => current))
            {
                var worseSeconds = 60 * (neighbour.Makespan - current.Makespan);
                if (worseSeconds <= 0 || run.Rng.Chance(Math.Exp(-worseSeconds / temperature)))
                {
                    current = neighbour;
                    best = current.Beats(best) ? current : best;
                }
            }

            run.EndIteration(best);
            temperature *= cooling;
        }
    }

    private static void Evolve(PaperRun run, int size)
    {
        List<Candidate> population = [run.Best];
        while (population.Count < size && !run.IsOver)
        {
            population.Add(run.RandomSolution());
        }

        while (!run.IsOver)
        {
            var children = new List<Candidate>();
            while (children.Count < size && !run.IsOver)
            {
                children.Add(Breed(run, population));
            }

            // The best of parents and children survive, each once, so that copies of one solution do not take over.
            var distinct = population.Concat(children).DistinctBy(member => member.Rank);
            population = [.. distinct.OrderBy(member => member.Rank).Take(size)];
            run.EndIteration(population[0]);
        }
    }

    private static Candidate Breed(PaperRun run, List<Candidate> population)
    {
        var crosses = run.Rng.Chance(CrossoverChance);
        var child = Tournament(run.Rng, population);
        if (crosses)
        {
            child = Cross(run, mother: child, father: Tournament(run.Rng, population));
        }

        var mutant = run.Rng.Chance(MutationChance) ? run.RandomNeighbour(child) : null;
        return mutant ?? child;
    }

    private static Candidate Tournament(Rng rng, List<Candidate> population)
    {
        var one = rng.Pick(population);
        var other = rng.Pick(population);
        return other.Beats(one) ? other : one;
    }

    /// <summary>
    /// The child takes one drone's route from the father. The mother's other routes lose those sites, and gain the ones
    /// left over.
    /// </summary>
    private static Candidate Cross(PaperRun run, Candidate mother, Candidate father)
    {
        var inherited = run.Rng.Next(mother.Routes.Length);
        var taken = father.Routes[inherited].ToHashSet();
        var leftOver = mother.Routes[inherited].ToHashSet();
        var routes = new int[mother.Routes.Length][];
        for (var drone = 0; drone < routes.Length; drone++)
        {
            var kept = mother.Routes[drone].Where(site => !taken.Contains(site));
            var gained = father.Routes[drone].Where(leftOver.Contains);
            routes[drone] = drone == inherited ? father.Routes[drone] : [.. kept, .. gained];
        }

        return run.Repair(routes);
    }

    /// <summary>So many real neighbours, unless a tiny case has hardly any.</summary>
    /// <param name="current">Asked before each draw, since an annealing moves on between them.</param>
    private static IEnumerable<Candidate> DrawNeighbours(PaperRun run, int count, Func<Candidate> current)
    {
        var found = 0;
        for (var draw = 0; draw < MostDrawsPerNeighbour * count; draw++)
        {
            var looksAtClock = draw % DrawsBetweenLooks == 0;
            if (found == count || (looksAtClock && run.IsOver))
            {
                yield break;
            }

            if (run.RandomNeighbour(current()) is { } neighbour)
            {
                found++;
                yield return neighbour;
            }
        }
    }
}
