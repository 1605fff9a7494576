namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// A run of a <see cref="WorkBoard"/>'s items that a drone does in one go, swaps apart: a visit to a site, or a patch
/// of one survey.
/// </summary>
/// <param name="End">Just past its last item.</param>
/// <param name="Share">Of a site's inspection.</param>
internal readonly record struct Job(int Start, int End, bool IsReversed = false, double Share = 1)
{
    public int Count => End - Start;

    public int FirstFlown => IsReversed ? End - 1 : Start;

    public int LastFlown => IsReversed ? Start : End - 1;

    public static Job Visit(int site, double share) => new(site, site + 1, IsReversed: false, share);

    public bool Holds(int item) => item >= Start && item < End;

    public Job Reversed() => this with { IsReversed = !IsReversed };

    /// <summary>The two jobs that a cut just before an item makes, in flying order.</summary>
    public (Job First, Job Second) CutBefore(int item)
    {
        var lower = this with { End = item };
        var upper = this with { Start = item };
        return IsReversed ? (upper, lower) : (lower, upper);
    }
}
