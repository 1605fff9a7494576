using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Situation;

/// <summary>A minute by the mission clock, and by the reader's own.</summary>
public partial class MissionTime
{
    [Parameter, EditorRequired]
    public SituationReport Report { get; set; } = default!;

    [Parameter, EditorRequired]
    public double? Minute { get; set; }

    [Parameter]
    public bool IsGuess { get; set; }
}
