using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>Edits made in the workspace, each a press away from being a report.</summary>
public partial class OfferedEdits
{
    private const int MostRows = 6;

    [Parameter, EditorRequired]
    public IReadOnlyList<MissionEvent> Edits { get; set; } = [];

    [Parameter, EditorRequired]
    public Scenario Known { get; set; } = default!;

    [Parameter, EditorRequired]
    public Func<IReadOnlyList<MissionEvent>, Task> Report { get; set; } = default!;
}
