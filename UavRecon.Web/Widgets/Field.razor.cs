using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using MudBlazor;

namespace UavRecon.Web.Widgets;

/// <summary>
/// A value that is saved as soon as it is entered. One that is refused stays in the field, flagged, until it is
/// mended or Escape drops it.
/// </summary>
public partial class Field
{
    private string text = "";
    private string? fault;
    private int savesUnderWay;
    private (string Value, string Label)[]? choices;

    // The saved value when typing began; null when there is no typing to protect.
    private string? typedOver;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public string? Value { get; set; }

    /// <summary>Saves the text, or throws the reason why not.</summary>
    [Parameter]
    public Action<string>? Commit { get; set; }

    /// <summary>In place of <see cref="Commit"/>, where saving waits for the store.</summary>
    [Parameter]
    public Func<string, Task>? CommitAsync { get; set; }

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

    private string? ShownLabel => Bare ? null : Label;

    private InputMode Keyboard => Numeric ? InputMode.@decimal : InputMode.text;

    private (string, string, string?, string?, bool, bool, bool) Look =>
        (text, Label, Placeholder, Class, ReadOnly, Numeric, Bare);

    /// <summary>A grid has a hundred fields and an edit changes one, so the others are not drawn again.</summary>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        var (lookBefore, choicesBefore) = (Look, choices);
        parameters.SetParameterProperties(this);
        choices = Choices?.ToArray();
        if (typedOver is null && savesUnderWay == 0)
        {
            text = Saved;
        }

        var isUnchanged = Look == lookBefore && (choices ?? []).SequenceEqual(choicesBefore ?? []);
        return isUnchanged ? Task.CompletedTask : base.SetParametersAsync(ParameterView.Empty);
    }

    private void Type(string? typed)
    {
        text = typed ?? "";
        typedOver ??= Saved;
    }

    private async Task ChooseAsync(string chosen)
    {
        text = chosen;
        typedOver = Saved;

        // The list keeps a choice of its own. Unless it is drawn with this one first, it cannot be set back.
        await Task.Yield();
        await Save();
    }

    private async Task Save()
    {
        if (typedOver is null)
        {
            return;
        }

        var savedBefore = typedOver;
        typedOver = null;
        fault = await TryCommitAsync(text, savedBefore);

        // The user has been told, or has typed on over their own save. The next try may replace what is saved now.
        if (IsRefused || typedOver is not null)
        {
            typedOver = Saved;
        }
        else if (CommitAsync is not null && savesUnderWay == 0)
        {
            text = Saved;
        }

        if (!IsRefused)
        {
            await Committed.InvokeAsync();
        }
    }

    /// <summary>Returns why the text was not saved, or null.</summary>
    private async Task<string?> TryCommitAsync(string typed, string savedBefore)
    {
        if (savesUnderWay == 0 && typed == Saved)
        {
            return null;
        }

        if (savesUnderWay == 0 && savedBefore != Saved)
        {
            return Text.ChangedWhileTyping.With(Saved);
        }

        if (CommitAsync is null)
        {
            return Attempt.FaultOf(() => Commit!(typed));
        }

        savesUnderWay++;
        var refusal = await Attempt.FaultOfAsync(() => CommitAsync(typed));
        savesUnderWay--;
        return refusal;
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
