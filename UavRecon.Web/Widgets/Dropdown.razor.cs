using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Widgets;

/// <summary>One choice from a list. A long list, such as every site, is searched by typing.</summary>
public partial class Dropdown
{
    private const int MostListed = 50;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<(string Value, string Label)> Choices { get; set; } = [];

    /// <summary>The heading of each group of choices, by the value that the group begins with.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, string>? Headings { get; set; }

    [Parameter]
    public string? Value { get; set; }

    [Parameter]
    public EventCallback<string> ValueChanged { get; set; }

    [Parameter]
    public string? Placeholder { get; set; }

    [Parameter]
    public bool Disabled { get; set; }

    [Parameter]
    public bool IsRefused { get; set; }

    /// <inheritdoc cref="Field.Bare"/>
    [Parameter]
    public bool Bare { get; set; }

    private bool IsLong => Choices.Count > MostListed;

    private string? ShownLabel => Bare ? null : Label;

    private string? LabelOf(string? value) => Choices.FirstOrDefault(choice => choice.Value == (value ?? "")).Label;

    /// <summary>With nothing chosen the field is empty, ready to be typed in.</summary>
    private string? TextOf(string? value) => string.IsNullOrEmpty(value) ? "" : LabelOf(value);

    private Task<IEnumerable<string>> SearchAsync(string? typed, CancellationToken cancel)
    {
        var search = new Search(typed ?? "");
        var found = Choices.Where(choice => search.Finds(choice.Label));
        return Task.FromResult(found.Select(choice => choice.Value));
    }

    /// <summary>Emptying the search is no choice.</summary>
    private Task ChooseAsync(string? chosen) =>
        chosen is null || chosen == Value ? Task.CompletedTask : ValueChanged.InvokeAsync(chosen);
}
