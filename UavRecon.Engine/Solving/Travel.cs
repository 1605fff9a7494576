using System.Runtime.CompilerServices;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// One sortie model's flight minutes between places, each way. The last place stands for whichever center is nearest.
/// </summary>
internal sealed class Travel
{
    // Past this size a table misses the cache so often that working a leg out afresh is faster.
    private const int MostTabulatedPlaces = 1_500;

    private readonly SortieModel flight;
    private readonly double[]? table;
    private readonly Spot[] spots;
    private readonly double[] fromAnyCenter;
    private readonly double[] toAnyCenter;
    private readonly int anyCenter;
    private readonly int stride;
    private readonly int intoRow;
    private readonly int intoColumn;
    private readonly double scale;
    private readonly bool isChordTimesScale;

    /// <summary>Models that fly at a steady pace share the table of <paramref name="other"/>, which is in km.</summary>
    public Travel(SortieModel flight, Position[] places, Range centers, Travel? other, CancellationToken cancel)
    {
        this.flight = flight;
        anyCenter = places.Length;
        stride = places.Length + 1;
        spots = [.. places.Select(flight.Airspace.Locate)];

        var isSteady = flight.SteadyPace is not null;
        scale = flight.SteadyPace ?? 1;
        isChordTimesScale = isSteady && flight.Airspace.IsPlainPlane;
        intoRow = isSteady ? stride : 1;
        intoColumn = isSteady ? 1 : stride;

        var sharesTable = isSteady && other?.flight.SteadyPace is not null;
        if (sharesTable)
        {
            table = other!.table;
        }
        else if (places.Length <= MostTabulatedPlaces || flight.Airspace.Detours is not null)
        {
            table = Tabulate(isSteady ? flight.AtUnitPace() : flight, places, cancel);
        }

        var centerPlaces = Enumerable.Range(0, places.Length).Take(centers).ToArray();
        fromAnyCenter = [.. places.Select((_, place) => centerPlaces.Min(center => Minutes(center, place))), 0];
        toAnyCenter = [.. places.Select((_, place) => centerPlaces.Min(center => Minutes(place, center))), 0];
        if (table is not null && !sharesTable)
        {
            TabulateAnyCenter(table);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Minutes(int from, int to) => table is null ? WorkOut(from, to) : table[(from * stride) + to] * scale;

    /// <summary>The same leg, for many calls with one destination: a symmetric table is read along one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MinutesInto(int from, int to) =>
        table is null ? WorkOut(from, to) : table[(to * intoRow) + (from * intoColumn)] * scale;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WorkOut(int from, int to)
    {
        if (from == anyCenter)
        {
            return fromAnyCenter[to];
        }

        if (to == anyCenter)
        {
            return toAnyCenter[from];
        }

        if (isChordTimesScale)
        {
            return spots[from].ChordTo(spots[to]) * scale;
        }

        return AskModel(from, to);
    }

    // Out of line, so that the search's inner loops stay small.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private double AskModel(int from, int to) => flight.StraightMinutes(spots[from], spots[to]);

    private double[] Tabulate(SortieModel model, Position[] places, CancellationToken cancel)
    {
        var minutes = new double[stride * stride];
        for (var from = 0; from < places.Length; from++)
        {
            cancel.ThrowIfCancellationRequested();
            var ways = model.Airspace.Detours?.From(places[from]);
            for (var to = 0; to < places.Length; to++)
            {
                minutes[(from * stride) + to] = ways is null
                    ? model.StraightMinutes(spots[from], spots[to])
                    : model.Along(ways.PathTo(places[to])).Minutes;
            }
        }

        return minutes;
    }

    private void TabulateAnyCenter(double[] minutes)
    {
        for (var place = 0; place < anyCenter; place++)
        {
            minutes[(anyCenter * stride) + place] = fromAnyCenter[place] / scale;
            minutes[(place * stride) + anyCenter] = toAnyCenter[place] / scale;
        }
    }
}
