using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <summary>One report from the field. A click on the map picks its site, or gives it a position.</summary>
public partial class ReportForm
{
    private readonly Submission submission = new();
    private readonly ReportDraft draft = new();
    private string? lastClickedPlace;
    private Position? lastClickedPoint;

    /// <summary>Every site and drone that the mission has had, so that a new one gets an id of its own.</summary>
    [Parameter, EditorRequired]
    public Scenario Known { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Stores the report, or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Func<MissionEvent, Task> Report { get; set; } = default!;

    protected override void OnParametersSet()
    {
        draft.Known = Known;
        var placeId = Selection.PlaceId;
        if (placeId is not null && placeId != lastClickedPlace && Known.Sites.Any(site => site.Id == placeId))
        {
            draft.Note(Text.Site, placeId);
        }

        if (Selection.Point is { } point && point != lastClickedPoint)
        {
            draft.NotePoint(point);
        }

        lastClickedPlace = placeId;
        lastClickedPoint = Selection.Point;
    }

    private static string? PlaceholderOf(ReportInput input) => input.Label == Text.ReportMinute ? Text.Now : null;

    private void ChooseKind(string chosen)
    {
        draft.Kind = Enum.Parse<ReportKind>(chosen);
        submission.Fault = null;
    }

    private void Note(ReportInput input, string? typed) => draft.Note(input.Label, typed ?? "");

    private async Task SubmitAsync() =>
        await submission.RunAsync(async () =>
        {
            await Report(draft.ToEvent());
            draft.Clear();
        });
}
