using ClosedXML.Excel;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>
/// The whole plan as a table: a row for each take-off, inspection and landing, and for each unserved site.
/// </summary>
internal static class StopTable
{
    private const int DegreeDecimals = 7;
    private const int MinuteDecimals = 4;
    private const double ColumnWidth = 15;

    /// <summary>With a byte order mark, without which Excel does not read it as UTF-8.</summary>
    public static string Csv(CheckedPlan plan) => JsonText.ByteOrderMark + CsvText.Write(Table(plan));

    public static byte[] Workbook(CheckedPlan plan)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Plan");
        foreach (var (row, cells) in Table(plan).Index())
        {
            foreach (var (column, value) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = WorkbookValue(value);
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.ColumnWidth = ColumnWidth;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>Text is stored as text, and so is never a formula. The library drops one leading apostrophe.</summary>
    private static XLCellValue WorkbookValue(object? value) =>
        value switch
        {
            string text when text.StartsWith('\'') => XmlText.Legal("'" + text),
            string text => XmlText.Legal(text),
            int whole => whole,
            double number => number,
            _ => Blank.Value,
        };

    private static List<object?[]> Table(CheckedPlan plan)
    {
        var placing = new Placing(plan.Scenario);
        return [Header(placing), .. Stops(plan).Select(stop => CellsOf(stop, placing))];
    }

    private static IEnumerable<Stop> Stops(CheckedPlan plan)
    {
        foreach (var route in plan.Routes)
        {
            foreach (var sortie in route.Sorties)
            {
                yield return TakeOff(route.Drone, sortie);
                foreach (var leg in sortie.Legs)
                {
                    yield return Arrival(route.Drone, sortie, leg);
                }
            }
        }

        foreach (var unserved in plan.Unserved)
        {
            yield return new Stop("unserved", unserved.Site) { Site = unserved.Site, Note = unserved.Reason };
        }
    }

    private static Stop TakeOff(Drone drone, Sortie sortie) =>
        new("take off", sortie.From)
        {
            DroneId = drone.Id,
            SortieNumber = sortie.Number,
            DoneMinute = Math.Round(sortie.TakeOffMinute, MinuteDecimals),
        };

    private static Stop Arrival(Drone drone, Sortie sortie, Leg leg) =>
        new(leg.To is Site ? "inspect" : "land", leg.To)
        {
            DroneId = drone.Id,
            SortieNumber = sortie.Number,
            Site = leg.To as Site,
            ArrivalMinute = Math.Round(leg.ArrivalMinute, MinuteDecimals),
            DoneMinute = Math.Round(leg.DoneMinute, MinuteDecimals),
            BatteryPercent = Math.Round(leg.BatteryLeftPercent, 1),
        };

    private static object?[] Header(Placing placing) =>
        [
            "drone",
            "sortie",
            "event",
            "id",
            "name",
            placing.IsOnEarth ? "latitude" : "x_km",
            placing.IsOnEarth ? "longitude" : "y_km",
            "priority",
            "trapped_people",
            "arrival_minute",
            "done_minute",
            "battery_percent",
            "note",
        ];

    private static object?[] CellsOf(Stop stop, Placing placing) =>
        [
            stop.DroneId,
            stop.SortieNumber,
            stop.Event,
            stop.Place.Id,
            stop.Place.Name,
            .. CellsOf(stop.Place.Position, placing),
            stop.Site?.Priority,
            stop.Site?.TrappedPeople,
            stop.ArrivalMinute,
            stop.DoneMinute,
            stop.BatteryPercent,
            stop.Note,
        ];

    private static object?[] CellsOf(Position position, Placing placing)
    {
        if (!placing.IsOnEarth)
        {
            return [position.X, position.Y];
        }

        var lonLat = placing.ToLonLat(position);
        return [Math.Round(lonLat.Y, DegreeDecimals), Math.Round(lonLat.X, DegreeDecimals)];
    }

    /// <summary>One row. What is left null gives an empty cell.</summary>
    private sealed record Stop(string Event, Place Place)
    {
        public string? DroneId { get; init; }

        public int? SortieNumber { get; init; }

        /// <summary>The site whose priority and people the row gives.</summary>
        public Site? Site { get; init; }

        public double? ArrivalMinute { get; init; }

        public double? DoneMinute { get; init; }

        public double? BatteryPercent { get; init; }

        public string? Note { get; init; }
    }
}
