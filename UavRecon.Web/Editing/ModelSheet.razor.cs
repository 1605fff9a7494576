using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Catalogue;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Every figure of one model, each beside its source. It takes the place of the fleet's lists.</summary>
public partial class ModelSheet
{
    private MudButton backButton = default!;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public DroneModel Model { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter]
    public EventCallback OnClose { get; set; }

    [Parameter]
    public Action<string>? IdChanged { get; set; }

    private static string Provenance => AircraftCatalogue.Provenance;

    private Aircraft? Aircraft => AircraftCatalogue.Find(Model.Aircraft);

    private bool CanFill => Editor is not null && CautiousFlight.IsLacking(Model);

    /// <summary>The button that opened the sheet is gone, and the keyboard's place with it.</summary>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await backButton.FocusAsync();
        }
    }

    private static string ChangeFromCatalogue(Column<DroneModel> column, Aircraft aircraft)
    {
        if (column.Read(aircraft.Model) is not { } value)
        {
            return Text.OwnFigure;
        }

        var shown = column.Choices?.First(choice => choice.Value == value).Label ?? value;
        return Text.ChangedFromCatalogue.With(shown);
    }

    private FigureSource? SourceOf(ModelFigure? figure) =>
        figure is null ? null : AircraftCatalogue.SourceOf(Model, figure.Value);

    private Task SaveAsync(Column<DroneModel> column, string typed) =>
        Editor!.ApplyAsync(scenario => scenario.Change(Model, present => column.Write(present, typed)));

    private async Task FillAsync() =>
        await Editor!.TryApplyAsync(scenario => scenario.Change(Model, CautiousFlight.Fill));
}
