using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Pilots;

/// <summary>Sites on a pilot's page, each with its two buttons.</summary>
public partial class PilotSites
{
    [Parameter, EditorRequired]
    public IReadOnlyList<PilotSite> Sites { get; set; } = [];

    [Parameter, EditorRequired]
    public string? PlanId { get; set; }
}
