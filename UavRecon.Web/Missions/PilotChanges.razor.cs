using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>What a re-plan means for each pilot.</summary>
public partial class PilotChanges
{
    [Parameter, EditorRequired]
    public IReadOnlyList<PilotChange> Changes { get; set; } = [];

    /// <summary>A changed flight looks like a comment that asks for changes.</summary>
    private static string? ChangedClass(PilotChange change) => change.IsChanged ? "AskedForChanges" : null;
}
