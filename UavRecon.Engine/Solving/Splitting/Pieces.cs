using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>
/// A scenario's inspections cut into pieces, each a site of its own, so that no solver need know of shares.
/// Pieces that a plan then visits in one sortie join up again.
/// </summary>
internal sealed class Pieces
{
    private readonly Scenario whole;
    private readonly Dictionary<string, Stop> stopOf;
    private readonly List<Site> pieces = [];
    private readonly IEnumerator<string> freshIds;

    public Pieces(Scenario whole)
    {
        this.whole = whole;
        stopOf = whole.CommandCenters.ToDictionary(center => center.Id, Stop.Whole);
        freshIds = FreshIds.ForPlaces(whole, "#").GetEnumerator();
    }

    public int Count => pieces.Count;

    /// <summary>One piece for each visit of a plan, and that plan over the pieces.</summary>
    public static (Pieces Pieces, Plan Plan) OfVisits(CheckedPlan plan)
    {
        var pieces = new Pieces(plan.Scenario);
        var routes = new List<Route>();
        foreach (var route in plan.Routes)
        {
            var ids = Stop.Of(route)
                .Select(stop => stop.Place is Site site ? pieces.Add(site, stop.Share) : stop.Place.Id);
            routes.Add(new Route(route.Drone.Id, [.. ids]));
        }

        return (pieces, new Plan(routes));
    }

    /// <summary>Returns the piece's id.</summary>
    public string Add(Site site, double share)
    {
        var piece = site;
        if (share != 1 || stopOf.ContainsKey(site.Id))
        {
            freshIds.MoveNext();
            var percentLeft = share * (100 - site.InspectedPercent);
            piece = site with { Id = freshIds.Current, InspectedPercent = 100 - percentLeft, PieceOf = site.Id };
        }

        pieces.Add(piece);
        stopOf[piece.Id] = new Stop(site, share);
        return piece.Id;
    }

    /// <summary>The site or center that an id stands for.</summary>
    public Place PlaceOf(string id) => stopOf[id].Place;

    public Scenario ToScenario() => (whole with { Sites = [.. pieces], SplitInspections = false }).InAirspaceOf(whole);

    /// <summary>
    /// A plan over the pieces, as a plan for the sites. A site that it does only a part of is left out.
    /// </summary>
    public Plan Join(Plan plan)
    {
        var planned = plan.Routes.SelectMany(route => route.Stops).ToHashSet();
        var unfinished = pieces
            .Where(piece => !planned.Contains(piece.Id))
            .Select(piece => PlaceOf(piece.Id))
            .ToHashSet();
        var routes = new List<Route>();
        foreach (var route in plan.Routes)
        {
            var stops = route.Stops.Select(id => stopOf[id]).Where(stop => !unfinished.Contains(stop.Place));
            var isAirborne = whole.Drones.First(drone => drone.Id == route.Drone).Airborne is not null;
            routes.Add(Stop.ToRoute(route.Drone, JoinNeighbours(stops, isAirborne)));
        }

        return new Plan(routes);
    }

    /// <summary>Shares of one site in a row become one stop, and so does a sortie that has no site left.</summary>
    public static List<Stop> JoinNeighbours(IEnumerable<Stop> stops, bool isAirborne)
    {
        var joined = new List<Stop>();
        foreach (var stop in stops)
        {
            if (joined.Count > 0 && joined[^1].Place.Id == stop.Place.Id)
            {
                joined[^1] = stop with { Share = Sum(joined[^1].Share, stop.Share) };
            }
            else
            {
                joined.Add(stop);
            }
        }

        var hasNoWork = !joined.Any(stop => stop.Place is Site);
        return hasNoWork && !isAirborne ? [] : joined;
    }

    /// <summary>Shares that make up the whole give exactly 1.</summary>
    public static double Sum(double share, double other) => share + other > 1 - 1e-9 ? 1 : share + other;
}
