using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Catalogue;

namespace UavRecon.Web.Scenarios;

public partial class NewScenarioForm
{
    private const double DefaultReservePercent = 20;

    private readonly Submission submission = new();
    private string name = "";
    private string sites = "45";
    private string seed = "1";
    private Start start;

    /// <summary>What a new scenario starts with.</summary>
    private enum Start
    {
        Map,
        Grid,
        Flood,
        Practice,
    }

    /// <summary>Stores the scenario, or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Func<Scenario, Task> Create { get; set; } = default!;

    [Parameter]
    public EventCallback OnCancel { get; set; }

    private async Task SubmitAsync() =>
        await submission.RunAsync(() =>
        {
            var usualName = start == Start.Flood ? Text.FloodSampleName : Text.NewScenario;
            var scenario = StartingScenario() with
            {
                Name = UserInput.OrNull(name) ?? usualName,
                ReservePercent = DefaultReservePercent,
                SplitInspections = true,
            };
            return Create(scenario);
        });

    private Scenario StartingScenario()
    {
        if (start == Start.Flood)
        {
            return FloodSample.Create();
        }

        if (start == Start.Practice)
        {
            return ScenarioGenerator.Grow(PracticeCase(), UserInput.ParseWhole(sites), UserInput.ParseWhole(seed));
        }

        var coordinates = start == Start.Map ? Coordinates.Wgs84 : Coordinates.LocalKm;
        return new Scenario { Coordinates = coordinates };
    }

    /// <summary>The sample's places, and a fleet of its size that could fly them.</summary>
    private static Scenario PracticeCase()
    {
        var places = Samples.Zhengzhou with { Models = [], Drones = [] };
        return places
            .AddDrones(AircraftCatalogue.Find("dji-mavic-3t")!.Model, count: 3)
            .AddDrones(AircraftCatalogue.Find("dji-matrice-30t")!.Model, count: 2);
    }
}
