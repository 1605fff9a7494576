using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Shell;

/// <summary>What a browser is shown when its request is refused or fails.</summary>
public partial class ErrorPage
{
    [Parameter]
    public string Message { get; set; } = "";
}
