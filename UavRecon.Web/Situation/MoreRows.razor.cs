using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Situation;

/// <summary>Says, on paper too, that a list has been cut.</summary>
public partial class MoreRows
{
    /// <summary>How many rows are left out.</summary>
    [Parameter, EditorRequired]
    public int Count { get; set; }

    [Parameter, EditorRequired]
    public EventCallback ShowAll { get; set; }
}
