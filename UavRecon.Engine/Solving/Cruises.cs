using System.Runtime.CompilerServices;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// The cruise between every two places: in km where the pace is steady, and otherwise in one sortie model's minutes.
/// The last place stands for whichever center is nearest.
/// </summary>
internal sealed class Cruises
{
    // A chord at the fastest pace must not pass the leg's own minutes by rounding.
    private const double JustUnder = 0.999;

    private readonly SortieModel flight;
    private readonly Position[] positions;
    private readonly Spot[] spots;

    // Null where there are no zones.
    private readonly Outlook[]? outlooks;
    private readonly int anyCenter;
    private readonly int stride;
    private readonly bool isChord;
    private readonly double[] fromAnyCenter;
    private readonly double[] toAnyCenter;
    private readonly double[] leastToACenter;

    public Cruises(SortieModel flight, Position[] positions, Range centers, LegLoad load, CancellationToken cancel)
    {
        this.flight = flight;
        this.positions = positions;
        spots = [.. positions.Select(flight.Airspace.Locate)];
        anyCenter = positions.Length;
        stride = positions.Length + 1;
        IsInKm = flight.SteadyPace is not null;
        isChord = AreChords(flight);
        outlooks = flight.Airspace.Detours is { } detours ? [.. positions.Select(detours.OutlookAt)] : null;
        IsCostly = load.HasCostlyLegs(flight);
        ListsAllHops = load.ListsAllHops(flight);

        Table = load.IsWorthATable(flight) ? Tabulate(cancel) : null;
        fromAnyCenter = new double[stride];
        toAnyCenter = new double[stride];
        leastToACenter = new double[stride];
        FindNearestCenters([.. Enumerable.Range(0, positions.Length).Take(centers)], cancel);
    }

    /// <summary>
    /// Row by row, for each place flown from. Among zones a leg is NaN until <see cref="Between"/> is asked for it.
    /// Null where no leg is kept.
    /// </summary>
    public double[]? Table { get; }

    public bool IsInKm { get; }

    /// <inheritdoc cref="LegLoad.HasCostlyLegs"/>
    public bool IsCostly { get; }

    /// <inheritdoc cref="LegLoad.ListsAllHops"/>
    public bool ListsAllHops { get; }

    /// <summary>Whether they are kept in km, and are all straight lines on a plane.</summary>
    public static bool AreChords(SortieModel flight) =>
        flight.SteadyPace is not null && flight.Airspace.IsPlainPlane && flight.Airspace.Detours is null;

