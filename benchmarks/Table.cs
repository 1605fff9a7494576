namespace UavRecon.Benchmarks;

/// <summary>
/// Prints rows as they come, in columns of fixed widths. A negative width aligns a column to the left.
/// </summary>
internal sealed class Table(params (string Title, int Width)[] columns)
{
    public void PrintHeader() => PrintRow([.. columns.Select(column => column.Title)]);

    public void PrintRow(params string[] cells)
    {
        var padded = cells.Zip(columns, (cell, column) => Pad(cell, column.Width));
        Console.WriteLine(string.Concat(padded).TrimEnd());
    }

    private static string Pad(string cell, int width) => width < 0 ? cell.PadRight(-width) : cell.PadLeft(width);
}
