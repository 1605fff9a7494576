using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>
/// The whole plan as a table: a row for each take-off, inspection, end of a stretch and landing, for what is left out,
/// and for the batteries.
/// </summary>
internal static class StopTable
{
    private const int DegreeDecimals = 7;
    private const int MinuteDecimals = 4;
    private const int ShareDecimals = 4;

    /// <summary>With a byte order mark, without which Excel does not read it as UTF-8.</summary>
    public static string Csv(CheckedPlan plan) =>
        JsonText.ByteOrderMark + CsvText.Write(Table(plan, Rows(plan).Concat(BatteryRows(plan))));

    public static byte[] Workbook(CheckedPlan plan) =>
        Export.Workbook.Write(
            new WorkbookSheet("Plan", Table(plan, Rows(plan))),
            new WorkbookSheet("Batteries", BatteryTable(plan))
        );

    private static List<object?[]> BatteryTable(CheckedPlan plan)
    {
        List<object?[]> table =
        [
            ["center", "name", "model", "batteries", "by_minute"],
        ];
        foreach (var row in BatteryRows(plan))
        {
            table.Add([row.Place.Id, NameOf(row.Place), row.Model, row.Batteries, row.ArrivalMinute]);
        }

        return table;
    }

    /// <summary>A row for each minute by which more batteries must be at a center, with the count up to then.</summary>
    private static IEnumerable<Row> BatteryRows(CheckedPlan plan)
    {
        foreach (var need in BatteryNeeds.Of(plan))
        {
            var count = 0;
            foreach (var due in need.ByMinutes.GroupBy(minute => Math.Round(minute, MinuteDecimals)))
            {
                count += due.Count();
                yield return new Row("bring batteries", need.Center)
                {
                    ArrivalMinute = due.Key,
                    Model = need.Model.Label,
                    Batteries = count,
                };
            }
        }
    }

    private static List<object?[]> Table(CheckedPlan plan, IEnumerable<Row> rows)
    {
        var placing = new Placing(plan.Scenario);
        return [Header(placing), .. rows.Select(row => CellsOf(row, placing))];
    }

    private static IEnumerable<Row> Rows(CheckedPlan plan)
    {
        foreach (var route in plan.Routes)
        {
            foreach (var sortie in route.Sorties)
            {
                yield return TakeOff(route.Drone, sortie);
                foreach (var leg in sortie.Legs)
                {
                    if (leg.To is Stretch stretch)
                    {
                        yield return StartOf(stretch, route.Drone, sortie, leg);
                    }

                    yield return Arrival(route.Drone, sortie, leg);
                }
            }
        }

        foreach (var unserved in plan.Unserved)
        {
            yield return new Row("unserved", unserved.Site) { Site = unserved.Site, Note = unserved.Reason };
        }

        foreach (var coverage in plan.Surveys.Where(coverage => !coverage.IsComplete))
        {
            var place = new Stretch(coverage.Survey, coverage.Uncovered[0].Outline);
            yield return new Row("uncovered", place) { Note = coverage.Reason };
        }
    }

    private static Row StartOf(Stretch stretch, Drone drone, Sortie sortie, Leg leg) =>
        new("start stretch", stretch with { Position = stretch.Entry })
        {
            DroneId = drone.Id,
            SortieNumber = sortie.Number,
            ArrivalMinute = Math.Round(leg.WorkMinute, MinuteDecimals),
        };

    private static string ArrivalEvent(Place place) =>
        place switch
        {
            Site => "inspect",
            Stretch => "end stretch",
            _ => "land",
        };

    private static Row TakeOff(Drone drone, Sortie sortie) =>
        new("take off", sortie.From)
        {
            DroneId = drone.Id,
            SortieNumber = sortie.Number,
            DoneMinute = Math.Round(sortie.TakeOffMinute, MinuteDecimals),
        };

    private static Row Arrival(Drone drone, Sortie sortie, Leg leg) =>
        new(ArrivalEvent(leg.To), leg.To)
        {
            DroneId = drone.Id,
            SortieNumber = sortie.Number,
            Site = leg.To as Site,
            Share = leg.To is Site ? Math.Round(leg.Share, ShareDecimals) : null,
            ArrivalMinute = Math.Round(leg.ArrivalMinute, MinuteDecimals),
            DoneMinute = Math.Round(leg.DoneMinute, MinuteDecimals),
            BatteryPercent = Math.Round(leg.BatteryLeftPercent, 1),
        };

    /// <summary>Empty where people call the place by its id.</summary>
    private static string? NameOf(Place place) => place.Label == place.Id ? place.Name : place.Label;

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
            "share",
            "model",
            "batteries",
        ];

    private static object?[] CellsOf(Row row, Placing placing) =>
        [
            row.DroneId,
            row.SortieNumber,
            row.Event,
            row.Place.Id,
            NameOf(row.Place),
            .. CellsOf(row.Place.Position, placing),
            Stop.PriorityOf(row.Place),
            row.Site?.TrappedPeople,
            row.ArrivalMinute,
            row.DoneMinute,
            row.BatteryPercent,
            row.Note,
            row.Share,
            row.Model,
            row.Batteries,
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
    private sealed record Row(string Event, Place Place)
    {
        public string? DroneId { get; init; }

        public int? SortieNumber { get; init; }

        /// <summary>The site whose people the row gives.</summary>
        public Site? Site { get; init; }

        public double? ArrivalMinute { get; init; }

        public double? DoneMinute { get; init; }

        public double? BatteryPercent { get; init; }

        public string? Note { get; init; }

        public double? Share { get; init; }

        public string? Model { get; init; }

        public int? Batteries { get; init; }
    }
}
