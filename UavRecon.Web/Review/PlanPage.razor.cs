using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>One stored plan: to comment on, decide on, publish, export, or change by hand.</summary>
public partial class PlanPage
{
    private const int DecideTab = 0;
    private const int ExportTab = 1;
    private const int HandEditTab = 2;

    private readonly Selection selection;
    private ScenarioRow scenario = default!;
    private StoredPlan? stored;
    private List<CommentRow> comments = [];
    private IReadOnlyList<PilotChange> pilotChanges = [];
    private HandEditor? handEditor;
    private CheckedPlan? unsavedEdit;
    private string commentText = "";
    private bool isOutdated;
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

    /// <summary>For the page's content, which is drawn only once the plan has loaded.</summary>
    private StoredPlan Stored => stored!;

    private bool HasUnsavedEdit => unsavedEdit is not null;

    private CheckedPlan ShownPlan => unsavedEdit ?? Stored.Plan;

    private string ShownTitle => HasUnsavedEdit ? Text.Unsaved : Stored.Title;

    private List<Badge> ShownBadges => HasUnsavedEdit ? [] : Badge.AllOf(Stored.Row, scenario, comments);

    private bool IsInForce => scenario.PlanInForceId == PlanId;

    private bool IsPublishable => Stored.Plan.IsValid && !HasUnsavedEdit;

    private string? OutdatedWarning => isOutdated ? Text.ScenarioChangedSincePlan : null;

    private string? MendAddress => CanPlan && Stored.Resumption is null ? Links.Workspace(ScenarioId) : null;

    private string[] TabNames => CanPlan ? [Text.Decide, Text.Export, Text.ChangeByHand] : [Text.Decide, Text.Export];

    private string HandEditEffect =>
        Text.HandEditEffect.With(ShownPlan.MakespanMinutes - Stored.Plan.MakespanMinutes, Stored.Title);

    private IEnumerable<CommentRow> CommentsOnThisPlan => comments.Where(comment => comment.PlanId == PlanId);

    protected override void Load()
    {
        var isAnotherPlan = stored?.Row.Id != PlanId;
        if (isAnotherPlan)
        {
            handEditor = null;
            unsavedEdit = null;
            tab = DecideTab;
        }

        var present = Scenarios.Open(Caller, ScenarioId);
        stored = Plans.Open(Caller, PlanId, scenarioId: ScenarioId);
        comments = Review.Comments(Caller, ScenarioId);
        scenario = present.Row;
        ScenarioName = scenario.Name;
        pilotChanges = PilotChangesOf(stored);

        var asPlanned = Revisions.Get(ScenarioId, stored.Row.Revision);
        isOutdated = !ScenarioMerge.PlanAlike(asPlanned, present.Scenario);
    }

    private IReadOnlyList<PilotChange> PilotChangesOf(StoredPlan replan)
    {
        if (replan.Resumption is not { } resumption)
        {
            return [];
        }

        var earlier = Plans.Open(Caller, resumption.EarlierPlanId);
        return PilotChange.Between(earlier.Plan, replan.Plan, resumption.Minute);
    }

    private string? ExportWarning()
    {
        if (HasUnsavedEdit)
        {
            return Text.SaveBeforePublishing;
        }

        var anotherIsInForce = scenario.PlanInForceId is not null && !IsInForce;
        return anotherIsInForce ? Text.NotThePlanInForce : null;
    }

    private string PublishHint()
    {
        if (HasUnsavedEdit)
        {
            return Text.SaveBeforePublishing;
        }

        return Stored.Plan.IsValid ? Text.PublishHint : Text.CannotPublishBroken;
    }

    private string Describe(CommentRow comment) => Display.NameOf(comment.Action).With(Stored.Row.Number);

    private void Publish() => Try(() => Review.Publish(Caller, PlanId));

    private void Comment() => Say(LogAction.Commented);

    private void AskForChanges() => Say(LogAction.AskedForChanges);

    private void Approve() => Say(LogAction.Approved);

    private void Say(LogAction action)
    {
        if (Try(() => Review.Say(Caller, PlanId, action, commentText)))
        {
            commentText = "";
        }
    }

    private void Move(HandMove move)
    {
        handEditor ??= new HandEditor(ShownPlan.Scenario);
        unsavedEdit = handEditor.Move(ShownPlan, move.Site, move.Drone, move.Position, move.Visit);
        StateHasChanged();
    }

    private void SaveEdit() =>
        Try(() =>
        {
            var savedId = Review.SaveByHand(Caller, PlanId, ShownPlan.ToPlan());
            Navigation.NavigateTo(Links.Plan(ScenarioId, savedId));
        });

    private void DiscardEdit() => unsavedEdit = null;
}
