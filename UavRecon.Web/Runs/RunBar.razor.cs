using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Runs;

/// <summary>The one main button, how the run stands, and the plan's key figures.</summary>
public partial class RunBar
{
    private RunRequest request = new();

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter]
    public RunState? Run { get; set; }

    [Parameter]
    public bool Outdated { get; set; }

    [Parameter]
    public bool CanPlan { get; set; }

    [Parameter]
    public EventCallback<RunRequest> OnPlan { get; set; }

    [Parameter]
    public EventCallback OnStop { get; set; }

    /// <summary>Shown to a planner while the scenario lacks something.</summary>
    [Parameter]
    public RenderFragment? Preparation { get; set; }

    private string? Lacking =>
        Scenario.Sites.Count == 0 ? Messages.NeedsSite
        : Scenario.CommandCenters.Count == 0 ? Messages.NeedsCenter
        : Scenario.Drones.Count == 0 ? Messages.NeedsDrone
        : null;

    private string Status =>
        Run switch
        {
            { Status: JobStatus.Queued } => Text.WaitingInQueue,
            { Status: JobStatus.Running } => Text.Searching.With(Run.Seconds, Run.Iterations),
            _ when Lacking is not null => Lacking,
            null => Text.ReadyToPlan.With(Scenario.Sites.Count, Scenario.Drones.Count),
            _ when Outdated => Text.PlanOutOfDate,
            { Status: JobStatus.Failed } => Text.RunFailed,
            { Plan: null } => Text.StoppedBeforePlan,
            { Status: JobStatus.Finished } => PlanWords.Headline(Run.Plan),
            _ => $"{Display.NameOf(Run.Status)} · {PlanWords.Headline(Run.Plan)}",
        };
}
