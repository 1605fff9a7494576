using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>Named as both KML and GeoJSON name them.</summary>
internal enum MapShape
{
    Point,
    LineString,
    Polygon,
}

/// <summary>One thing in a map file, with the facts that a viewer lists for it.</summary>
internal sealed record MapItem(string Name, MapShape Shape, Position[] LonLats, JsonObject Facts)
{
    private const string ZoneColor = "#d23b3b";

    /// <summary>As #rrggbb. Points have none.</summary>
    public string? Color { get; init; }

    /// <summary>Of a polygon: closed, and clockwise.</summary>
    public Position[][] Holes { get; init; } = [];

    /// <summary>
    /// The whole plan: every place as a point, each sortie as a line, each zone as an area, and the surveys.
    /// </summary>
    public static List<MapItem> AllOf(CheckedPlan plan)
    {
        var scenario = plan.Scenario;
        var placing = new Placing(scenario);
        var inspections = plan.Inspections.ToLookup(inspection => inspection.Site.Id);

        var unserved = plan.Unserved.ToDictionary(left => left.Site.Id, left => left.Reason);
        var shares = SharesBySite(plan);

        var items = new List<MapItem>();
        items.AddRange(scenario.CommandCenters.Select(center => OfCenter(center, placing)));
        foreach (var site in scenario.Sites)
        {
            var item = OfSite(site, inspections[site.Id].FirstOrDefault(), placing);
            if (shares.Contains(site.Id))
            {
                item.Facts["shares"] = string.Join(", ", shares[site.Id]);
            }

            if (unserved.TryGetValue(site.Id, out var reason))
            {
                item.Facts["unserved"] = reason;
            }

            items.Add(item);
        }

        foreach (var route in plan.Routes)
        {
            var color = DroneColor.Of(scenario, route.Drone.Id).Fill;
            items.AddRange(route.Sorties.Select(sortie => OfSortie(route.Drone, sortie, color, placing)));
        }

        items.AddRange(scenario.NoFlyZones.Select(zone => OfZone(zone, placing)));
        items.AddRange(SurveyItems.AllOf(plan, placing));
        return items;
    }

    /// <summary>Anticlockwise, and with its first corner again at the end.</summary>
    public static Position[] Closed(IEnumerable<Position> corners, Placing placing)
    {
        var ring = Ring.Anticlockwise(corners.Select(placing.ToLonLat));
        return [.. ring, ring[0]];
    }

    /// <summary>Each as its drone, sortie and percentage: "f2 #3 40%".</summary>
    private static ILookup<string, string> SharesBySite(CheckedPlan plan)
    {
        var shares = new List<(string Site, string Text)>();
        foreach (var route in plan.Routes)
        {
            foreach (var sortie in route.Sorties)
            {
                foreach (var leg in sortie.Legs.Where(leg => leg.IsShared))
                {
                    shares.Add((leg.To.Id, "{0} #{1} {2:0.#}%".With(route.Drone.Id, sortie.Number, 100 * leg.Share)));
                }
            }
        }

        return shares.ToLookup(share => share.Site, share => share.Text);
    }

    private static MapItem OfCenter(CommandCenter center, Placing placing)
    {
        var facts = Record(("kind", "center"), ("id", center.Id));
        return new MapItem(center.Label, MapShape.Point, [placing.ToLonLat(center.Position)], facts);
    }

    private static MapItem OfSite(Site site, Inspection? inspection, Placing placing)
    {
        var facts = Record(
            ("kind", "site"),
            ("id", site.Id),
            ("priority", site.Priority),
            ("trappedPeople", site.TrappedPeople),
            ("baseMinutes", site.BaseMinutes)
        );
        if (inspection is not null)
        {
            facts["drone"] = inspection.Drone.Id;
            facts["seenAt"] = Math.Round(inspection.DoneMinute, 2);
        }

        return new MapItem(site.Label, MapShape.Point, [placing.ToLonLat(site.Position)], facts);
    }

    private static MapItem OfSortie(Drone drone, Sortie sortie, string color, Placing placing)
    {
        var facts = Record(
            ("kind", "sortie"),
            ("drone", drone.Id),
            ("sortie", sortie.Number),
            ("takeOffAt", Math.Round(sortie.TakeOffMinute, 2)),
            ("landsAt", Math.Round(sortie.LandingMinute, 2))
        );

        // Each leg's track starts where the one before it ends.
        var afterTakeOff = sortie.Legs.SelectMany(leg => leg.Track.Skip(1)).Select(point => point.Position);
        var line = afterTakeOff.Prepend(sortie.From.Position).Select(placing.ToLonLat);
        return new MapItem($"{drone.Label} #{sortie.Number}", MapShape.LineString, [.. line], facts) { Color = color };
    }

    private static MapItem OfZone(NoFlyZone zone, Placing placing)
    {
        var facts = Record(("kind", "zone"), ("id", zone.Id));
        return new MapItem(zone.Label, MapShape.Polygon, Closed(zone.Polygon, placing), facts) { Color = ZoneColor };
    }
}
