using System.Text.Json.Nodes;
using System.Xml.Linq;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>The whole plan for other maps: every place as a point, each sortie as a line, and each zone as an area.</summary>
internal sealed class MapFiles(CheckedPlan plan)
{
    private static readonly XNamespace GpxNames = "http://www.topografix.com/GPX/1/1";

    private readonly Placing placing = new(plan.Scenario);

    private enum Shape
    {
        Point,
        LineString,
        Polygon,
    }

    public string Kml()
    {
        static XElement E(string name, params object?[] content) => new(XmlText.Kml + name, content);
        return XmlText.Write(
            E(
                "kml",
                E(
                    "Document",
                    E("name", XmlText.Legal(plan.Scenario.Name)),
                    Items()
                        .Select(item =>
                        {
                            // No description: viewers read that as HTML.
                            var coordinates = E("coordinates", string.Join(' ', item.Positions.Select(XmlText.Tuple)));
                            return E(
                                "Placemark",
                                E("name", XmlText.Legal(item.Name)),
                                item.Color is { } rgb
                                    ? E(
                                        "Style",
                                        E(
                                            "LineStyle",
                                            E("color", $"ff{rgb[5..7]}{rgb[3..5]}{rgb[1..3]}"),
                                            E("width", 3)
                                        ),
                                        E("PolyStyle", E("color", "400000ff"))
                                    )
                                    : null,
                                E(
                                    "ExtendedData",
                                    item.Facts.Select(fact =>
                                        E(
                                            "Data",
                                            new XAttribute("name", fact.Key),
                                            E("value", XmlText.Legal($"{fact.Value}"))
                                        )
                                    )
                                ),
                                E(
                                    item.Shape.ToString(),
                                    item.Shape == Shape.Polygon
                                        ? E("outerBoundaryIs", E("LinearRing", coordinates))
                                        : coordinates
                                )
                            );
                        })
                )
            )
        );
    }

    /// <summary>GPX has no areas, so zones are left out. Heights are too: it would read them as above sea level.</summary>
    public string Gpx()
    {
        static XElement At(string name, Position lonLat, params object[] content) =>
            new(
                GpxNames + name,
                new XAttribute("lat", lonLat.Y.Invariant("0.########")),
                new XAttribute("lon", (lonLat.X == 180 ? -180 : lonLat.X).Invariant("0.########")),
                content
            );
        static XElement Name(Item item) => new(GpxNames + "name", XmlText.Legal(item.Name));
        var items = Items().ToLookup(item => item.Shape);
        return XmlText.Write(
            new XElement(
                GpxNames + "gpx",
                new XAttribute("version", "1.1"),
                new XAttribute("creator", "UavRecon"),
                items[Shape.Point]
                    .Select(item =>
                        At(
                            "wpt",
                            item.Positions[0],
                            Name(item),
                            new XElement(GpxNames + "type", $"{item.Facts["kind"]}")
                        )
                    ),
                items[Shape.LineString]
                    .Select(item => new XElement(
                        GpxNames + "rte",
                        Name(item),
                        item.Positions.Select(position => At("rtept", position))
                    ))
            )
        );
    }

    public string GeoJson() => Write(Record(("type", "FeatureCollection"), ("features", List(Items(), item =>
                    {
                        var line = List(item.Positions, at => new JsonArray(Math.Round(at.X, 8), Math.Round(at.Y, 8)));
                        (item.Facts["name"], item.Facts["stroke"]) = (item.Name, item.Color);
                        var coordinates =
                            item.Shape == Shape.Point ? line[0]!.DeepClone()
                            : item.Shape == Shape.Polygon ? new JsonArray(line)
                            : line;
                        return Record(
                            ("type", "Feature"),
                            ("geometry", Record(("type", item.Shape.ToString()), ("coordinates", coordinates))),
                            ("properties", item.Facts)
                        );
                    }))));

    private IEnumerable<Item> Items()
    {
        var (scenario, seen) = (plan.Scenario, plan.Inspections.ToLookup(inspection => inspection.Site.Id));
        Item Draw(
            string name,
            Shape shape,
            IEnumerable<Position> positions,
            string? color,
            params (string, JsonNode?)[] facts
        ) => new(name, shape, [.. positions.Select(placing.ToLonLat)], color, Record(facts));
        return
        [
            .. scenario.CommandCenters.Select(center =>
                Draw(center.Label, Shape.Point, [center.Position], null, ("kind", "center"), ("id", center.Id))
            ),
            .. scenario
                .Sites.Select(site => (Site: site, Seen: seen[site.Id].FirstOrDefault()))
                .Select(entry =>
                    Draw(
                        entry.Site.Label,
                        Shape.Point,
                        [entry.Site.Position],
                        null,
                        ("kind", "site"),
                        ("id", entry.Site.Id),
                        ("priority", entry.Site.Priority),
                        ("trappedPeople", entry.Site.TrappedPeople),
                        ("baseMinutes", entry.Site.BaseMinutes),
                        ("drone", entry.Seen?.Drone.Id),
                        ("seenAt", entry.Seen is null ? null : Math.Round(entry.Seen.DoneMinute, 2))
                    )
                ),
            .. plan.Routes.SelectMany(route =>
                route.Sorties.Select(sortie =>
                    Draw(
                        $"{route.Drone.Label} #{sortie.Number}",
                        Shape.LineString,
                        sortie
                            .Legs.SelectMany(leg => leg.Track.Skip(1))
                            .Select(point => point.Position)
                            .Prepend(sortie.From.Position),
                        DroneColor.Of(scenario, route.Drone.Id).Fill,
                        ("kind", "sortie"),
                        ("drone", route.Drone.Id),
                        ("sortie", sortie.Number),
                        ("takeOffAt", Math.Round(sortie.TakeOffMinute, 2)),
                        ("landsAt", Math.Round(sortie.LandingMinute, 2))
                    )
                )
            ),
            .. scenario.NoFlyZones.Select(zone =>
                Draw(
                    zone.Label,
                    Shape.Polygon,
                    zone.Polygon.Append(zone.Polygon[0]),
                    "#d23b3b",
                    ("kind", "zone"),
                    ("id", zone.Id)
                )
            ),
        ];
    }

    private sealed record Item(string Name, Shape Shape, Position[] Positions, string? Color, JsonObject Facts);
}
