using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Pilots;

/// <summary>A <see cref="SurveyTask"/> on a pilot's page, with its two buttons.</summary>
public partial class PilotSurvey
{
    [Parameter, EditorRequired]
    public PilotSite Task { get; set; } = default!;
}
