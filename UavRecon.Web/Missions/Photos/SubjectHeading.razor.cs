using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>A subject's name, its state, and what has been found there so far.</summary>
public partial class SubjectHeading
{
    // The latest few, so that people in two overlapping pictures are not counted twice.
    private const int MostSpots = 3;

    [Parameter, EditorRequired]
    public Subject Subject { get; set; } = default!;
}
