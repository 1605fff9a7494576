using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using LoadOptions = System.Xml.Linq.LoadOptions;
using SaveOptions = System.Xml.Linq.SaveOptions;

namespace UavRecon.Engine.Formats.Export;

/// <summary>One sheet. Its first row is the header. A cell is text, a number, a time or null.</summary>
public sealed record WorkbookSheet(string Name, IReadOnlyList<object?[]> Rows)
{
    /// <summary>For sheets of sentences: each column is as wide as its text needs, and longer text wraps.</summary>
    public bool FitsText { get; init; }
}

/// <summary>Tables as an XLSX file.</summary>
public static class Workbook
{
    private const int ColumnWidth = 15;
    private const int WidestColumn = 60;
    private const int LongestCell = 32_000;
    private const string TimeFormat = "yyyy-mm-dd hh:mm:ss";

    public static byte[] Write(params IEnumerable<WorkbookSheet> sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            Add(workbook, sheet);
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        DropPrefixes(bytes);
        return bytes.ToArray();
    }

    /// <summary>
    /// The library writes "x:row" where Excel writes "row". GDAL, and so QGIS, then finds the sheets empty.
    /// </summary>
    private static void DropPrefixes(MemoryStream workbook)
    {
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var entry in archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal)))
        {
            using var part = entry.Open();
            var document = XDocument.Load(part, LoadOptions.PreserveWhitespace);
            if (document.Root!.Attribute(XNamespace.Xmlns + "x") is { } prefix)
            {
                prefix.Remove();
                part.SetLength(0);
                document.Save(part, SaveOptions.DisableFormatting);
            }
        }
    }

    private static void Add(XLWorkbook workbook, WorkbookSheet table)
    {
        var sheet = workbook.AddWorksheet(table.Name);
        foreach (var (row, cells) in table.Rows.Index())
        {
            foreach (var (column, value) in cells.Index())
            {
                var cell = sheet.Cell(row + 1, column + 1);
                cell.Value = ValueOf(value);
                if (value is DateTime)
                {
                    cell.Style.DateFormat.Format = TimeFormat;
                }
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.ColumnWidth = ColumnWidth;
        if (table.FitsText)
        {
            FitText(sheet, table.Rows);
        }
    }

    /// <summary>By counting letters, since the library's own fitting needs fonts that a server may lack.</summary>
    private static void FitText(IXLWorksheet sheet, IReadOnlyList<object?[]> rows)
    {
        for (var column = 0; column < rows[0].Length; column++)
        {
            var widest = rows.Max(cells => WidthOf(cells.ElementAtOrDefault(column)));
            sheet.Column(column + 1).Width = Math.Min(widest + 2, WidestColumn);
            if (widest > WidestColumn)
            {
                sheet.Column(column + 1).Style.Alignment.WrapText = true;
            }
        }
    }

    /// <summary>Letters beyond ASCII count twice, as Chinese ones must.</summary>
    private static int WidthOf(object? value)
    {
        var text = value is DateTime ? TimeFormat : "{0}".With(value);
        return text.Sum(letter => char.IsAscii(letter) ? 1 : 2);
    }

    /// <summary>Text is stored as text, and so is never a formula. The library drops one leading apostrophe.</summary>
    private static XLCellValue ValueOf(object? value) =>
        value switch
        {
            string text when text.StartsWith('\'') => XmlText.Legal("'" + text.Cut(LongestCell)),
            string text => XmlText.Legal(text.Cut(LongestCell)),
            int whole => whole,
            long whole => whole,
            double number => number,
            DateTime time => time,
            _ => Blank.Value,
        };
}
