using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions.Photos;

/// <summary>
/// The mission page's way to its pictures. A script sends them, since a live page takes only small messages.
/// </summary>
public partial class PhotosTab
{
    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public Album Album { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter]
    public bool CanAdd { get; set; }
}
