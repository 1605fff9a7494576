namespace UavRecon.Engine.Solving.Exact;

/// <summary>What a proof may use. When it runs out, the proof ends from whatever depth it has reached.</summary>
internal sealed class ProofBudget(Budget budget, double until, Incumbent incumbent, long mostIterations = long.MaxValue)
{
    /// <summary>About 50 bytes each, which caps a proof's memory near 1 GB.</summary>
    public const int MostSets = 22_000_000;

    // A search iteration takes about as long as this many steps of a proof.
    private const int StepsPerIteration = 100;
    private const int StepsBetweenLooks = 20_000;

    private long steps,
        nextLook;

    public int Sets { get; set; }

    /// <summary>Whether so many more sets could be listed within the memory cap and, roughly, the time left.</summary>
    public bool CouldList(double sets) =>
        Sets + sets <= MostSets && sets <= budget.IterationsLeft(until) * StepsPerIteration / 10;

    public void Spend(int moreSteps)
    {
        steps += moreSteps;
        if (steps >= nextLook)
        {
            nextLook = steps + StepsBetweenLooks;
            incumbent.Count(0);
            if (
                Sets > MostSets
                || steps / StepsPerIteration > mostIterations
                || budget.Spent(steps / StepsPerIteration) >= until
            )
            {
                throw new OutOfProofBudgetException();
            }
        }
    }
}

internal sealed class OutOfProofBudgetException : Exception;
