using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Workspace;

// What the buttons beside unserved sites do.
public partial class WorkspacePage
{
    private LaunchProposal? proposal;
    private bool isAccepting;

    /// <summary>Only while the page may edit.</summary>
    private LaunchProposal? Proposal => Editor is null ? null : proposal;

    private Scenario MappedScenario => Proposal?.Preview ?? ShownScenario;

    private EventCallback<Remedy> RemedyHandler =>
        Editor is null ? default : EventCallback.Factory.Create<Remedy>(this, ApplyAsync);

    private async Task ApplyAsync(Remedy remedy)
    {
        switch (remedy)
        {
            case Remedy.SplitInspections:
                await EditAndPlanAsync(scenario => scenario with { SplitInspections = true });
                break;
            case Remedy.CloseGaps:
                await editor.TryApplyAsync(SurveyEdits.WithoutGapsInPictures);
                break;
            case Remedy.CapInspections:
                sidePanel?.ShowConditions(Text.MaxInspectionMinutes);
                break;
            case Remedy.ProposeLaunchPoints:
                ProposeLaunchPoints();
                break;
            case Remedy.EditZones:
                sidePanel?.ShowConditions();
                break;
            case Remedy.EditWind:
                sidePanel?.ShowConditions(Text.WindSpeed);
                break;
            case Remedy.EditFleet:
                ShowFleet();
                break;
            default:
                await PlanAgainAsync();
                break;
        }
    }

    private void ProposeLaunchPoints()
    {
        editor.Use(MapTool.None);
        proposal = new LaunchProposal(editor.Current, StateHasChanged);
    }

    private void DropLaunchPoints() => proposal = null;

    /// <summary>All in one edit, so that one undo takes them back.</summary>
    private async Task AcceptLaunchPointsAsync()
    {
        if (isAccepting || proposal?.Cover is not { } cover)
        {
            return;
        }

        isAccepting = true;
        var isSaved = await editor.TryApplyAsync(cover.AddTo);
        isAccepting = false;
        if (isSaved)
        {
            proposal = null;
            await PlanAgainAsync();
        }
    }

    private async Task EditAndPlanAsync(Func<Scenario, Scenario> edit)
    {
        if (await editor.TryApplyAsync(edit))
        {
            await PlanAgainAsync();
        }
    }

    /// <summary>A run that is still going is for the scenario before the remedy, so it gives way.</summary>
    private async Task PlanAgainAsync()
    {
        if (Run is { IsActive: true })
        {
            await StopRunAsync();
        }

        await runBar!.PlanAsync();
    }
}
