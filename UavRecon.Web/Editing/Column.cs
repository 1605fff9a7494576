namespace UavRecon.Web.Editing;

/// <summary>One editable value of a record. <paramref name="Write"/> throws if the text cannot be read.</summary>
public sealed record Column<T>(string Label, Func<T, string?> Read, Func<T, string, T> Write)
{
    /// <summary>Its width in the grid, as CSS. Without one it is in the form alone.</summary>
    public string? Width { get; init; }

    public bool Numeric { get; init; }

    /// <summary>What holds while the field is empty, to show in it.</summary>
    public Func<T, string>? Default { get; init; }

    public IReadOnlyList<(string Value, string Label)>? Choices { get; init; }

    /// <summary>Whether one value may be given to many records at once. A name or a position may not.</summary>
    public bool CanBeShared { get; init; } = true;

    /// <summary>In a form, a name takes the rest of its line, and the grid's list of choices two places.</summary>
    public string? FormClass =>
        this switch
        {
            { Numeric: false, Choices: null } => "rest",
            { Choices: not null, Width: not null } => "double",
            _ => null,
        };

    /// <summary>The value as the user sees it.</summary>
    public string Show(T record)
    {
        var value = Read(record);
        var choice = Choices?.FirstOrDefault(each => each.Value == (value ?? ""));
        return choice?.Label ?? value ?? Default?.Invoke(record) ?? "";
    }

    public double? NumberOf(T record) => TypedNumber.Read(Show(record));
}

/// <summary>Makes the usual kinds of column.</summary>
internal static class Column
{
    public static Column<T> Number<T>(
        string label,
        Func<T, double> read,
        Func<T, double, T> write,
        string? width = null
    )
    {
        string Show(T record) => Display.Number(read(record));
        T Parse(T record, string typed) => write(record, UserInput.ParseNumber(typed));
        return new Column<T>(label, Show, Parse) { Numeric = true, Width = width };
    }

    /// <summary>An empty field is no value.</summary>
    public static Column<T> OptionalNumber<T>(string label, Func<T, double?> read, Func<T, double?, T> write)
    {
        string? Show(T record) => read(record) is { } value ? Display.Number(value) : null;
        T Parse(T record, string typed) => write(record, UserInput.ParseOptionalNumber(typed));
        return new Column<T>(label, Show, Parse) { Numeric = true };
    }

    public static Column<T> Whole<T>(string label, Func<T, int> read, Func<T, int, T> write, string? width = null)
    {
        string Show(T record) => read(record).Invariant();
        T Parse(T record, string typed) => write(record, UserInput.ParseWhole(typed));
        return new Column<T>(label, Show, Parse) { Numeric = true, Width = width };
    }

    public static Column<T> Choice<T>(
        string label,
        IEnumerable<(string Value, string Label)> choices,
        Func<T, string?> read,
        Func<T, string, T> write,
        string? width = null
    ) => new(label, read, write) { Choices = [.. choices], Width = width };
}
