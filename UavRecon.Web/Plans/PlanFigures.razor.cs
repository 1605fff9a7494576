using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

/// <summary>A plan's key figures, with those that need attention in colour.</summary>
public partial class PlanFigures
{
    private const double LowBatteryPercent = 10;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    /// <summary>Greys the figures, for a plan that the scenario has moved on from.</summary>
    [Parameter]
    public bool Outdated { get; set; }

    /// <summary>Shown in place of a weak bound. Null for a plan that comes with no record of a search.</summary>
    [Parameter]
    public Settling? Search { get; set; }

    private string? OutdatedClass => Outdated ? "outdated" : null;

    private long People => Plan.Scenario.Sites.Sum(site => (long)site.TrappedPeople);

    private GroundSize Uncovered => GroundSize.Uncovered(Plan.Surveys);

    private GroundSize Surveyed => GroundSize.Whole(Plan.Surveys);

    private string? UrgentClass => Plan.UrgentUnserved > 0 ? "bad words" : null;

    private string? BatteryClass => Plan.LowestBatteryPercent < LowBatteryPercent ? "warn" : null;

    private string Quality => PlanWords.Quality(Plan, Search);

    private string QualityLabel => HasWeakBound && Search is not null ? Text.SearchState : Text.AboveBestPossible;

    private string? LateChange =>
        Search is { State: SettlingState.Settled or SettlingState.Improving }
            ? Text.SearchLateChange.With(Search.LatePercent)
            : null;

    private bool HasWeakBound => PlanWords.HasWeakBound(Plan);

    private bool HasGapToBound => Plan.IsValid && !Plan.ProvedOptimal;

    private string GapToBound => Display.Minutes(PlanWords.MinutesAboveBound(Plan));

    /// <summary>Two sizes in the large type would crowd the other figures out.</summary>
    private static string? GroundClass(GroundSize size) => size is { AreaKm2: > 0, LineKm: > 0 } ? "two-sizes" : null;

    /// <summary>Green means that nothing needs attention.</summary>
    private string QualityClass
    {
        get
        {
            if (!Plan.IsValid)
            {
                return "bad";
            }

            if (!Plan.IsComplete)
            {
                return "muted words";
            }

            return Outdated ? "muted" : "good";
        }
    }
}
