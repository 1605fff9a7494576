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

    public static Settling Searching { get; } = new(SettlingState.Searching);

    public static Settling Of(Convergence run, bool ranToItsEnd) =>
        Of(run.Points, run.Newest?.Elapsed.TotalSeconds ?? 0, ranToItsEnd);

    /// <param name="ranToItsEnd">False for a search that was stopped, or that failed.</param>
    public static Settling Of(IReadOnlyList<CurvePoint> curve, double seconds, bool ranToItsEnd)
    {
        var firstHalf = curve.TakeWhile(point => point.Seconds <= seconds / 2).ToList();
        if (!ranToItsEnd || firstHalf.Count == 0)
        {
            return new Settling(SettlingState.CutShort, seconds);
        }

        var halfway = firstHalf[^1].Minutes;
        var percent = halfway > 0 ? 100 * Math.Abs(halfway - curve[^1].Minutes) / halfway : 0;
        return new Settling(
            percent < SettledUnderPercent ? SettlingState.Settled : SettlingState.Improving,
            seconds,
            percent
        );
    }
}
