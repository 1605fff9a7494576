using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Widgets;

/// <summary>A message or a list of them. With none, it shows nothing.</summary>
public partial class Notice
{
    private const int MostLines = 200;

    /// <summary>Its CSS class: "bad", "warn" or "good".</summary>
    [Parameter]
    public string Kind { get; set; } = "bad";

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public IReadOnlyList<string> Lines { get; set; } = [];

    /// <summary>In place of <see cref="Lines"/>, where there is at most one.</summary>
    [Parameter]
    public string? Line { get; set; }

    private IReadOnlyList<string> AllLines => Line is null ? Lines : [Line];

    private int LinesLeftOut => AllLines.Count - MostLines;
}
