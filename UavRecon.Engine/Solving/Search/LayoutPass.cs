namespace UavRecon.Engine.Solving.Search;

/// <summary>One way down through the levels of a <see cref="CoarseSearch"/>.</summary>
/// <param name="Share">Its part of the run.</param>
/// <param name="Shrinking">How many times fewer sites each level has than the next.</param>
/// <param name="Tries">The annealings of the coarsest level, for each thread.</param>
/// <param name="RealShare">The real problem's part of it, in which layouts are compared by their true minutes.</param>
internal sealed record LayoutPass(BudgetShare Share, double Shrinking, int Tries, double RealShare)
{
    /// <summary>The share of the budget at which a single pass ends.</summary>
    public const double SingleEnd = 0.6;

    /// <summary>The share at which the last of several ends.</summary>
    public const double SeveralEnd = 0.7;

    private const int MostPasses = 16;
    private const double IterationsPerSiteSquared = 5;
    private const double SingleShrinking = 2.3;
    private const double FirstShrinking = 3;
    private const double LastShrinking = 1.6;

    /// <summary>
    /// Each grouping of the sites favours some layouts, which may be poor ones. So a problem that is small for its
    /// budget gets several passes, each with groups of another size.
    /// </summary>
    /// <param name="spent">The share of the budget that is gone.</param>
    /// <param name="iterations">Those that each thread has in the whole run.</param>
    public static LayoutPass[] For(int sites, double spent, double iterations)
    {
        var iterationsOfPass = IterationsPerSiteSquared * sites * sites;
        var count = (int)Math.Min(SeveralEnd * iterations / iterationsOfPass, MostPasses);
        if (count < 2)
        {
            return [new LayoutPass(new BudgetShare(spent, SingleEnd), SingleShrinking, Tries: 6, RealShare: 0.2)];
        }

        var all = new BudgetShare(spent, SeveralEnd);
        var passes = new LayoutPass[count];
        for (var i = 0; i < count; i++)
        {
            var share = new BudgetShare(all.At((double)i / count), all.At((i + 1.0) / count));
            var shrinking = double.Lerp(FirstShrinking, LastShrinking, i / (count - 1.0));
            passes[i] = new LayoutPass(share, shrinking, Tries: 2, RealShare: 0.5);
        }

        return passes;
    }
}
