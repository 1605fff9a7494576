namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// One drone's route: its ends and its totals. The totals are exact after <see cref="WorkingPlan.Price"/>, and
/// estimates while sites come and go.
/// </summary>
internal struct Tour
{
    public int First;
    public int Last;
    public int Count;

    /// <summary>Whether it lands anywhere before its end, ferry flights included.</summary>
    public bool HasSwaps;

    /// <summary>The minute of the last landing.</summary>
    public double Landing;

    /// <summary>The minute by which its urgent sites are inspected.</summary>
    public double Urgent;

    /// <summary>The sum of its sites' <see cref="Handicaps"/>.</summary>
    public double Handicap;

    /// <summary>The landing as the cost function sees it.</summary>
    public readonly double HandicappedLanding => Landing + Handicap;
}
