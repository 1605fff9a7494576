using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Turns a map tool on and off.</summary>
public partial class ToolButton
{
    [Parameter, EditorRequired]
    public ScenarioEditor Editor { get; set; } = default!;

    [Parameter, EditorRequired]
    public MapTool Tool { get; set; }

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    private bool IsInUse => Editor.Tool == Tool;

    private Variant Look => IsInUse ? Variant.Filled : Variant.Outlined;

    private void Toggle() => Editor.Use(Tool);
}
