using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Accounts;

/// <summary>The frame round a <see cref="FormPage"/>.</summary>
public partial class FormCard
{
    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter]
    public string? Fault { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
