using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>
/// The sites and centers at a moving drone. It looks through all of them only every few hundred metres.
/// </summary>
/// <param name="scenario">With the closed centers too, where a drone may still land.</param>
/// <param name="wanted">The sites that have not been dropped.</param>
internal sealed class Vicinity(Scenario scenario, IReadOnlyList<Site> wanted)
{
    /// <summary>Within this, a drone is over a site. It allows for a pilot who holds the place by hand.</summary>
    public const double OverSiteMetres = 40;

    private const double RefreshMetres = 500;

    private readonly Airspace airspace = scenario.Airspace();

    // Each drone has its own pad, on a grid round the center that grows with the fleet.
    private readonly double atCenterMetres = 50 + (9 * Math.Sqrt(scenario.Drones.Count));

    private Position? listedAt;
    private bool isInTheArea;
    private List<Site> sites = [];
    private List<CommandCenter> centers = [];

    public Scenario Scenario => scenario;

    public double Metres(Position from, Position to) => 1000 * airspace.StraightKm(from, to);

    /// <summary>It is 0 everywhere without terrain.</summary>
    public double GroundMetres(Position position) => airspace.GroundMetres(position);

    /// <summary>The nearest first.</summary>
    public IEnumerable<Site> SitesUnder(Position position)
    {
        ListAround(position);
        return Within(sites, position, OverSiteMetres);
    }

    public bool IsInTheArea(Position position)
    {
        ListAround(position);
        return isInTheArea;
    }

    public CommandCenter? CenterAt(Position position)
    {
        ListAround(position);
        return Within(centers, position, atCenterMetres).FirstOrDefault();
    }

    private void ListAround(Position position)
    {
        if (listedAt is { } before && Metres(before, position) <= RefreshMetres)
        {
            return;
        }

        listedAt = position;
        isInTheArea = MissionArea.Holds(scenario, position);
        sites = [.. Within(wanted, position, RefreshMetres + OverSiteMetres)];
        centers = [.. Within(scenario.CommandCenters, position, RefreshMetres + atCenterMetres)];
    }

    private IEnumerable<T> Within<T>(IEnumerable<T> places, Position position, double metres)
        where T : Place =>
        places
            .Where(place => Metres(place.Position, position) <= metres)
            .OrderBy(place => Metres(place.Position, position));
}
