using UavRecon.Engine.Solving;

namespace UavRecon.Web.Plans;

public enum SettlingState
{
    Searching,
    Settled,
    Improving,

    /// <summary>A search gains most as it cools towards its end, so a lull before that shows nothing.</summary>
    CutShort,
}

/// <summary>How a search ended, by its own record. It says nothing of how good the best possible plan is.</summary>
/// <param name="LatePercent">By how much the last landing moved in the search's second half.</param>
public sealed record Settling(SettlingState State, double Seconds = 0, double LatePercent = 0)
{
    private const double SettledUnderPercent = 0.5;

    // Where the first plan takes longer, setting up goes on for much of the rest, and a flat curve shows nothing.
    private const double MostSetUpShare = 0.2;

    public static Settling Searching { get; } = new(SettlingState.Searching);

    public static Settling Of(Convergence run, bool ranToItsEnd) =>
        Of(run.Points, run.Newest?.Elapsed.TotalSeconds ?? 0, ranToItsEnd);

    /// <param name="ranToItsEnd">False for a search that was stopped, or that failed.</param>
    public static Settling Of(IReadOnlyList<CurvePoint> curve, double seconds, bool ranToItsEnd)
    {
        var hadTimeToSearch = curve.Count > 0 && curve[0].Seconds <= MostSetUpShare * seconds;
        if (!ranToItsEnd || !hadTimeToSearch)
        {
            return new Settling(SettlingState.CutShort, seconds);
        }

        var halfway = curve.Last(point => point.Seconds <= seconds / 2).Minutes;
        var percent = halfway > 0 ? 100 * Math.Abs(halfway - curve[^1].Minutes) / halfway : 0;
        return new Settling(
            percent < SettledUnderPercent ? SettlingState.Settled : SettlingState.Improving,
            seconds,
            percent
        );
    }
}
