using System.Diagnostics.CodeAnalysis;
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

    /// <summary>Whether the scenario has moved on from the run.</summary>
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

    [MemberNotNullWhen(true, nameof(Run))]
    private bool IsActive => Run is { IsActive: true };

    private bool IsIncomplete => WhatIsLacking() is not null;

    private bool IsSample => Scenario.Name == Samples.Zhengzhou.Name;

    private bool WasCutShort => Run?.Status is JobStatus.Stopped or JobStatus.Interrupted or JobStatus.Failed;

    private bool CanContinue => CanPlan && WasCutShort && Run?.PlanId is not null;

    private string? UsablePlanAddress =>
        Run is { PlanId: { } planId } && !Outdated ? Links.Plan(Run.ScenarioId, planId) : null;

    /// <summary>A dot says that an option is not at its default.</summary>
    private string AdvancedLabel => request == new RunRequest() ? Text.Advanced : $"{Text.Advanced} •";

    /// <summary>A screen reader is told how a run ends, but not each count along the way.</summary>
    private string? StatusRole => IsActive ? null : "status";

    private string? StatusClass =>
        !IsActive && !Outdated && Run?.Plan is { } plan ? PlanWords.HeadlineClass(plan) : null;

    /// <summary>With the options chosen under Advanced.</summary>
    public Task PlanAsync() => OnPlan.InvokeAsync(request);

    private string? WhatIsLacking()
    {
        if (Scenario is { Sites.Count: 0, Surveys.Count: 0 })
        {
            return Text.NeedsSite;
        }

        if (Scenario.CommandCenters.Count == 0)
        {
            return Text.NeedsCenter;
        }

        return Scenario.Drones.Count == 0 ? Text.NeedsDrone : null;
    }

    private string Status()
    {
        if (Run is { Status: JobStatus.Queued })
        {
            return Text.WaitingInQueue;
        }

        if (Run is { Status: JobStatus.Running })
        {
            return Text.Searching.With(Run.Seconds, Run.Iterations);
        }

        if (WhatIsLacking() is { } lacking)
        {
            return lacking;
        }

        if (Run is null)
        {
            var sentence = Scenario.Surveys.Count > 0 ? Text.ReadyWithSurveys : Text.ReadyToPlan;
            return sentence.With(Scenario.Sites.Count, Scenario.Drones.Count, Scenario.Surveys.Count);
        }

        return Outdated ? Text.PlanOutOfDate : Outcome(Run);
    }

    private static string Outcome(RunState run) =>
        run switch
        {
            { Status: JobStatus.Failed } => Text.RunFailed,
            { Plan: null } => Text.StoppedBeforePlan,
            { Status: JobStatus.Finished } => PlanWords.Headline(run.Plan),
            _ => $"{Display.NameOf(run.Status)} · {PlanWords.Headline(run.Plan)}",
        };

    private Task ContinueAsync() => OnPlan.InvokeAsync(request with { StartFrom = Run?.PlanId });
}
