using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>One stored plan: to comment on, decide on, publish, export, or change by hand.</summary>
public partial class PlanPage
{
    private const int DecideTab = 0;

    private readonly Selection selection;
    private ScenarioRow scenario = default!;
    private StoredPlan? stored;
    private List<CommentRow> comments = [];
    private Mission mission = default!;
    private Replanned? replan;
    private MissionState? stateAtReplan;
    private List<Site> assumed = [];
    private PublishDoubt? doubt;
    private HandEditor? handEditor;
    private CheckedPlan? unsavedEdit;
    private string commentText = "";
    private bool isEditedSince;
    private bool isOverOtherTerrain;
    private int tab;

    public PlanPage() => selection = new Selection(StateHasChanged);

    [Parameter]
    public string PlanId { get; set; } = "";

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private MissionLogs Logs { get; set; } = default!;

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

    private Settling? ShownSearch => HasUnsavedEdit ? null : Stored.Search;

    private Scenario MapScenario => stateAtReplan?.Scenario ?? ShownPlan.Scenario;

    private string ShownTitle => HasUnsavedEdit ? Text.Unsaved : Stored.Title;

    private List<Badge> ShownBadges => HasUnsavedEdit ? [] : Badge.AllOf(Stored.Row, scenario, comments);

    private bool IsInForce => scenario.PlanInForceId == PlanId;

    private bool IsPublishable => Stored.Plan.IsValid && !HasUnsavedEdit;

    private bool IsOutdated => isEditedSince || isOverOtherTerrain;

    private string? EditedWarning => isEditedSince ? Text.ScenarioChangedSincePlan : null;

    private string? TerrainWarning => isOverOtherTerrain ? Text.TerrainChangedSincePlan : null;

    private string? MendAddress => CanPlan && Stored.Resumption is null ? Links.Workspace(ScenarioId) : null;

    private string HandEditEffect =>
        Text.HandEditEffect.With(ShownPlan.MakespanMinutes - Stored.Plan.MakespanMinutes, Stored.Title);

    private IEnumerable<CommentRow> CommentsOnThisPlan => comments.Where(comment => comment.PlanId == PlanId);

    private int ConfirmedCount => replan!.Flown.Count - replan.Assumed.Count;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Follow(DoubtTicks(), _ => ReloadAsync());
    }

    protected override Action Read()
    {
        var openedMission = Missions.Open(Caller, ScenarioId);
        var opened = Plans.Open(Caller, PlanId, scenarioId: ScenarioId);
        var said = Review.Comments(Caller, ScenarioId);
        var asPlanned = Revisions.Get(ScenarioId, opened.Row.Revision) with { Terrain = null };
        var isEdited = !ScenarioMerge.PlanAlike(asPlanned, openedMission.Scenario with { Terrain = null });
        var replanned = Plans.AsReplanned(opened);
        var logBehind = replanned is null ? null : Logs.Behind(opened).Log;
        return () =>
        {
            if (stored?.Row.Id != opened.Row.Id)
            {
                TurnToAnotherPlan(replanned, logBehind);
            }

            mission = openedMission;
            stored = opened;
            comments = said;
            scenario = mission.Row;
            ScenarioName = scenario.Name;
            assumed = AssumedSitesOf(stored);
            doubt = DoubtNow();
            isEditedSince = isEdited;
            isOverOtherTerrain = HasTerrainChangedSince(stored);
        };
    }

    private void TurnToAnotherPlan(Replanned? replanned, MissionLog? logBehind)
    {
        handEditor = null;
        unsavedEdit = null;
        tab = DecideTab;
        replan = replanned;
        stateAtReplan = replanned is null ? null : logBehind?.StateAt(replanned.Minute);
    }

    /// <summary>A re-plan may be over more terrain than the workspace has, for sites that were only reported.</summary>
    private bool HasTerrainChangedSince(StoredPlan plan)
    {
        var own = plan.Row.TerrainEdition ?? 0;
        var present = TerrainStore.EditionOf(mission.Scenario) ?? 0;
        return plan.Resumption is null ? present != own : present > own;
    }

    private List<Site> AssumedSitesOf(StoredPlan plan)
    {
        if (plan.Resumption is not { } resumption)
        {
            return [];
        }

        var known = stateAtReplan!.EverythingKnown.Sites;
        var ids = resumption.AssumedSites().ToHashSet();
        return [.. known.UnionBy(mission.Scenario.Sites, site => site.Id).Where(site => ids.Contains(site.Id))];
    }

    /// <summary>A re-plan goes stale while it is being looked at. The page is drawn again only then.</summary>
    private async IAsyncEnumerable<bool> DoubtTicks()
    {
        await foreach (var _ in SecondTicks())
        {
            if (stored is not null && Refused is null && DoubtNow()?.Kind != doubt?.Kind)
            {
                yield return true;
            }
        }
    }

    private PublishDoubt? DoubtNow() => PublishDoubt.About(Stored, mission, Logs.MinuteOf(mission));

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

    private async Task PublishAsync()
    {
        await ReloadAsync();
        if (doubt is null)
        {
            await PublishAnywayAsync();
        }
    }

    private async Task PublishAnywayAsync() => await TryOnceAsync(() => Review.Publish(Caller, Stored.Row.Id));

    private Task CommentAsync() => SayAsync(LogAction.Commented);

    private Task AskForChangesAsync() => SayAsync(LogAction.AskedForChanges);

    private Task ApproveAsync() => SayAsync(LogAction.Approved);

    private async Task SayAsync(LogAction action)
    {
        if (await TryOnceAsync(() => Review.Say(Caller, Stored.Row.Id, action, commentText)))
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

    private Task SaveEditAsync()
    {
        var edited = ShownPlan.ToPlan();
        return MakeAndOpenAsync(() => Links.Plan(ScenarioId, Review.SaveByHand(Caller, Stored.Row.Id, edited)));
    }

    private void DiscardEdit() => unsavedEdit = null;
}
