using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>Asks which site some pictures show.</summary>
public partial class PlaceForm
{
    private string site = "";

    [Parameter, EditorRequired]
    public Album Album { get; set; } = default!;

    /// <summary>Null stands for no site.</summary>
    [Parameter, EditorRequired]
    public Func<string?, Task> Place { get; set; } = default!;

    [Parameter]
    public bool Disabled { get; set; }
}
