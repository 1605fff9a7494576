using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Flights;

/// <summary>Loads flight logs into a mission, and says how each was read.</summary>
public partial class LogUpload
{
    private const int MostFiles = 100;

    private string drone = "";
    private string utcOffset = "";
    private bool isLoading;
    private string? fault;
    private LoadedLogs? loaded;

    // A new input for each upload, since a browser does not report the same file twice.
    private int uploads;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<Drone> Drones { get; set; } = [];

    [Inject]
    private FlightService Flights { get; set; } = default!;

    [Inject]
    private CurrentUser CurrentUser { get; set; } = default!;

    private List<(string Value, string Label)> DroneChoices =>
        [("", Text.FlownByAny), .. Drones.Select(each => (each.Id, each.Label))];

    private static string Outcome(LoadedLogs loaded) =>
        loaded switch
        {
            { Added: 0, AlreadyKnown: 0 } => Text.FlightLogsEmpty,
            { Added: 0 } => Text.FlightLogsKnown,
            _ => Text.FlightLogsLoaded.With(loaded.Added),
        };

    private async Task LoadAsync(InputFileChangeEventArgs chosen)
    {
        isLoading = true;
        loaded = null;
        fault = await Attempt.FaultOfAsync(async () => loaded = await LoadAllAsync(chosen));
        isLoading = false;
        uploads++;
    }

    private async Task<LoadedLogs> LoadAllAsync(InputFileChangeEventArgs chosen)
    {
        if (chosen.FileCount > MostFiles)
        {
            throw new BadInputException(Text.TooManyFlightLogs.With(MostFiles));
        }

        var caller = CurrentUser.Caller;
        var hours = UserInput.ParseOptionalNumber(utcOffset ?? "");
        var logs = new List<FlightLog>();
        foreach (var file in chosen.GetMultipleFiles(MostFiles))
        {
            var bytes = await Uploads.ReadAsync(file);
            logs.AddRange(await StoreThreads.RunAsync(() => Flights.Read(caller, ScenarioId, file.Name, bytes)));
        }

        return await StoreThreads.RunAsync(() =>
            Flights.Load(caller, ScenarioId, logs, UserInput.OrNull(drone), hours)
        );
    }
}
