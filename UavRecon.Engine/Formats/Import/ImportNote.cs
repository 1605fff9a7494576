namespace UavRecon.Engine.Formats.Import;

/// <summary>Something the user should know about a file, or about one row of it, in the reader's language.</summary>
public sealed record ImportNote
{
    internal ImportNote(int? row, string message, bool skipped = false)
    {
        Row = row;
        Message = message;
        Skipped = skipped;
    }

    /// <summary>The <see cref="ImportRow.Number"/> of its row; null for a note on the whole file.</summary>
    public int? Row { get; }

    public string Message { get; }

    /// <summary>Whether the row gave no record.</summary>
    public bool Skipped { get; }

    /// <summary>It tells what becomes of shapes that are not surveyed.</summary>
    internal bool IsOnUnsurveyedShapes { get; init; }

    /// <summary>The message, after the row that it is about.</summary>
    public override string ToString()
    {
        if (Row is null)
        {
            return Message;
        }

        var template = Skipped ? Messages.RowSkipped : Messages.RowNote;
        return template.With(Row, Message);
    }

    internal static ImportNote OnFile(string message) => new(null, message);
}
