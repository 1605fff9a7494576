using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Pilots;

/// <summary>What a press asks before it counts. It stands outside the orders, so new ones wipe nothing typed.</summary>
public partial class PilotDialog
{
    /// <summary>As <see cref="Press.Kind"/>.</summary>
    [Parameter, EditorRequired]
    public string Kind { get; set; } = "";

    /// <summary>The words on the button that makes the report.</summary>
    [Parameter, EditorRequired]
    public string Send { get; set; } = "";

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
