using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions;

/// <summary>A mission's plans and reports. A withdrawn report stays, struck through.</summary>
public partial class MissionLogList
{
    private const int PageLines = 100;

    private int shown = PageLines;

    [Parameter, EditorRequired]
    public IReadOnlyList<MissionLine> Lines { get; set; } = [];

    /// <summary>Null for those who may not.</summary>
    [Parameter]
    public Func<IReadOnlyList<long>, Task>? Withdraw { get; set; }

    /// <summary>A report that needs a re-plan looks like a comment that asks for changes.</summary>
    private static string? ClassOf(MissionLine line) => line.NeedsReplan ? "AskedForChanges" : null;

    private void ShowMore() => shown += PageLines;
}
