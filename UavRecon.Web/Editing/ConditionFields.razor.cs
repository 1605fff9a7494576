using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>One group of the scenario's settings, under a heading.</summary>
public partial class ConditionFields
{
    [Parameter, EditorRequired]
    public string Heading { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<Column<Scenario>> Columns { get; set; } = [];

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    private static string? WidthClass(Column<Scenario> column) => column.Choices is null ? null : "whole";

    private Task SaveAsync(Column<Scenario> column, string typed) =>
        Editor!.ApplyAsync(scenario => column.Write(scenario, typed));
}
