using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace UavRecon.Web.Widgets;

/// <summary>
/// A value that is saved as soon as it is entered. One that is refused stays in the field, flagged, until it is
/// mended or Escape drops it.
/// </summary>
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

    private bool IsRefused => fault is not null;

    private string? InputMode => Numeric ? "decimal" : null;

    protected override void OnParametersSet()
    {
        if (typedOver is null)
        {
            text = Saved;
        }
    }

    private void Type(string? typed)
    {
        text = typed ?? "";
        typedOver ??= Saved;
    }

    private Task Choose(string chosen)
    {
        text = chosen;
        typedOver = Saved;
        return Save();
    }

    private Task Save()
    {
        if (typedOver is null)
        {
            return Task.CompletedTask;
        }

        fault = TryCommit(text);
        if (IsRefused)
        {
            // The user has been told, so the next try may replace the value that is saved now.
            typedOver = Saved;
            return Task.CompletedTask;
        }

        typedOver = null;
        return Committed.InvokeAsync();
    }

    /// <summary>Returns why the text was not saved, or null.</summary>
    private string? TryCommit(string typed)
    {
        if (typed == Saved)
        {
            return null;
        }

        if (typedOver != Saved)
        {
            return Text.ChangedWhileTyping.With(Saved);
        }

        return Attempt.FaultOf(() => Commit(typed));
    }

    private Task KeyDown(KeyboardEventArgs key)
    {
        if (key.Key == "Enter" && IsRefused)
        {
            return Save();
        }

        if (key.Key == "Escape")
        {
            text = Saved;
            typedOver = null;
            fault = null;
        }

        return Task.CompletedTask;
    }
}
