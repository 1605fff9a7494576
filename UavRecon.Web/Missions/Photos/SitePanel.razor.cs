using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>What is known of the site that is picked on the map, with its first pictures.</summary>
public partial class SitePanel
{
    private const int MostShown = 6;

    private IReadOnlyList<Photo> photos = [];

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public Album Album { get; set; } = default!;

    [Parameter, EditorRequired]
    public Subject Subject { get; set; } = default!;

    private string LinkLabel => photos.Count == 0 ? Text.PhotosNoneOpen : Text.PhotosOpenAll.With(photos.Count);

    protected override void OnParametersSet() => photos = Album.Of(Subject.Id);
}
