using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Components.Web;

namespace UavRecon.Web.Shell;

/// <summary>The root of every page.</summary>
public partial class App
{
    private static readonly IComponentRenderMode Live = new InteractiveServerRenderMode(prerender: false);

    [CascadingParameter]
    private HttpContext Context { get; set; } = default!;

    /// <summary>Null for the pages that set cookies, which are plain forms.</summary>
    private IComponentRenderMode? Mode => Context.AcceptsInteractiveRouting() ? Live : null;
}
