using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>Links to subjects' pictures.</summary>
public partial class SubjectList
{
    private const int PageLines = 30;

    private int shown = PageLines;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public Album Album { get; set; } = default!;

    [Parameter, EditorRequired]
    public IReadOnlyList<Subject> Subjects { get; set; } = [];

    [Parameter]
    public string? Current { get; set; }

    private string? SelectedClass(Subject subject) => subject.Id == Current ? "selected" : null;

    private string DetailsOf(Subject subject)
    {
        var photos = Album.Of(subject.Id);
        var unreviewed = photos.Count(photo => !photo.IsReviewed);
        var template = unreviewed == 0 ? Text.SubjectReviewed : Text.SubjectUnreviewed;
        return template.With(subject.Priority, photos.Count, unreviewed);
    }

    private void ShowMore() => shown += PageLines;
}
