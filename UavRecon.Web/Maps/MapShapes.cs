using System.Text;
using NetTopologySuite.Algorithm;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using UavRecon.Web.Scenarios;
using Coordinate = NetTopologySuite.Geometries.Coordinate;

namespace UavRecon.Web.Maps;

/// <summary>A scenario and its plan as the map's script takes them. js/types.d.ts holds the other side.</summary>
internal sealed class MapShapes
{
    // Web Mercator ends here.
    private const double MostLatitude = 85;
    private const int DegreeDecimals = 6;
    private const int MinuteDecimals = 3;
    private const int ShareDecimals = 3;
    private const int FewestCorners = 3;
    private const int LongestBadge = 5;

    private readonly Scenario scenario;
    private readonly Datum tileDatum;

    // In the tiles' datum: the origin of a km grid, or else the first place or corner.
    private readonly Position anchor;

    public MapShapes(Scenario scenario, Datum tileDatum)
    {
        this.scenario = scenario;
        this.tileDatum = tileDatum;
        Placing = new Placing(scenario);

        var surveyCorners = scenario.Surveys.SelectMany(survey => survey.Corners);
        var corners = surveyCorners.Concat(scenario.NoFlyZones.SelectMany(zone => zone.Polygon));
        var firstPosition = AllPlaces.Select(place => place.Position).Concat(corners).FirstOrDefault();
        anchor = TileLonLat(scenario.Coordinates == Coordinates.Wgs84 ? firstPosition : default);
    }

    public Placing Placing { get; }

    private IEnumerable<Place> AllPlaces => scenario.CommandCenters.Concat<Place>(scenario.Sites);

    /// <summary>The lowest priority that is marked as urgent; null when no site stands out.</summary>
    public static int? UrgentPriority(Scenario scenario) =>
        scenario.HasUrgentSites() ? scenario.LowestUrgentPriority() : null;

    public Ground Ground(TileSource? tiles)
    {
        var key = $"{scenario.Coordinates} {scenario.Origin?.Lat} {scenario.Origin?.Lon}";
        return Placing.IsOnEarth
            ? new Ground(key, anchor, tiles, Text.WorldCredit)
            : new Ground(key, anchor, null, null);
    }

    public IEnumerable<ZoneShape> Zones() =>
        scenario.NoFlyZones.Select(zone => new ZoneShape(zone.Id, zone.Label, [.. zone.Polygon.Select(LatLon)]));

    public IEnumerable<SurveyShape> Surveys() =>
        scenario.Surveys.Select(survey => new SurveyShape(
            survey.Id,
            survey.StopId,
            survey.Label,
            survey.IsLine ? null : survey.LaneMetres,
            [.. survey.OpenCorners().Select(LatLon)]
        ));

    public IEnumerable<Pin> Places(LaunchProposal? proposal)
    {
        var urgentPriority = UrgentPriority(scenario);
        var centers = scenario.CommandCenters.Select(center =>
            CenterPin(center, proposal?.Proposes(center.Id) == true)
        );
        var sites = scenario.Sites.Select(site => SitePin(site, urgentPriority));
        return centers.Concat(sites);
    }

    /// <summary>The ids of the places inside an outline, whose corners are latitudes and longitudes.</summary>
    public IEnumerable<string> PlacesInside(IReadOnlyList<double[]> outline)
    {
        if (outline.Count < FewestCorners || outline.Any(corner => corner is not [_, _]))
        {
            return [];
        }

        Coordinate[] ring = [.. outline.Append(outline[0]).Select(ToCoordinate)];
        var inside = AllPlaces.Where(place => PointLocation.IsInRing(ToCoordinate(LatLon(place.Position)), ring));
        return inside.Select(place => place.Id);

        static Coordinate ToCoordinate(double[] latLon) => new(latLon[1], latLon[0]);
    }

    /// <summary>Whether any plan would lie in the same place, in the same colours.</summary>
    public bool DrawsRoutesLike(MapShapes other) =>
        (tileDatum, anchor) == (other.tileDatum, other.anchor)
        && (scenario.Coordinates, scenario.Origin) == (other.scenario.Coordinates, other.scenario.Origin)
        && scenario.Drones.Select(drone => drone.Id).SequenceEqual(other.scenario.Drones.Select(drone => drone.Id));

    public object Plan(CheckedPlan? plan, Func<Drone, bool> isShown)
    {
        var routes = (plan?.Routes ?? []).Where(route => route.Sorties.Count > 0 && isShown(route.Drone));
        return new
        {
            Routes = routes.Select(Route),
            Unserved = (plan?.Unserved ?? []).Select(unserved => unserved.Site.Id),
        };
    }

    /// <summary>No routes, and the sites that launch points on trial would leave out of reach.</summary>
    public static object Reach(LaunchProposal proposal) =>
        new { Routes = Array.Empty<object>(), Unserved = (proposal.Cover?.OutOfReach ?? []).Select(site => site.Id) };

