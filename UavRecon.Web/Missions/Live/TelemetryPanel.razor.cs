using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Live;

/// <summary>What is heard of each drone, and the aircraft that are heard but are no drone's yet.</summary>
public partial class TelemetryPanel
{
    private const int MostUnknown = 5;

    private MavlinkStatus? status;
    private string? fault;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    /// <summary>As the workspace has it now.</summary>
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <summary>Null until the mission has started.</summary>
    [Parameter]
    public MissionState? State { get; set; }

    [Parameter]
    public IReadOnlyList<RealPosition> Positions { get; set; } = [];

    [Inject]
    private TelemetryService Telemetry { get; set; } = default!;

    [Inject]
    private CurrentUser CurrentUser { get; set; } = default!;

    private bool IsOnEarth => new Placing(State?.Scenario ?? Scenario).IsOnEarth;

    private IEnumerable<(RealPosition, DroneStatus)> Rows =>
        Positions.Join(State!.Drones, real => real.Drone, drone => drone.Drone.Id, (real, drone) => (real, drone));

    /// <summary>Those with no id yet come first.</summary>
    private List<(string Value, string Label)> DroneChoices =>
        [
            .. Scenario
                .Drones.OrderBy(drone => drone.TelemetryId is not null)
                .Select(drone => (drone.Id, ChoiceFor(drone))),
        ];

    protected override void OnParametersSet() => status = Telemetry.Status(CurrentUser.Caller, Scenario);

    /// <summary>A height just under the take-off's would otherwise read "-0".</summary>
    private static int Whole(double metres) => (int)Math.Round(metres);

    private static string ChoiceFor(Drone drone) =>
        drone.TelemetryId is { } id ? Text.DroneWithTelemetryId.With(drone.Label, id) : drone.Label;

    private static string Describe(PacketCounts packets) =>
        Text.MavlinkPackets.With(packets.Taken, packets.Damaged, packets.Cut, packets.Flooding);

    private static string Describe(HeardSource source)
    {
        var at = source.Last.Position;
        return Text.UnknownSourceAt.With(source.Id, at.Y, at.X, Whole(source.Last.HeightMetres ?? 0));
    }

    private static string Describe(RealPosition real)
    {
        var height = real.HeightMetres is { } metres ? Text.MetresUp.With(Whole(metres)) : Text.InTheAir;
        var place = real.IsFlying ? height : Text.OnTheGround;
        return real.BatteryPercent is { } percent ? $"{place} · {Text.BatteryShort.With(percent)}" : place;
    }

    private static string Details(RealPosition real, DroneStatus drone)
    {
        var source = TelemetryWords.SourceOf(real.Source);
        return drone.MinutesBehind >= 1 ? $"{source} · {Text.MinutesBehindPlan.With(drone.MinutesBehind)}" : source;
    }

    private async Task MatchAsync(HeardSource source, string droneId) =>
        fault = await Attempt.FaultOfAsync(() =>
            StoreThreads.RunAsync(() => Telemetry.Match(CurrentUser.Caller, ScenarioId, source.Id, droneId))
        );
}
