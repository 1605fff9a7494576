using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Importing;

/// <summary>
/// The inspection time that a list will cause, and the cap on it. A shelter's head count, read as trapped people,
/// gives inspections of hours.
/// </summary>
public partial class InspectionPreview
{
    // Before there is a fleet, a drone that takes the scenario's seconds for each person.
    private static readonly DroneModel Standard = new("standard", 60, 30, 2, InspectionFactor: 1);

    /// <summary>As it would be after the import.</summary>
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Action<double?> OnCap { get; set; } = default!;

    /// <summary>The fleet's model that inspects slowest.</summary>
    private DroneModel Model =>
        Scenario.Drones.Select(Scenario.ModelOf).MaxBy(model => model.InspectionFactor) ?? Standard;

    private string? Cap => Scenario.MaxInspectionMinutes is { } minutes ? Display.Number(minutes) : null;

    private bool IsLong => Minutes().Max() > Scenario.UsableMinutes(Model) / 2;

    private string Kind => IsLong ? "warn" : "";

    private string Advice => Scenario.SplitInspections ? Text.LongInspectionsAreSplit : Text.LongInspectionsAreLeftOut;

    private string Sentence
    {
        get
        {
            var minutes = Minutes();
            var longest = Scenario.Sites[minutes.IndexOf(minutes.Max())];
            return Text.InspectionTotals.With(minutes.Max(), longest.Label, longest.TrappedPeople, minutes.Sum());
        }
    }

    private List<double> Minutes()
    {
        var model = Model;
        return [.. Scenario.Sites.Select(site => Scenario.InspectionMinutes(site, model))];
    }
}
