using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

/// <summary>A plan's key figures, with those that need attention in colour.</summary>
public partial class PlanFigures
{
    private const double LowBatteryPercent = 10;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    private long People => Plan.Scenario.Sites.Sum(site => (long)site.TrappedPeople);

    private string? PeopleClass => Plan.PeopleCovered < People ? "bad" : null;

    private string? BatteryClass => Plan.LowestBatteryPercent < LowBatteryPercent ? "warn" : null;

    private bool HasGapToBound => Plan.IsValid && !Plan.ProvedOptimal;

    private string GapToBound => Display.Minutes(PlanWords.MinutesAboveBound(Plan));

    private string QualityClass => Plan.IsValid ? "good" : "bad";
}
