using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using UavRecon.Engine.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import.Airspaces;

/// <summary>Where a scenario's drones can fly: the box round its places, and a margin.</summary>
internal sealed class Surroundings
{
    // Drones and sites are often added after the zones.
    private const double LeastMarginKm = 30;

    // A km grid takes nothing from beyond 200 km, and the corners of this square are just within that.
    private const double GridReachKm = 135;

    private readonly Envelope core = new();
    private readonly Envelope? grid;
    private readonly STRtree<Coordinate> places = new();

    private Surroundings(Scenario scenario, Placing placing, List<Position> lonLats)
    {
        var isGrid = scenario.Coordinates == Scenarios.Coordinates.LocalKm;
        Plane = new DegreePlane(isGrid ? placing.ToLonLat(default) : lonLats[0]);
        grid = isGrid ? new Envelope(-GridReachKm, GridReachKm, -GridReachKm, GridReachKm) : null;
        foreach (var place in lonLats.Select(Plane.ToKm))
        {
            core.ExpandToInclude(place);
            places.Insert(new Envelope(place), place);
        }

        if (grid?.Contains(Grown(core, 1)) == false)
        {
            throw new BadInputException(Messages.ZonesBeyondGrid.With(GridReachKm));
        }

        // No sortie gets farther from its ends than half its length, so none can go round the edge of a cut zone.
        var wind = scenario.Wind?.SpeedKmh ?? 0;
        var ranges = scenario.Models.Select(model => (model.SpeedKmh + wind) * model.EnduranceMinutes / 60);
        ReachKm = Math.Ceiling(Math.Max(LeastMarginKm, ranges.DefaultIfEmpty().Max() / 2));
    }

    public DegreePlane Plane { get; }

    /// <summary>The margin beyond which no drone can fly.</summary>
    public double ReachKm { get; }

    /// <summary>Null while the scenario has no place on Earth.</summary>
    public static Surroundings? Of(Scenario scenario)
    {
        var placing = new Placing(scenario);
        var fixedPlaces = scenario.CommandCenters.Concat<Place>(scenario.Sites).Select(place => place.Position);
        var inTheAir = scenario.Drones.Select(drone => drone.Airborne?.Position).OfType<Position>();
        var surveyed = scenario.Surveys.SelectMany(survey => survey.Corners);
        var lonLats = fixedPlaces.Concat(inTheAir).Concat(surveyed).Select(placing.ToLonLat).ToList();
        return placing.IsOnEarth && lonLats.Count > 0 ? new Surroundings(scenario, placing, lonLats) : null;
    }

    public Envelope Box(double marginKm)
    {
        // The plane's km are true to better than this.
        var margin = 1.01 * marginKm;
        var box = core.Copy();
        box.ExpandBy(margin * Plane.EastStretch(Math.Max(core.MaxY, -core.MinY) + margin), margin);
        return grid is null ? box : box.Intersection(grid);
    }

    /// <summary>Whether a km grid ends before the margin does.</summary>
    public bool IsCutShort(double marginKm) => grid is not null && !grid.Contains(Grown(core, 1.1 * marginKm));

    public IList<Coordinate> PlacesIn(Envelope box) => places.Query(box);

    /// <summary>0 inside the box round the places.</summary>
    public double KmFromPlaces(Envelope box) => core.Distance(box);

    public static Envelope Grown(Envelope box, double km)
    {
        var grown = box.Copy();
        grown.ExpandBy(km);
        return grown;
    }
}
