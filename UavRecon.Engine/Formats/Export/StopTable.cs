using ClosedXML.Excel;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>The whole plan as a table: a row for each take-off, inspection and landing, and for each unserved site.</summary>
internal static class StopTable
{
    public static IEnumerable<object?[]> Rows(CheckedPlan plan)
    {
        var placing = new Placing(plan.Scenario);
        object?[] Where(Place place) =>
            placing.IsOnEarth && placing.ToLonLat(place.Position) is var at
                ? [place.Id, place.Name, Math.Round(at.Y, 7), Math.Round(at.X, 7)]
                : [place.Id, place.Name, place.Position.X, place.Position.Y];
        object?[] What(Place place) => [(place as Site)?.Priority, (place as Site)?.TrappedPeople];
        return
        [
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
            ],
            .. plan.Routes.SelectMany(route =>
                route.Sorties.SelectMany(sortie =>
                    sortie
                        .Legs.Select(leg =>
                            (object?[])
                                [
                                    route.Drone.Id,
                                    sortie.Number,
                                    leg.To is Site ? "inspect" : "land",
                                    .. Where(leg.To),
                                    .. What(leg.To),
                                    Math.Round(leg.ArrivalMinute, 4),
                                    Math.Round(leg.DoneMinute, 4),
                                    Math.Round(leg.BatteryLeftPercent, 1),
                                    null,
                                ]
                        )
                        .Prepend([
                            route.Drone.Id,
                            sortie.Number,
                            "take off",
                            .. Where(sortie.From),
                            null,
                            null,
                            null,
                            Math.Round(sortie.TakeOffMinute, 4),
                            null,
                            null,
                        ])
                )
            ),
            .. plan.Unserved.Select(unserved =>
                (object?[])
                    [
                        null,
                        null,
                        "unserved",
                        .. Where(unserved.Site),
                        .. What(unserved.Site),
                        null,
                        null,
                        null,
                        unserved.Reason,
                    ]
            ),
        ];
    }

    public static byte[] Workbook(CheckedPlan plan)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Plan");
        foreach (var (row, cells) in Rows(plan).Index())
        {
            foreach (var (column, value) in cells.Index())
            {
                // Text is stored as text, and so is never a formula. The library drops one leading apostrophe.
                sheet.Cell(row + 1, column + 1).Value = value switch
                {
                    string text => XmlText.Legal(text is ['\'', ..] ? "'" + text : text),
                    int whole => whole,
                    double number => number,
                    _ => Blank.Value,
                };
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.ColumnWidth = 15;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }
}
