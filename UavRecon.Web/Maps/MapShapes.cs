using UavRecon.Engine.Geography;

namespace UavRecon.Web.Maps;

/// <summary>A scenario and its plan as the map's script takes them. js/types.d.ts holds the other side.</summary>
internal sealed class MapShapes
{
    private readonly Scenario scenario;
    private readonly Position anchor;
    private readonly Datum datum;

    public MapShapes(Scenario scenario, Datum tileDatum)
    {
        (this.scenario, Placing, datum) = (scenario, new Placing(scenario), tileDatum);
        var first = scenario.CommandCenters.Concat<Place>(scenario.Sites).FirstOrDefault();
        anchor = Datums.FromWgs84(
            Placing.ToLonLat(scenario.Coordinates == Coordinates.Wgs84 ? first?.Position ?? default : default),
            datum
        );
    }

    public Placing Placing { get; }

    public object Ground(TileSource? tiles) =>
        new
        {
            Key = $"{scenario.Coordinates} {scenario.Origin?.Lat} {scenario.Origin?.Lon}",
            Origin = new[] { anchor.Y, anchor.X },
            Tiles = Placing.IsOnEarth ? tiles : null,
            Zones = scenario.NoFlyZones.Select(zone => new { zone.Label, Corners = zone.Polygon.Select(LatLon) }),
        };

    public IEnumerable<object> Places()
    {
        var urgent = UrgentPriority(scenario);
        return scenario
            .CommandCenters.Concat<Place>(scenario.Sites)
            .Select(place => new
            {
                place.Id,
                Label = place is CommandCenter ? place.Label + BasedAt(place) : place.Label,
                Tip = place is Site site
                    ? Text.SiteTip.With(site.Label, site.Priority, site.TrappedPeople)
                    : Text.CenterTip.With(place.Label + BasedAt(place)),
                At = LatLon(place.Position),
                Kind = place is Site { Priority: var priority } ? (priority == urgent ? "urgent" : "site") : "center",
            });
    }

    /// <summary>The highest priority; null when all sites share one, since then none stands out.</summary>
    public static int? UrgentPriority(Scenario scenario) =>
        scenario.Sites.Any(site => site.Priority != scenario.Sites[0].Priority)
            ? scenario.Sites.Max(site => site.Priority)
            : null;

    public object Plan(CheckedPlan? plan, bool faded, string? onlyDrone) =>
        new
        {
            Routes = (plan?.Routes ?? [])
                .Where(route => route.Sorties.Count > 0 && (onlyDrone ?? route.Drone.Id) == route.Drone.Id)
                .Select(Route),
            Unserved = (plan?.Unserved ?? []).Select(unserved => unserved.Site.Id),
            Faded = faded,
        };

    /// <summary>Longitudes run on past 180°, so that a route across that meridian stays in one piece.</summary>
    public double[] LatLon(Position position)
    {
        var lonLat = Datums.FromWgs84(Placing.ToLonLat(position), datum);
        return
        [
            Math.Round(Math.Clamp(lonLat.Y, -85, 85), 6),
            Math.Round(anchor.X + Math.IEEERemainder(lonLat.X - anchor.X, 360), 6),
        ];
    }

    public Position PositionAt(double lat, double lon) =>
        Placing.FromLonLat(Datums.ToWgs84(new Position(lon, lat), datum));

    /// <summary>The drones that must start or end at a center, a late one with its minute.</summary>
    private string BasedAt(Place center) =>
        string.Concat(
            scenario.Drones.Select(drone =>
                (
                    drone.StartCenter == center.Id
                        ? $" ↑{drone.Label}"
                            + (drone.AvailableFromMinutes > 0 ? $" {Display.Clock(drone.AvailableFromMinutes)}" : "")
                        : ""
                ) + (drone.EndCenter == center.Id ? $" ↓{drone.Label}" : "")
            )
        );

    private object Route(RouteTimeline route)
    {
        var color = DroneColor.Of(scenario, route.Drone.Id);
        return new
        {
            route.Drone.Id,
            route.Drone.Label,
            Color = color.Fill,
            color.Ink,
            color.Dash,

            // Each leg gives both its ends, so that a drone in playback waits out its inspections and swaps.
            Track = route
                .Legs.SelectMany(leg => leg.Track)
                .Select(point => (double[])[.. LatLon(point.Position), Math.Round(point.Minute, 3)]),
            Visits = route
                .Legs.Where(leg => leg.To is Site)
                .Select(leg => new { leg.To.Id, DoneMinute = Math.Round(leg.DoneMinute, 3) }),
            Swaps = route.Sorties.Skip(1).Select(sortie => sortie.From.Id),
        };
    }
}
