using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <summary>Where staff run the mission and steer the wall.</summary>
public partial class MissionPage
{
    private readonly Selection selection;
    private Mission mission = default!;
    private Scenario known = default!;
    private string minutesAgo = "0";
    private bool isConfirmingEnd;
    private bool isReplanning;

    public MissionPage() => selection = new Selection(StateHasChanged);

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private ReplanService Replans { get; set; } = default!;

    private double? Minute => mission.MinuteAt(Clock);

    private bool HasStarted => Minute is not null;

    private bool CanStart => CanPlan && !HasStarted && mission.Plan is not null;

    private bool CanSteer => CanPlan && HasStarted;

    private Variant EndVariant => isConfirmingEnd ? Variant.Filled : Variant.Text;

    private string EndLabel => isConfirmingEnd ? Text.ReallyEndMission : Text.EndMission;

    private string ReplanLabel => isReplanning ? Text.Replanning : Text.Replan;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond();
    }

    protected override void Load()
    {
        mission = Missions.Open(Caller, ScenarioId);
        ScenarioName = mission.Row.Name;
        known = mission.EverythingKnown();
    }

    private static string TimeOf(Report report) => Display.Clock(report.Event.Minute ?? 0);

    /// <summary>A pending report looks like a comment that asks for changes.</summary>
    private static string? PendingClass(Report report) => report.IsPending ? "AskedForChanges" : null;

    private void Start() => Try(() => Missions.Start(Caller, ScenarioId, UserInput.ParseNumber(minutesAgo)));

    /// <summary>It stops the clock on every wall, so it takes a second press.</summary>
    private void End()
    {
        if (!isConfirmingEnd)
        {
            isConfirmingEnd = true;
            return;
        }

        if (Try(() => Missions.End(Caller, ScenarioId)))
        {
            isConfirmingEnd = false;
        }
    }

    private void CancelEnd() => isConfirmingEnd = false;

    private void AddReport(MissionEvent happened) => Replans.Report(Caller, ScenarioId, happened);

    private void Withdraw(Report report) => Try(() => Replans.Withdraw(Caller, ScenarioId, report.Id));

    private async Task ReplanAsync()
    {
        isReplanning = true;
        var replanning = Replans.ReplanNowAsync(Caller, ScenarioId);

        // This waits without throwing, so that a refusal comes out inside Try.
        await Task.WhenAny(replanning);
        Try(() =>
        {
            var planId = replanning.GetAwaiter().GetResult();
            Navigation.NavigateTo(Links.Plan(ScenarioId, planId));
        });
        isReplanning = false;
    }

    private void ToggleSearchOnWall() =>
        Try(() => Missions.ShowSearchOnWall(Caller, ScenarioId, !mission.Row.WallShowsSearch));
}
