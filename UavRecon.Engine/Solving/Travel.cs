using System.Runtime.CompilerServices;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// One sortie model's flight minutes between places, each way, with the climb from a center and the descent to one.
/// The last place stands for whichever center is nearest.
/// </summary>
internal sealed class Travel
{
    private readonly SortieModel flight;
    private readonly Place[] places;
    private readonly Cruises cruises;
    private readonly int firstCenter;
    private readonly int firstAirborne;
    private readonly double climb;
    private readonly double descent;

    // A leg with an end at or past this place takes more than its cruise. None does where heights cost nothing.
    private readonly int firstWithHeight;

    // The cruises' own table, held here to save the search a step.
    private readonly double[]? table;
    private readonly SteadyPace pace;
    private readonly int stride;
    private readonly int intoRow;
    private readonly int intoColumn;

    public Travel(SortieModel flight, Place[] places, Range centers, Cruises cruises)
    {
        this.flight = flight;
        this.places = places;
        this.cruises = cruises;
        firstCenter = centers.Start.Value;
        firstAirborne = centers.End.Value;
        climb = flight.ClimbMinutes;
        descent = flight.DescentMinutes;
        firstWithHeight = climb + descent > 0 ? firstCenter : int.MaxValue;

        table = cruises.Table;
        pace = flight.SteadyPace ?? SteadyPace.OfMinutes;
        stride = places.Length + 1;
        intoRow = cruises.IsInKm ? stride : 1;
        intoColumn = cruises.IsInKm ? 1 : stride;
    }

    /// <inheritdoc cref="LegLoad.HasCostlyLegs"/>
    public bool IsCostly => cruises.IsCostly;

    /// <inheritdoc cref="LegLoad.ListsAllHops"/>
    public bool ListsAllHops => cruises.ListsAllHops;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Minutes(int from, int to)
    {
        var cruise = CruiseMinutes(from, to);
        return from < firstWithHeight && to < firstWithHeight ? cruise : WithHeight(from, to, cruise);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CruiseMinutes(int from, int to) =>
        AtPace(table is null ? cruises.WorkOut(from, to) : table[(from * stride) + to], from, to);

    /// <inheritdoc cref="Cruises.ReachesACenter"/>
    public bool ReachesACenter(int place) => cruises.ReachesACenter(place);

    public double LeastCruiseMinutes(int from, int to) => pace.Minutes(cruises.AtLeast(from, to));

    /// <summary>
    /// The same leg to a site, for many calls with that site: a symmetric table is read along one row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MinutesInto(int from, int site)
    {
        var entry = table is null ? cruises.WorkOut(from, site) : table[(site * intoRow) + (from * intoColumn)];
        var cruise = AtPace(entry, from, site);
        return from < firstWithHeight ? cruise : WithHeight(from, site, cruise);
    }

    /// <summary>No more than <see cref="Minutes"/>, and quick to work out.</summary>
    public double LeastMinutes(int from, int to)
    {
        var cruise = LeastCruiseMinutes(from, to);
        return from < firstWithHeight && to < firstWithHeight ? cruise : WithHeight(from, to, cruise);
    }

    /// <summary>No way from a site to touchdown at any center is quicker.</summary>
    public double LeastMinutesToLand(int site) => pace.Minutes(cruises.AtLeastToACenter(site)) + descent;

    /// <summary>One test sets both the short legs and the unknown ones aside, so the rest pay nothing for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AtPace(double entry, int from, int to) =>
        pace.ReachesFullSpeed(entry) ? pace.LongLegMinutes(entry) : ShortOrUnknown(entry, from, to);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private double ShortOrUnknown(double entry, int from, int to) =>
        pace.Minutes(double.IsNaN(entry) ? cruises.Between(from, to) : entry);

    // Out of line, so that the search's inner loops stay small.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private double WithHeight(int from, int to, double cruise)
    {
        if (from >= firstAirborne && from < places.Length)
        {
            return FromTheAir(places[from], to, cruise);
        }

        var up = from < firstCenter ? 0 : climb;
        var down = to < firstCenter ? 0 : descent;
        return up + cruise + down;
    }

    private double FromTheAir(Place airborne, int to, double cruise)
    {
        if (to == places.Length)
        {
            return places[firstCenter..firstAirborne].Min(center => flight.Leg(airborne, center).Minutes);
        }

        return flight.MinutesUp(airborne, places[to]) + cruise + flight.MinutesDown(airborne, places[to]);
    }
}
