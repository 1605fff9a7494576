using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>The urgent sites that no one has confirmed, and what each drone does next.</summary>
public partial class MissionBoard
{
    private const int MostSiteRows = 3;

    private List<SiteStatus> urgent = [];
    private List<DroneStatus> drones = [];

    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    /// <summary>For a screen that cannot scroll. Drones take the rows that the sites leave.</summary>
    [Parameter]
    public int MostRows { get; set; } = int.MaxValue;

    private int DroneRows => Math.Max(1, MostRows - Math.Min(urgent.Count, MostSiteRows));

    protected override void OnParametersSet()
    {
        // Those that no drone will see have no minute, and so come first; then those that have waited longest.
        var unconfirmed = State.Sites.Where(site => site.State != SiteState.Confirmed && State.IsUrgent(site.Site));
        urgent = [.. unconfirmed.OrderBy(site => site.ExpectedMinute)];
        drones =
        [
            .. State
                .Drones.OrderBy(drone => drone.State != DroneState.Lost)
                .ThenBy(drone => NextMinute(drone) ?? double.MaxValue),
        ];
    }

    private static string? AlarmClass(SiteStatus status) =>
        status.IsOverdue || status.State == SiteState.Open ? "bad" : null;

    private static string? GuessClass(DroneStatus status) => status.IsReported ? null : "guess";

    internal static string Describe(DroneStatus status)
    {
        var words = status switch
        {
            { State: DroneState.Lost, IsReported: true } => Text.DroneIsLost,
            { State: DroneState.Lost } => Text.DroneIsDownSomewhere,
            { State: DroneState.Airborne, Sortie: { } sortie } => Text.DroneFliesTo.With(sortie.To.Label),
            { State: DroneState.Airborne } => Text.DroneHasNoOrders,
            { Center: { } center } => Text.DroneIsAt.With(center.Label),
            { Position: null } => Text.DroneIsUnused,
            _ => Text.DroneIsInField,
        };
        return status.IsReported ? words : $"≈ {words}";
    }

    /// <summary>Of its landing or its take-off.</summary>
    internal static double? NextMinute(DroneStatus status)
    {
        if (status.Sortie is not { } sortie || status.IsOffPlan)
        {
            return null;
        }

        return status.MinutesBehind
            + (status.State == DroneState.Airborne ? sortie.LandingMinute : sortie.TakeOffMinute);
    }

    private string? TimeOf(DroneStatus status)
    {
        if (NextMinute(status) is not { } minute)
        {
            return null;
        }

        if (status.State == DroneState.Airborne)
        {
            return Text.InTime.With(Display.Clock(minute - State.Minute));
        }

        return minute > State.Minute ? Text.UpIn.With(Display.Clock(minute - State.Minute)) : Text.UpNext;
    }
}
