using UavRecon.Engine.Flight;
using UavRecon.Engine.Solving.Exact;

namespace UavRecon.Engine.Solving;

/// <summary>How many legs a problem has, which decides how many of them are worked out and kept.</summary>
/// <param name="Models">Those that its drones are of.</param>
internal readonly record struct LegLoad(int Sites, int Centers, int Models)
{
    // Past this size a table misses the cache so often that working a leg out afresh is faster.
    private const int MostTabulatedPlaces = 1_500;

    // The same where a leg is only a square root.
    private const int MostTabulatedChords = 250;

    // For all models together: 128 MB of tables, and 96 MB of hops.
    private const double MostTabulatedLegs = 16e6;
    private const double MostHopPairs = 3e6;

    // A detour takes time in proportion to the corners of the zones, and to so many more. Legs times that effort:
    private const int CornersOfOverhead = 100;
    private const double MostTableEffort = 1e9;
    private const double MostHopEffort = 1e8;

    private double Places => Sites + Centers;

    /// <summary>Over terrain a table would take minutes to fill, and the search needs few of its legs.</summary>
    public bool IsWorthATable(SortieModel flight)
    {
        var mostPlaces = Cruises.AreChords(flight) ? MostTabulatedChords : MostTabulatedPlaces;
        return flight.Airspace.Ground is null && Places <= mostPlaces && TabulatedLegs(flight) <= MostTabulatedLegs;
    }

    /// <summary>Whether new legs keep coming and take long, so that it pays to rule them out by their length.</summary>
    public bool HasCostlyLegs(SortieModel flight)
    {
        if (flight.Airspace.Ground is not null)
        {
            return true;
        }

        var fillsSoon = IsWorthATable(flight) && TabulatedLegs(flight) * DetourEffort(flight) <= MostTableEffort;
        return flight.Airspace.Detours is not null && !fillsSoon;
    }

    /// <summary>Whether the cruise between every site and every center can be listed. A proof needs them all.</summary>
    public bool ListsAllHops(SortieModel flight)
    {
        if (flight.Airspace.Ground is not null)
        {
            return false;
        }

        var pairs = (double)Sites * Centers * Models;
        return Sites <= Proof.MostSites || (pairs <= MostHopPairs && pairs * DetourEffort(flight) <= MostHopEffort);
    }

    private static int DetourEffort(SortieModel flight) =>
        flight.Airspace.Detours is { } detours ? detours.CornerSpots.Length + CornersOfOverhead : 0;

    /// <summary>All models with a steady pace share one table.</summary>
    private double TabulatedLegs(SortieModel flight) => Places * Places * (flight.SteadyPace is null ? Models : 1);
}
