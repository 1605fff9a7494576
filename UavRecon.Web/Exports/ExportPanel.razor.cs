using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Exports;

/// <summary>A plan's download in a chosen format, with each drone's height and its pilot's brief.</summary>
public partial class ExportPanel
{
    private string format = FormatNames.Default;
    private CheckedPlan? plan;
    private PlanExport? export;
    private string? fault;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Parameter, EditorRequired]
    public string PlanId { get; set; } = "";

    [Inject]
    private ExportService Exports { get; set; } = default!;

    private static IEnumerable<(string Value, string Label)> FormatChoices =>
        Enum.GetValues<ExportFormat>().Select(choice => (FormatNames.Of(choice), Display.NameOf(choice)));

    private bool CanPlan => Page.CurrentUser.Is(Role.Planner);

    private bool CanPlanAgain => export!.PlanAgainAtKmh is not null && CanPlan;

    private bool IsRefused => export!.Refusals.Count > 0;

    private string[] Faults => fault is null ? [] : [fault];

    private IEnumerable<Drone> FlyingDrones =>
        plan!.Routes.Where(route => route.Sorties.Count > 0).Select(route => route.Drone);

    private int MissionCount => plan!.Sorties.Count(sortie => export!.FileNameOf(sortie) is not null);

    /// <summary>A refused export has no files to count.</summary>
    private string DownloadLabel =>
        export!.IsMission && !IsRefused ? Text.DownloadMissions.With(MissionCount) : Text.Download;

    private string PlanFileLink => $"/api/plans/{PlanId}";

    private string DownloadLink => $"{PlanFileLink}/export?format={format}";

    protected override void OnParametersSet() => Load();

    private static string HeightLabel(Drone drone) => $"{Text.HeightMetres}, {drone.Label}";

    private static string BriefLabel(Drone drone) => $"{Text.Open}: {Text.PilotsBrief}, {drone.Label}";

    private string BriefLink(Drone drone)
    {
        var placeInFleet = plan!.Routes.TakeWhile(route => route.Drone.Id != drone.Id).Count() + 1;
        return $"{Links.Plan(Page.ScenarioId, PlanId)}/brief?drone={placeInFleet}&format={format}";
    }

    private void ChooseFormat(string chosen) => format = chosen;

    private void SetHeight(Drone drone, string typed) =>
        Exports.SetHeight(Page.Caller, Page.ScenarioId, drone.Id, UserInput.ParseNumber(typed));

    private void Load()
    {
        fault = Attempt.FaultOf(() =>
        {
            var opened = Exports.Open(Page.Caller, PlanId, format);
            plan = opened.Stored.Plan;
            export = opened.Export;
        });
    }

    private void PlanAgain()
    {
        if (export?.PlanAgainAtKmh is not { } kmh)
        {
            return;
        }

        fault = Attempt.FaultOf(() =>
        {
            Exports.PlanAgainAt(Page.Caller, Page.ScenarioId, kmh);
            Page.Navigation.NavigateTo(Links.Workspace(Page.ScenarioId));
        });
    }
}