    /// <summary>Longitudes run on past 180°, so that a route across that meridian stays in one piece.</summary>
    public double[] LatLon(Position position)
    {
        var lonLat = TileLonLat(position);
        var lat = Math.Clamp(lonLat.Y, -MostLatitude, MostLatitude);
        var lon = anchor.X + Math.IEEERemainder(lonLat.X - anchor.X, 360);
        return [Math.Round(lat, DegreeDecimals), Math.Round(lon, DegreeDecimals)];
    }

    public Position PositionAt(double lat, double lon) =>
        Placing.FromLonLat(Datums.ToWgs84(new Position(lon, lat), tileDatum));

    /// <summary>The map's edges are in the tiles' datum, and their longitudes run on past 180°.</summary>
    public GeoBox BoxOf(double west, double south, double east, double north)
    {
        if (east - west >= 360)
        {
            return new GeoBox(-180, south, 180, north);
        }

        var southWest = Datums.ToWgs84(new Position(Math.IEEERemainder(west, 360), south), tileDatum);
        var northEast = Datums.ToWgs84(new Position(Math.IEEERemainder(east, 360), north), tileDatum);
        return new GeoBox(southWest.X, southWest.Y, northEast.X, northEast.Y);
    }

    private Position TileLonLat(Position position) => Datums.FromWgs84(Placing.ToLonLat(position), tileDatum);

    private Pin CenterPin(CommandCenter center, bool isProposed)
    {
        var label = center.Label + DronesBasedAt(center);
        var kind = isProposed ? "proposed" : "center";
        return new Pin(center.Id, label, Text.CenterTip.With(label), PointOf(center), kind)
        {
            IsOnSite = scenario.Sites.Any(site => site.Position == center.Position),
            Badge = BadgeOf(center) ?? (isProposed ? center.Id : null),
        };
    }

    /// <summary>A launch point's name starts with its id, as in "L3 (School)".</summary>
    private static string? BadgeOf(CommandCenter center)
    {
        var startsWithId = center.Label.StartsWith($"{center.Id} (", StringComparison.Ordinal);
        var name = startsWithId ? center.Id : center.Label;
        return name.Length <= LongestBadge ? name : null;
    }

    private (double Lat, double Lon) PointOf(Place place)
    {
        var latLon = LatLon(place.Position);
        return (latLon[0], latLon[1]);
    }

    private Pin SitePin(Site site, int? urgentPriority)
    {
        var tip = Text.SiteTip.With(site.Label, site.Priority, site.TrappedPeople);
        var kind = site.Priority >= urgentPriority ? "urgent" : "site";
        return new Pin(site.Id, site.Label, tip, PointOf(site), kind);
    }

    /// <summary>The drones that must start or end at a center, a late one with its minute.</summary>
    private string DronesBasedAt(CommandCenter center)
    {
        var text = new StringBuilder();
        foreach (var drone in scenario.Drones)
        {
            if (drone.StartCenter == center.Id)
            {
                text.Append(" ↑").Append(drone.Label);
                if (drone.AvailableFromMinutes > 0)
                {
                    text.Append(' ').Append(Display.Clock(drone.AvailableFromMinutes));
                }
            }

            if (drone.EndCenter == center.Id)
            {
                text.Append(" ↓").Append(drone.Label);
            }
        }

        return text.ToString();
    }

    private object Route(RouteTimeline route)
    {
        var color = DroneColor.Of(scenario, route.Drone.Id);

        // Each leg gives both its ends, so that a drone in playback waits out its inspections and swaps.
        var track = route.Legs.SelectMany(leg => leg.Track);
        var legsToSites = route.Legs.Where(leg => leg.To is Site);
        return new
        {
            route.Drone.Id,
            route.Drone.Label,
            Color = color.Fill,
            color.Ink,
            color.Dash,
            Track = track.Select(point => LatLonMinute(point.Position, point.Minute)),
            Visits = legsToSites.Select(leg => new Visit(
                leg.To.Id,
                Math.Round(leg.DoneMinute, MinuteDecimals),
                Math.Round(leg.Share, ShareDecimals)
            )),
            Stretches = StretchesOf(route),
            Swaps = route.Sorties.Skip(1).Select(sortie => sortie.From.Id),
        };
    }

    /// <summary>Where in the route's track each stretch begins and ends.</summary>
    private static IEnumerable<int[]> StretchesOf(RouteTimeline route)
    {
        var points = 0;
        foreach (var leg in route.Legs)
        {
            points += leg.Track.Count;
            if (leg.To is Stretch)
            {
                yield return [points - leg.StretchTrack.Count, points - 1];
            }
        }
    }

    private double[] LatLonMinute(Position position, double minute) =>
        [.. LatLon(position), Math.Round(minute, MinuteDecimals)];

    private sealed record Visit(string Id, double DoneMinute, double Share);
}
