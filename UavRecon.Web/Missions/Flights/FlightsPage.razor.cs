using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions.Live;

namespace UavRecon.Web.Missions.Flights;

/// <summary>Each sortie's planned and flown time, in the mission under way or else the last one.</summary>
public partial class FlightsPage
{
    private FlightReview review = default!;

    // Null for a scenario that has had no mission.
    private IReadOnlyList<Drone>? fleet;

    [Inject]
    private FlightService Flights { get; set; } = default!;

    protected override Action Read()
    {
        var read = Flights.Review(Caller, ScenarioId);
        var drones = read.Mission.RecentState(Clock)?.Scenario.Drones;
        return () =>
        {
            review = read;
            fleet = drones;
            ScenarioName = read.Mission.Row.Name;
        };
    }

    private static string Shown(double? value) => value is { } number ? Display.Number(number) : Text.NotSet;

    private static string SourceOf(FlownSortie flown) => TelemetryWords.SourceOf(flown.Landed.Source);

    private static string Difference(FlownSortie flown)
    {
        // Of the whole seconds that are shown, so that the row adds up.
        var minutes = (Math.Round(60 * flown.FlownMinutes) - Math.Round(60 * flown.Sortie.Minutes)) / 60;
        return (minutes < 0 ? "−" : "+") + Display.Clock(Math.Abs(minutes));
    }

    private async Task ApplyAsync(FlightFit fit)
    {
        if (await TryOnceAsync(() => Flights.Apply(Caller, ScenarioId, fit)))
        {
            Snackbar.Add(Text.FitApplied.With(fit.Model.Label));
        }
    }
}
