using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Scenarios;

public partial class NewScenarioForm
{
    private const double DefaultReservePercent = 20;

    private ElementReference first;
    private string name = "",
        sites = "45",
        seed = "1";
    private string? fault;
    private Start start;

    private enum Start
    {
        Map,
        Grid,
        Practice,
    }

    [Parameter, EditorRequired]
    public Action<Scenario> Create { get; set; } = default!;

    [Parameter]
    public EventCallback OnCancel { get; set; }

    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? first.FocusAsync().AsTask() : Task.CompletedTask;

    private void Submit() =>
        fault = Attempt.FaultOf(() =>
        {
            var scenario =
                start == Start.Practice
                    ? ScenarioGenerator.Grow(Samples.Zhengzhou, UserInput.ParseWhole(sites), UserInput.ParseWhole(seed))
                    : new Scenario
                    {
                        Coordinates = start == Start.Map ? Coordinates.Wgs84 : Coordinates.LocalKm,
                        Models = Samples.Models,
                    };
            Create(
                scenario with
                {
                    Name = UserInput.OrNull(name) ?? Text.NewScenario,
                    ReservePercent = DefaultReservePercent,
                }
            );
        });
}
