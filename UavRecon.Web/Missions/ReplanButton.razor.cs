using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions;

/// <summary>Re-plans the mission from now, and opens the new plan. It can be cancelled meanwhile.</summary>
public partial class ReplanButton
{
    private Action? cancelReplan;
    private string? fault;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    /// <summary>Runs first, on the store's threads. If it throws a refusal, that is shown and nothing is planned.</summary>
    [Parameter]
    public Action? Before { get; set; }

    [Inject]
    private ReplanService Replans { get; set; } = default!;

    [Inject]
    private CurrentUser CurrentUser { get; set; } = default!;

    [Inject]
    private NavigationManager Navigation { get; set; } = default!;

    private bool IsReplanning => cancelReplan is not null;

    private void Cancel() => cancelReplan?.Invoke();

    private async Task ReplanAsync()
    {
        using var source = new CancellationTokenSource();
        cancelReplan = source.Cancel;
        var task = ReplanAndOpenAsync(source.Token);

        // This waits without throwing, so that a refusal comes out inside FaultOf.
        await Task.WhenAny(task);
        cancelReplan = null;
        fault = task.IsCanceled ? null : Attempt.FaultOf(task.GetAwaiter().GetResult);
    }

    private async Task ReplanAndOpenAsync(CancellationToken cancel)
    {
        if (Before is not null)
        {
            await StoreThreads.RunAsync(Before);
        }

        var plan = await Replans.ReplanNowAsync(CurrentUser.Caller, ScenarioId, cancel);
        Navigation.NavigateTo(Links.Plan(ScenarioId, plan.Row.Id));
    }
}
