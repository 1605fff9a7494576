using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>One picture large, over a row of those around it.</summary>
public partial class PhotoViewer
{
    private const int MostNeighbours = 7;

    private int index;

    [Parameter, EditorRequired]
    public IReadOnlyList<Photo> Photos { get; set; } = [];

    [Parameter, EditorRequired]
    public Photo? Shown { get; set; }

    [Parameter, EditorRequired]
    public EventCallback<Photo?> Show { get; set; }

    private Photo? Next => Photos.ElementAtOrDefault(index + 1);

    private IEnumerable<Photo> Neighbours
    {
        get
        {
            var first = Math.Min(index - (MostNeighbours / 2), Photos.Count - MostNeighbours);
            return Photos.Skip(first).Take(MostNeighbours);
        }
    }

    protected override void OnParametersSet() => index = Photos.TakeWhile(photo => photo != Shown).Count();

    private Task TurnAsync(int step) => Show.InvokeAsync(Photos[Math.Clamp(index + step, 0, Photos.Count - 1)]);
}
