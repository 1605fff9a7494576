using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Plans;

/// <summary>A plan's map, with its timeline, sorties and playback below.</summary>
public sealed partial class PlanView : IDisposable
{
    // Any plan plays through in twenty seconds.
    private const int Steps = 200;
    private static readonly TimeSpan StepTime = TimeSpan.FromMilliseconds(100);

    private PeriodicTimer? playing;
    private double? minute;
    private int tab;
    private bool tall;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter]
    public CheckedPlan? Plan { get; set; }

    [Parameter]
    public bool Outdated { get; set; }

    [Parameter]
    public Selection? Selection { get; set; }

    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter]
    public IReadOnlyList<string> MoreTabs { get; set; } = [];

    /// <summary>The content of one of <see cref="MoreTabs"/>, by its index.</summary>
    [Parameter]
    public RenderFragment<int>? MoreTab { get; set; }

    [Inject]
    private TimeProvider Clock { get; set; } = default!;

    private int Step =>
        Plan?.MakespanMinutes > 0 ? (int)Math.Min(Steps, Math.Round(Steps * (minute ?? 0) / Plan.MakespanMinutes)) : 0;

    public void Dispose() => Pause();

    private void GoTo(int step) => minute = step == 0 ? null : Plan?.MakespanMinutes * step / Steps;

    private void Scrub(ChangeEventArgs slider)
    {
        Pause();
        GoTo(int.TryParse(slider.Value?.ToString(), out var step) ? Math.Clamp(step, 0, Steps) : 0);
    }

    private void Pause()
    {
        playing?.Dispose();
        playing = null;
    }

    private void TogglePlaying()
    {
        if (playing is null)
        {
            _ = PlayAsync(playing = new PeriodicTimer(StepTime, Clock));
        }
        else
        {
            Pause();
        }
    }

    private async Task PlayAsync(PeriodicTimer timer)
    {
        for (var step = (Step % Steps) + 1; await timer.WaitForNextTickAsync(); step++)
        {
            GoTo(step);
            if (step == Steps)
            {
                Pause();
            }

            StateHasChanged();
        }
    }
}
