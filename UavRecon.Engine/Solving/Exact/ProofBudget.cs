namespace UavRecon.Engine.Solving.Exact;

/// <summary>What a proof may use. When it runs out, the proof ends from whatever depth it has reached.</summary>
/// <param name="until">The share of the run's budget by which it must end.</param>
/// <param name="mostIterations">A further limit, in the search iterations that would take as long.</param>
internal sealed class ProofBudget(Budget budget, double until, Incumbent incumbent, long mostIterations = long.MaxValue)
{
    /// <summary>About 50 bytes each, which caps a proof's memory near 1 GB.</summary>
    public const int MostSets = 22_000_000;

    // A search iteration takes about as long as this many steps of a proof.
    private const int StepsPerIteration = 100;
    private const int StepsPerSet = 10;
    private const int StepsBetweenLooks = 20_000;

    private long steps;
    private long nextLook;

    /// <summary>How many sets of sites the proof holds in memory.</summary>
    public int Sets { get; set; }

    /// <summary>Whether so many more sets could be listed within the memory cap and, roughly, the time left.</summary>
    public bool CouldList(double moreSets)
    {
        var stepsLeft = budget.IterationsLeft(until) * StepsPerIteration;
        return Sets + moreSets <= MostSets && moreSets <= stepsLeft / StepsPerSet;
    }

    /// <exception cref="OutOfProofBudgetException">The proof must end.</exception>
    public void Spend(int moreSteps)
    {
        steps += moreSteps;
        if (steps < nextLook)
        {
            return;
        }

        nextLook = steps + StepsBetweenLooks;

        // A proof adds no iterations, but the run must go on reporting.
        incumbent.Count(0);
        var iterations = steps / StepsPerIteration;
        if (Sets > MostSets || iterations > mostIterations || budget.Spent(iterations) >= until)
        {
            throw new OutOfProofBudgetException();
        }
    }
}

internal sealed class OutOfProofBudgetException : Exception;
