using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Widgets;

/// <summary>A row of tabs. Its owner draws the content of the active one.</summary>
public partial class Tabs
{
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<string> Names { get; set; } = [];

    /// <summary>Numbers to show beside the first names.</summary>
    [Parameter]
    public IReadOnlyList<int?>? Counts { get; set; }

    [Parameter]
    public int Active { get; set; }

    [Parameter]
    public EventCallback<int> ActiveChanged { get; set; }

    private int? CountOn(int tab) => Counts?.ElementAtOrDefault(tab);
}
