using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Pilots;

/// <summary>
/// The part of a pilot's page that new orders replace. A <c>data-slot</c> names a group of buttons, under which the
/// script shows what became of the last press.
/// </summary>
public partial class PilotOrdersView
{
    [Parameter, EditorRequired]
    public PilotOrders Orders { get; set; } = default!;
}
