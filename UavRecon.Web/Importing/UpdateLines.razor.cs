using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Importing;

/// <summary>The places that an update changes, adds or drops: the first of them, and how many more there are.</summary>
public partial class UpdateLines
{
    private const int MostLines = 500;

    [Parameter, EditorRequired]
    public IEnumerable<UpdateLine> Lines { get; set; } = [];

    [Parameter, EditorRequired]
    public int Count { get; set; }

    private int LinesLeftOut => Count - MostLines;

    private static string? IdBeside(Place place) => place.Label == place.Id ? null : place.Id;
}
