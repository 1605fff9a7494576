using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>A scenario's stored plans, with its share links and its log.</summary>
public partial class PlansPage
{
    private readonly HashSet<string> pickedIds = [];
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

    private bool CanCompare => ComparePage.CanCompare(pickedIds.Count);

    protected override Action Read()
    {
        var row = Scenarios.Open(Caller, ScenarioId).Row;
        var listed = Plans.List(Caller, ScenarioId);
        var said = Review.Comments(Caller, ScenarioId);
        var lines = LogLine.Of(Review.Log(Caller, ScenarioId));
        Plans.ReadShortfalls(listed.Select(plan => plan.Id));
        return () =>
        {
            scenario = row;
            ScenarioName = row.Name;
            plans = listed;
            comments = said;
            log = lines;
        };
    }

    private static string TitleOf(PlanRow plan) => Text.PlanNumber.With(plan.Number);

    private string RevisionNote(PlanRow plan) => plan.Revision == scenario.Revision ? Text.PresentRevision : "";

    private void Toggle(PlanRow plan)
    {
        var wasPicked = pickedIds.Remove(plan.Id);
        if (!wasPicked)
        {
            pickedIds.Add(plan.Id);
        }
    }

    private void Compare()
    {
        var oldestFirst = plans.Select(plan => plan.Id).Where(pickedIds.Contains).Reverse();
        Navigation.NavigateTo(Links.Compare(ScenarioId, oldestFirst));
    }
}
