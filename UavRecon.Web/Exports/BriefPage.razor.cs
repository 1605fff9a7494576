using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Geography;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Exports;

/// <summary>One pilot's part of a plan, laid out for paper.</summary>
public partial class BriefPage
{
    private StoredPlan stored = default!;
    private Exporter exporter = default!;
    private RouteTimeline route = default!;
    private Scenario own = default!;

    [Parameter]
    public string PlanId { get; set; } = "";

    /// <summary>The drone's place in the fleet, from 1.</summary>
    [SupplyParameterFromQuery]
    public string? Drone { get; set; }

    [SupplyParameterFromQuery]
    public string? Format { get; set; }

    [Inject]
    private ExportService Exports { get; set; } = default!;

    private string FormatName => Format ?? Exporter.FormatNames[0];

    protected override void Load()
    {
        (stored, exporter) = Exports.Open(Caller, PlanId, FormatName);
        route = stored.Plan.Routes.ElementAtOrDefault(UserInput.ParseWhole(Drone ?? "1") - 1)
            ?? throw RefusedException.NotFound();
        var scenario = stored.Plan.Scenario;
        (ScenarioName, own) = (
            scenario.Name,
            scenario with
            {
                Sites = [.. route.Sites.Distinct()],
                CommandCenters = [.. route.Stops.OfType<CommandCenter>().Distinct()],
            }
        );
    }

    private string? FileOf(Sortie sortie) =>
        exporter.Flights.Find(flight => ReferenceEquals(flight.Sortie, sortie)) is { } flight
            ? exporter.FileName(flight, ExportService.TagOf(stored))
            : null;

    private string Where(Place place) =>
        new Placing(own) is { IsOnEarth: true } placing && placing.ToLonLat(place.Position) is var at
            ? "{0:0.00000}, {1:0.00000}".With(at.Y, at.X)
            : "–";
}
