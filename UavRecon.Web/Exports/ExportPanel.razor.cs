using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Exports;

/// <summary>A plan's download in a chosen format, with each drone's height and its pilot's brief.</summary>
public partial class ExportPanel
{
    private string? chosenFormat;
    private CheckedPlan? plan;
    private PlanExport? export;
    private string? fault;
    private int readsBegun;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Parameter, EditorRequired]
    public string PlanId { get; set; } = "";

    [Inject]
    private ExportService Exports { get; set; } = default!;

    private static IEnumerable<(string Value, string Label)> FormatChoices =>
        FormatNames.InMenuOrder.Select(choice => (FormatNames.Of(choice), Display.NameOf(choice)));

    private static IEnumerable<(string Value, string Label)> AutopilotChoices =>
        Display.Choices<Autopilot>().Prepend(("", Text.AutopilotNotNamed));

    private string? Format => export is null ? chosenFormat : FormatNames.Of(export.Format);

    private bool CanPlan => Page.CurrentUser.Is(Role.Planner);

    private bool CanPlanAgain => export!.NeedsPlanningAgain && CanPlan;

    private bool IsRefused => export!.Refusals.Count > 0;

    private string[] Faults => fault is null ? [] : [fault];

    private IEnumerable<RouteTimeline> FlownRoutes => export!.Retimed.Routes.Where(route => route.Sorties.Count > 0);

    private IEnumerable<DroneModel> MavlinkModels =>
        FlownRoutes
            .Where(route => export!.FormatFor(route.Drone) is MissionFileFormat.Qgc or MissionFileFormat.Wpl)
            .Select(route => route.Model)
            .Distinct();

    /// <summary>A refused export has no files to count.</summary>
    private string DownloadLabel =>
        export!.IsMission && !IsRefused ? Text.DownloadMissions.With(export.Briefs.Count) : Text.Download;

    private string PlanFileLink => $"/api/plans/{PlanId}";

    private string DownloadLink => $"{PlanFileLink}/export?format={Format}";

    protected override Task OnParametersSetAsync() => LoadAsync();

    private static string HeightLabel(Drone drone) => $"{Text.HeightMetres}, {drone.Label}";

    private static string AutopilotLabel(DroneModel model) => $"{Text.AutopilotOfModel}, {model.Label}";

    private static string BriefLabel(Drone drone) => $"{Text.Open}: {Text.PilotsBrief}, {drone.Label}";

    /// <summary>Said only where the drones' formats can differ.</summary>
    private string? OwnFormatOf(Drone drone) =>
        export!.Format == ExportFormat.Fleet ? Display.NameOf(export.FormatFor(drone)!.Value) : null;

    private string BriefLink(Drone drone)
    {
        var placeInFleet = plan!.Routes.TakeWhile(route => route.Drone.Id != drone.Id).Count() + 1;
        return $"{Links.Plan(Page.ScenarioId, PlanId)}/brief?drone={placeInFleet}&format={Format}";
    }

    private void ChooseFormat(string chosen) => chosenFormat = chosen;

    private Task SetHeightAsync(Drone drone, string typed)
    {
        var metres = UserInput.ParseNumber(typed);
        return StoreThreads.RunAsync(() => Exports.SetHeight(Page.Caller, Page.ScenarioId, drone.Id, metres));
    }

    private Task SetAutopilotAsync(DroneModel model, string chosen)
    {
        var autopilot = AutopilotNames.Parse(UserInput.OrNull(chosen));
        return StoreThreads.RunAsync(() => Exports.SetAutopilot(Page.Caller, Page.ScenarioId, model.Id, autopilot));
    }

    private Task SetCaptureAsync(string chosen) =>
        StoreThreads.RunAsync(() => Exports.SetCapture(Page.Caller, Page.ScenarioId, Enum.Parse<Capture>(chosen)));

    private async Task LoadAsync()
    {
        var read = ++readsBegun;
        var opening = StoreThreads.RunAsync(() => Exports.Open(Page.Caller, PlanId, chosenFormat));
        var refusal = await Attempt.FaultOfAsync(() => opening);
        if (read != readsBegun)
        {
            return;
        }

        fault = refusal;
        if (refusal is null)
        {
            var opened = await opening;
            plan = opened.Stored.Plan;
            export = opened.Export;
        }
    }

    private async Task PlanAgainAsync() =>
        fault = await Attempt.FaultOfAsync(async () =>
        {
            await StoreThreads.RunAsync(() => Exports.PlanAgain(Page.Caller, Page.ScenarioId, export!));
            Page.Navigation.NavigateTo(Links.Workspace(Page.ScenarioId));
        });
}
