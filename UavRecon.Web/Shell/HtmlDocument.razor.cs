using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Shell;

/// <summary>The HTML, styles and theme that the app and the error page share.</summary>
public partial class HtmlDocument
{
    [Parameter]
    public RenderFragment? Head { get; set; }

    [Parameter]
    public RenderFragment? Body { get; set; }
}
