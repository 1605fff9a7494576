using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>How far some surveys have got, by km of flying.</summary>
public sealed class SurveyProgress(IReadOnlyList<SurveyStatus> surveys)
{
    private readonly Dictionary<SiteState, double> km = States.ToDictionary(
        state => state,
        state => surveys.Sum(status => status.KmThatIs(state))
    );

    /// <summary>The most advanced first.</summary>
    public static IReadOnlyList<SiteState> States { get; } =
    [SiteState.Confirmed, SiteState.Due, SiteState.Planned, SiteState.Open];

    public string Words =>
        string.Join(
            " · ",
            States.Where(state => km[state] > 0).Select(state => $"{Display.NameOf(state)} {PercentThatIs(state)}")
        );

    public double KmThatIs(SiteState state) => km[state];

    /// <summary>It reads 0% only for none, and 100% only for all.</summary>
    public string PercentThatIs(SiteState state)
    {
        var isAll =
            surveys.All(status => status.State == state) && States.All(other => other == state || km[other] == 0);
        if (isAll)
        {
            return "100%";
        }

        var percent = km[state] == 0 ? 0 : 100 * km[state] / km.Values.Sum();
        return percent is > 0 and < 1 ? "<1%" : $"{Math.Min(99, Math.Round(percent)).Invariant()}%";
    }
}