    /// <summary>
    /// Equal for the sortie models that can share one: all steady ones, and one model at any flat height.
    /// </summary>
    public static (string? Model, double Height) KeyOf(SortieModel flight)
    {
        if (flight.SteadyPace is not null)
        {
            return (null, 0);
        }

        return (flight.Model.Id, flight.Airspace.Ground is null ? 0 : flight.HeightMetres);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WorkOut(int from, int to)
    {
        if (from == anyCenter)
        {
            return fromAnyCenter[to];
        }

        if (to == anyCenter)
        {
            return toAnyCenter[from];
        }

        return isChord ? spots[from].ChordTo(spots[to]) : AskModel(from, to);
    }

    /// <summary>Whether the zones leave a way from a place to any center.</summary>
    public bool ReachesACenter(int place) => double.IsFinite(toAnyCenter[place]);

    /// <summary>Fills the table as it goes. Threads that do so at once write the same.</summary>
    public double Between(int from, int to)
    {
        if (Table is null)
        {
            return WorkOut(from, to);
        }

        ref var entry = ref Table[(from * stride) + to];
        if (double.IsNaN(entry))
        {
            entry = WorkOut(from, to);
            if (IsInKm)
            {
                Table[(to * stride) + from] = entry;
            }
        }

        return entry;
    }

    /// <summary>No more than the cruise, whatever zones and terrain lie between. It is quick to work out.</summary>
    public double AtLeast(int from, int to)
    {
        if (from == anyCenter || to == anyCenter)
        {
            return WorkOut(from, to);
        }

        return IsInKm ? spots[from].ChordTo(spots[to]) : flight.LeastMinutes(spots[from], spots[to]);
    }

    /// <summary>No way to a center is less, whatever stops it makes.</summary>
    public double AtLeastToACenter(int place) => leastToACenter[place];

    // Out of line, so that the search's inner loops stay small.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private double AskModel(int from, int to)
    {
        if (flight.Airspace.Ground is not null)
        {
            // A leg that outlasts the battery even over flat ground is never flown, so its terrain does not matter.
            var least = spots[from].ChordTo(spots[to]) * flight.FastestPace;
            return least > flight.PlannableBattery ? least : flight.CruiseMinutes(positions[from], positions[to]);
        }

        if (outlooks is not null && !outlooks[from].Sees(outlooks[to]))
        {
            // A length is worked out one way only, so that it is the same to the last digit whichever is asked first.
            return IsInKm && to < from ? Blocked(to, from) : Blocked(from, to);
        }

        return IsInKm
            ? flight.Airspace.StraightKm(spots[from], spots[to])
            : flight.StraightMinutes(spots[from], spots[to]);
    }

    private double Blocked(int from, int to)
    {
        if (!outlooks![from].Reaches(outlooks[to]))
        {
            return double.PositiveInfinity;
        }

        if (Table is not null)
        {
            return RoundZones(from, to);
        }

        var memo = flight.Airspace.Detours!.BlockedLegs;
        var key = flight.KeyOfCruise(positions[from], positions[to]);
        if (!memo.TryGet(key, out var cruise))
        {
            cruise = RoundZones(from, to);
            memo.Set(key, cruise);
        }

        return cruise;
    }

    private double RoundZones(int from, int to)
    {
        var path = flight.Path(positions[from], positions[to]);
        return IsInKm ? flight.Airspace.Km(path) : flight.CruiseMinutes(path);
    }

    private double[] Tabulate(CancellationToken cancel)
    {
        var table = new double[stride * stride];
        if (outlooks is not null)
        {
            Array.Fill(table, double.NaN);
            return table;
        }

        for (var from = 0; from < positions.Length; from++)
        {
            cancel.ThrowIfCancellationRequested();
            for (var to = 0; to < positions.Length; to++)
            {
                table[(from * stride) + to] = AskModel(from, to);
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNearestCenters(int[] centers, CancellationToken cancel)
    {
        var leastPerKm = JustUnder * (IsInKm ? 1 : flight.FastestPace);
        var floors = new double[centers.Length];
        for (var place = 0; place < anyCenter; place++)
        {
            cancel.ThrowIfCancellationRequested();
            var likeliest = 0;
            for (var i = 0; i < centers.Length; i++)
            {
                floors[i] = leastPerKm * spots[place].ChordTo(spots[centers[i]]);
                if (floors[i] < floors[likeliest])
                {
                    likeliest = i;
                }
            }

            leastToACenter[place] = LeastToAny(place, centers, floors, likeliest);
            fromAnyCenter[place] = Shortest(centers, floors, likeliest, center => (center, place));
            toAnyCenter[place] = Shortest(centers, floors, likeliest, center => (place, center));
            Table?[(anyCenter * stride) + place] = fromAnyCenter[place];
            Table?[(place * stride) + anyCenter] = toAnyCenter[place];
        }
    }

    private double LeastToAny(int place, int[] centers, double[] floors, int likeliest)
    {
        var least = AtLeast(place, centers[likeliest]);
        for (var i = 0; i < centers.Length; i++)
        {
            if (floors[i] < least)
            {
                least = Math.Min(least, AtLeast(place, centers[i]));
            }
        }

        return least;
    }

    /// <summary>The likeliest is worked out first, and then only those that could beat it.</summary>
    private double Shortest(int[] centers, double[] floors, int likeliest, Func<int, (int From, int To)> legOf)
    {
        var (from, to) = legOf(centers[likeliest]);
        var shortest = Between(from, to);
        for (var i = 0; i < centers.Length; i++)
        {
            if (i == likeliest || floors[i] >= shortest)
            {
                continue;
            }

            (from, to) = legOf(centers[i]);
            if (!IsCostly || AtLeast(from, to) < shortest)
            {
                shortest = Math.Min(shortest, Between(from, to));
            }
        }

        return shortest;
    }
}
