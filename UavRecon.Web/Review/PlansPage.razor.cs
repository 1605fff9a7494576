using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

public partial class PlansPage
{
    private readonly HashSet<string> picked = [];
    private ScenarioRow scenario = default!;
    private List<PlanRow> plans = [];
    private List<CommentRow> comments = [];
    private List<LogLine> log = [];

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private PlanService Plans { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private bool CanCompare => picked.Count is >= 2 and <= ComparePage.MostPlans;

    protected override void Load()
    {
        scenario = Scenarios.Open(Caller, ScenarioId).Row;
        (ScenarioName, plans, comments, log) = (
            scenario.Name,
            Plans.List(Caller, ScenarioId),
            Review.Comments(Caller, ScenarioId),
            LogLine.Of(Review.Log(Caller, ScenarioId))
        );
    }

    private void Toggle(string planId) => picked.SymmetricExceptWith([planId]);

    private void Compare() =>
        Navigation.NavigateTo(
            Links.Compare(ScenarioId, plans.Select(plan => plan.Id).Where(picked.Contains).Reverse())
        );
}
