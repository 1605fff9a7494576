using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Scenarios;
using Icon = MudBlazor.Icons.Material.Filled;

namespace UavRecon.Web.Plans;

/// <summary>A plan's map, with its timeline, sorties and playback below.</summary>
public sealed partial class PlanView : IDisposable
{
    private const int TimelineTab = 0;
    private const int SortiesTab = 1;
    private const int OwnTabCount = 3;

    // Any plan plays through in twenty seconds.
    private const int Steps = 200;
    private static readonly TimeSpan StepTime = TimeSpan.FromMilliseconds(100);

    private PeriodicTimer? playbackTimer;

    // Null at the very start, where the map shows no drones.
    private double? minute;
    private int tab;
    private bool isTall;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <summary>For a re-plan: the mission at its minute, so that the map shows what has been flown too.</summary>
    [Parameter]
    public MissionState? State { get; set; }

    [Parameter]
    public CheckedPlan? Plan { get; set; }

    /// <summary>Whether the scenario has moved on from the plan.</summary>
    [Parameter]
    public bool Outdated { get; set; }

    [Parameter]
    public Selection? Selection { get; set; }

    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <inheritdoc cref="Maps.MapView.Previews"/>
    [Parameter]
    public IReadOnlyDictionary<Survey, SurveyPreview>? Previews { get; set; }

    /// <summary>Launch points on trial. They take the plan's place on the map.</summary>
    [Parameter]
    public LaunchProposal? Proposal { get; set; }

    /// <inheritdoc cref="UnservedNotice.OnRemedy"/>
    [Parameter]
    public EventCallback<Remedy> OnRemedy { get; set; }

    /// <inheritdoc cref="UnservedNotice.MendAddress"/>
    [Parameter]
    public string? MendAddress { get; set; }

    [Parameter]
    public IReadOnlyList<string> MoreTabs { get; set; } = [];

    /// <summary>The content of one of <see cref="MoreTabs"/>, by its index.</summary>
    [Parameter]
    public RenderFragment<int>? MoreTab { get; set; }

    [Inject]
    private TimeProvider Clock { get; set; } = default!;

    private CheckedPlan? ShownPlan => Proposal is null ? Plan : null;

    private string[] Problems => Plan is null || Outdated ? [] : [.. PlanWords.Problems(Plan)];

    private string ProblemsKind => Plan is { IsValid: false } ? "bad" : "warn";

    private string[] TabNames => [Text.Timeline, Text.Sorties, Text.Batteries, .. MoreTabs];

    private string? TallClass => isTall ? "tall" : null;

    private string ResizeIcon => isTall ? Icon.ExpandMore : Icon.ExpandLess;

    private string ResizeLabel => isTall ? Text.Smaller : Text.Larger;

    private bool IsPlaying => playbackTimer is not null;

    private string PlayIcon => IsPlaying ? Icon.Pause : Icon.PlayArrow;

    private string PlayLabel => IsPlaying ? Text.Pause : Text.Play;

    private string PlaybackClock => Display.Clock(minute ?? 0);

    /// <summary>Where the slider stands, from 0 to <see cref="Steps"/>.</summary>
    private int Step
    {
        get
        {
            if (Plan is not { MakespanMinutes: > 0 })
            {
                return 0;
            }

            var step = Math.Round(Steps * (minute ?? 0) / Plan.MakespanMinutes);
            return (int)Math.Min(Steps, step);
        }
    }

    public void Dispose() => Pause();

    private void ToggleTall() => isTall = !isTall;

    private void GoTo(int step) => minute = step == 0 ? null : Plan?.MakespanMinutes * step / Steps;

    private void Scrub(ChangeEventArgs slider)
    {
        Pause();
        var isNumber = int.TryParse(slider.Value?.ToString(), out var step);
        GoTo(isNumber ? Math.Clamp(step, 0, Steps) : 0);
    }

    private void Pause()
    {
        playbackTimer?.Dispose();
        playbackTimer = null;
    }

    private void TogglePlaying()
    {
        if (IsPlaying)
        {
            Pause();
            return;
        }

        playbackTimer = new PeriodicTimer(StepTime, Clock);
        _ = PlayAsync(playbackTimer);
    }

    /// <summary>Runs until its timer is disposed. From the end, it starts over.</summary>
    private async Task PlayAsync(PeriodicTimer timer)
    {
        var step = Step % Steps;
        while (await timer.WaitForNextTickAsync())
        {
            step++;
            GoTo(step);
            if (step == Steps)
            {
                Pause();
            }

            StateHasChanged();
        }
    }
}
