using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>The CSV that AirData makes of a DJI flight record. Each column names its unit in brackets.</summary>
internal sealed class AirDataCsv
{
    private const double MetresPerFoot = 0.3048;
    private const int MostTitleRows = 20;

    // Its own times are cut to the second, and a spreadsheet may cut them to the minute.
    private const double MostSecondsCut = 61;

    private static readonly char[] UnitLetters = [.. "abcdefghijklmnopqrstuvwxyz% "];

    private readonly List<string> headers;
    private readonly int millisecond;
    private readonly int utc;
    private readonly int latitude;
    private readonly int longitude;
    private readonly int height;
    private readonly int altitude;
    private readonly int battery;

    private AirDataCsv(ImportRow header)
    {
        headers = [.. header.Cells.Select(Plain)];
        millisecond = ColumnOf("time(millisecond");
        utc = ColumnOf("datetime(utc");
        latitude = ColumnOf("latitude");
        longitude = ColumnOf("longitude");
        height = ColumnOf("heightabovetakeoff");
        altitude = ColumnOf("altitudeabovesealevel");
        battery = ColumnOf("batterypercent");
    }

    private bool HasTimeAndPlace => utc >= 0 && latitude >= 0 && longitude >= 0;

    /// <summary>Null for text that has no such header.</summary>
    public static FlightLog? Read(string name, string text)
    {
        foreach (var separator in DelimitedReader.Separators)
        {
            var start = string.Join('\n', text.Split('\n', MostTitleRows + 1).Take(MostTitleRows));
            var headerRows = DelimitedReader.Rows(start, separator);
            if (headerRows.FirstOrDefault(row => new AirDataCsv(row).HasTimeAndPlace) is { } header)
            {
                var rows = DelimitedReader.Rows(text, separator).Where(row => row.Number > header.Number);
                return new AirDataCsv(header).Read(name, rows);
            }
        }

        return null;
    }

    private static string Plain(string header) =>
        string.Concat(Cells.Plain(header).Where(letter => char.IsLetter(letter) || letter == '(')).ToLowerInvariant();

    /// <summary>A cell may repeat its column's unit.</summary>
    private static double? Amount(string cell) => Cells.Number(cell.TrimEnd(UnitLetters));

    private int ColumnOf(string start) =>
        headers.FindIndex(header => header.StartsWith(start, StringComparison.Ordinal));

    private FlightLog Read(string name, IEnumerable<ImportRow> rows)
    {
        var read = new List<(Sighting Point, double? Elapsed)>();
        var dropped = 0;
        ImportRow? undated = null;
        foreach (var row in rows.Where(row => row.Cells.Any(cell => cell.Length > 0)))
        {
            var second = LogTimes.Parse(row[utc]);
            undated ??= second is null && row[utc].Length > 0 ? row : null;
            if (
                second is null
                || Cells.Number(row[latitude]) is not { } lat
                || Cells.Number(row[longitude]) is not { } lon
            )
            {
                dropped++;
            }
            else if (ReadPoint(row, second.Value, new Position(lon, lat)) is { } point)
            {
                read.Add((point, Amount(row[millisecond]) / 1000));
            }
        }

        if (read.Count == 0 && undated is not null)
        {
            throw new BadInputException(Messages.LogTimeUnread.With(undated.Number, undated[utc].Excerpt()));
        }

        return new FlightLog(name, TrackSource.AirData, FinelyTimed(read)) { Dropped = dropped };
    }

    private Sighting? ReadPoint(ImportRow row, double second, Position position)
    {
        var point = new Sighting(second, position)
        {
            HeightMetres = Metres(row, height),
            AltitudeMetres = Metres(row, altitude),
            BatteryPercent = Amount(row[battery]),
        };
        return point.IfPlausible();
    }

    private double? Metres(ImportRow row, int column)
    {
        var isInFeet = column >= 0 && headers[column].Contains("(f", StringComparison.Ordinal);
        return Amount(row[column]) * (isInFeet ? MetresPerFoot : 1);
    }

    /// <summary>By the milliseconds since the log began, where those agree with its dates.</summary>
    private static List<Sighting> FinelyTimed(List<(Sighting Point, double? Elapsed)> rows)
    {
        // A cut time is never late, so the latest start that any row gives is the truest.
        var starts = rows.ConvertAll(row => row.Point.Second - row.Elapsed);
        var start = starts.Max();
        if (starts.Contains(null) || start - starts.Min() > MostSecondsCut)
        {
            return rows.ConvertAll(row => row.Point);
        }

        return rows.ConvertAll(row => row.Point with { Second = start!.Value + row.Elapsed!.Value });
    }
}
