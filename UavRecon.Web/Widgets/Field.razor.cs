using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace UavRecon.Web.Widgets;

/// <summary>A value that is saved as soon as it is entered. One that is refused stays in the field, flagged, until it is mended or Escape drops it.</summary>
public partial class Field
{
    private string text = "";
    private string? fault;

    // The saved value when typing began; null when there is no typing to protect.
    private string? typedOver;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public string? Value { get; set; }

    /// <summary>Saves the text, or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Action<string> Commit { get; set; } = default!;

    [Parameter]
    public EventCallback Committed { get; set; }

    [Parameter]
    public IEnumerable<(string Value, string Label)>? Choices { get; set; }

    [Parameter]
    public string? Placeholder { get; set; }

    [Parameter]
    public string? Class { get; set; }

    [Parameter]
    public bool Numeric { get; set; }

    [Parameter]
    public bool ReadOnly { get; set; }

    /// <summary>For a grid cell, whose column names it.</summary>
    [Parameter]
    public bool Bare { get; set; }

    private string Saved => Value ?? "";

    protected override void OnParametersSet() => text = typedOver is null ? Saved : text;

    private void Type(string? typed) => (text, typedOver) = (typed ?? "", typedOver ?? Saved);

    private Task Choose(string chosen)
    {
        (text, typedOver) = (chosen, Saved);
        return Save();
    }

    private Task Save()
    {
        if (typedOver is null)
        {
            return Task.CompletedTask;
        }

        var typed = text;
        fault =
            typed == Saved ? null
            : typedOver != Saved ? Text.ChangedWhileTyping.With(Saved)
            : Attempt.FaultOf(() => Commit(typed));
        typedOver = fault is null ? null : Saved;
        return fault is null ? Committed.InvokeAsync() : Task.CompletedTask;
    }

    private Task KeyDown(KeyboardEventArgs key)
    {
        if (key.Key == "Escape")
        {
            (text, typedOver, fault) = (Saved, null, null);
        }

        return key.Key == "Enter" && fault is not null ? Save() : Task.CompletedTask;
    }
}
