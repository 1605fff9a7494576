using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>The shares of the states side by side, in the map's textures.</summary>
public partial class SurveyBar
{
    [Parameter, EditorRequired]
    public SurveyProgress Progress { get; set; } = default!;

    /// <summary>In metres, since weights that add up to less than 1 would not fill the bar.</summary>
    private string Weight(SiteState state) => (1000 * Progress.KmThatIs(state)).Invariant("0");

    /// <summary>A small share must still show.</summary>
    private string LeastWidth(SiteState state) => Progress.KmThatIs(state) > 0 ? "0.4em" : "0";
}
