using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Paper;

/// <summary>The improved tabu search of section 3.2.5 and its three baselines. docs/paper.md gives our choices where the paper is silent.</summary>
internal static class PaperAlgorithms
{
    private const double CrossoverChance = 0.8;
    private const double MutationChance = 0.6;

    /// <summary>What the published repairs and objective cannot honour.</summary>
    public static IEnumerable<Fault> Unsupported(Scenario scenario)
    {
        if (scenario.Objective != Objective.Makespan)
        {
            yield return new Fault("", "objective", Messages.PaperNoUrgentFirst);
        }

        if (scenario.Drones.Any(drone => drone is not { StartCenter: null, EndCenter: null, Airborne: null }))
        {
            yield return new Fault("", "drones", Messages.PaperNoBases);
        }
    }

    public static Solution Run(Algorithm algorithm, PaperParameters given, PaperRun run)
    {
        var set = given.Completed(algorithm);
        switch (algorithm)
        {
            case Algorithm.Ga:
                Evolve(run, (int)set.Population!);
                break;
            case Algorithm.Sa:
                Anneal(run, (int)set.Candidates!, set.Temperature!.Value, set.Cooling!.Value);
                break;
            default:
                var length = (int)set.TabuLength!;
                SearchWithTabu(
                    run,
                    (int)set.Candidates!,
                    new TabuList(
                        length,
                        (int?)set.MinTabuLength ?? length,
                        (int?)set.MaxTabuLength ?? length,
                        (int?)set.Patience ?? 1
                    )
                );
                break;
        }

        return run.Solution;
    }

    private static void SearchWithTabu(PaperRun run, int candidates, TabuList tabu)
    {
        // Step 3: a random solution, repaired.
        var current = run.Best;
        while (!run.IsOver)
        {
            // Steps 5 to 7: the best repaired neighbour that is not tabu, or that beats the best so far.
            var chosen = Neighbours(run, candidates, () => current)
                .Where(neighbour =>
                    !tabu.Forbids(neighbour.Move) || neighbour.Makespan < run.Best.Makespan - Score.Tolerance
                )
                .MinBy(neighbour => neighbour.Rank);
            current = chosen ?? current;

            // Step 8: the list shrinks on a new best, and grows while there is none.
            tabu.Update(chosen?.Move ?? default, run.EndIteration(current));
        }
    }

    private static void Anneal(PaperRun run, int candidates, double temperature, double cooling)
    {
        for (var current = run.Best; !run.IsOver; temperature *= cooling)
        {
            var best = current;
            foreach (var neighbour in Neighbours(run, candidates, () => current))
            {
                var worseSeconds = 60 * (neighbour.Makespan - current.Makespan);
                if (worseSeconds <= 0 || run.Rng.Chance(Math.Exp(-worseSeconds / temperature)))
                {
                    current = neighbour;
                    best = current.Beats(best) ? current : best;
                }
            }

            run.EndIteration(best);
        }
    }

    private static void Evolve(PaperRun run, int size)
    {
        List<Candidate> population =
        [
            run.Best,
            .. Enumerable.Range(1, size - 1).TakeWhile(_ => !run.IsOver).Select(_ => run.RandomSolution()),
        ];
        while (!run.IsOver)
        {
            var children = Enumerable
                .Range(0, size)
                .TakeWhile(_ => !run.IsOver)
                .Select(_ =>
                {
                    var child = run.Rng.Chance(CrossoverChance) ? Cross(run, Tournament(), Tournament()) : Tournament();
                    return (run.Rng.Chance(MutationChance) ? run.RandomNeighbour(child) : null) ?? child;
                });

            // The best of parents and children survive, each once, so that copies of one solution do not take over.
            population =
            [
                .. population
                    .Concat(children)
                    .DistinctBy(member => member.Rank)
                    .OrderBy(member => member.Rank)
                    .Take(size),
            ];
            run.EndIteration(population[0]);
        }

        Candidate Tournament() =>
            new[] { run.Rng.Pick(population), run.Rng.Pick(population) }.MinBy(member => member.Rank)!;
    }

    /// <summary>The child takes one drone's route from the father. The mother's other routes lose those sites, and gain the ones left over.</summary>
    private static Candidate Cross(PaperRun run, Candidate mother, Candidate father)
    {
        var given = run.Rng.Next(mother.Routes.Length);
        var (taken, leftOver) = (father.Routes[given].ToHashSet(), mother.Routes[given].ToHashSet());
        return run.Repair([
            .. mother.Routes.Select(
                (route, drone) =>
                    drone == given
                        ? father.Routes[given]
                        :
                        [
                            .. route.Where(site => !taken.Contains(site)),
                            .. father.Routes[drone].Where(leftOver.Contains),
                        ]
            ),
        ]);
    }

    /// <summary>So many real neighbours, unless a tiny case has hardly any.</summary>
    private static IEnumerable<Candidate> Neighbours(PaperRun run, int count, Func<Candidate> of) =>
        Enumerable
            .Range(0, 4 * count)
            .TakeWhile(draw => draw % 16 != 0 || !run.IsOver)
            .Select(_ => run.RandomNeighbour(of()))
            .OfType<Candidate>()
            .Take(count);
}
