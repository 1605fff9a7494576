using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>One stored plan: to comment on, decide on, publish, or change by hand.</summary>
public partial class PlanPage
{
    private readonly Selection selection;
    private ScenarioRow scenario = default!;
    private StoredPlan? stored;
    private List<CommentRow> comments = [];
    private IReadOnlyList<PilotChange> changes = [];
    private HandEditor? hand;
    private CheckedPlan? draft;
    private string words = "";
    private bool outdated;
    private int tab;

    public PlanPage() => selection = new Selection(StateHasChanged);

    [Parameter]
    public string PlanId { get; set; } = "";

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private Revisions Revisions { get; set; } = default!;

    [Inject]
    private PlanService Plans { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private CheckedPlan Shown => draft ?? stored!.Plan;

    protected override void Load()
    {
        if (stored?.Row.Id != PlanId)
        {
            (hand, draft, tab) = (null, null, 0);
        }

        var open = Scenarios.Open(Caller, ScenarioId);
        (scenario, ScenarioName, stored, comments) = (
            open.Row,
            open.Row.Name,
            Plans.Open(Caller, PlanId, scenarioId: ScenarioId),
            Review.Comments(Caller, ScenarioId)
        );
        changes = stored.Resumption is { } from
            ? PilotChange.Between(Plans.Open(Caller, from.EarlierPlanId).Plan, stored.Plan, from.Minute)
            : [];
        outdated = !ScenarioMerge.PlanAlike(Revisions.Get(ScenarioId, stored.Row.Revision), open.Scenario);
    }

    private void Say(LogAction action) => words = Try(() => Review.Say(Caller, PlanId, action, words)) ? "" : words;

    private void Move(string siteId, string droneId, int position)
    {
        draft = (hand ??= new HandEditor(Shown.Scenario)).Move(Shown, siteId, droneId, position);
        StateHasChanged();
    }

    private void SaveDraft() =>
        Try(() => Navigation.NavigateTo(Links.Plan(ScenarioId, Review.SaveByHand(Caller, PlanId, Shown.ToPlan()))));
}
