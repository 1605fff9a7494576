using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>Directed flight minutes between places at one airspeed. The last place stands for whichever center is nearest.</summary>
internal sealed class Travel
{
    // Past this size a table misses the cache so often that working a leg out afresh is faster.
    private const int MostTabulatedPlaces = 1_500;

    private readonly double[]? table;
    private readonly Spot[] spots;
    private readonly double[] fromAnyCenter,
        toAnyCenter;
    private readonly Airspace airspace;
    private readonly int anyCenter,
        stride,
        intoRow,
        intoColumn;
    private readonly double airspeedKmh,
        scale;
    private readonly bool plainPlane;

    /// <summary>In calm air every airspeed shares the table of <paramref name="other"/>, scaled.</summary>
    public Travel(
        Airspace airspace,
        Position[] places,
        Range centers,
        double airspeedKmh,
        Travel? other,
        CancellationToken cancel
    )
    {
        (this.airspace, this.airspeedKmh, plainPlane) = (airspace, airspeedKmh, airspace.IsPlainPlane);
        (anyCenter, stride) = (places.Length, places.Length + 1);
        var calm = airspace.WindKmh == 0;
        (intoRow, intoColumn) = calm ? (stride, 1) : (1, stride);
        var tableSpeed = calm ? 60 : airspeedKmh;
        scale = tableSpeed / airspeedKmh;
        spots = [.. places.Select(airspace.Locate)];
        if (places.Length <= MostTabulatedPlaces || airspace.Detours is not null)
        {
            table = calm && other is not null ? other.table : Tabulate(places, tableSpeed, cancel);
        }

        var centerPlaces = Enumerable.Range(0, places.Length).Take(centers).ToArray();
        fromAnyCenter = [.. places.Select((_, place) => centerPlaces.Min(center => Minutes(center, place))), 0];
        toAnyCenter = [.. places.Select((_, place) => centerPlaces.Min(center => Minutes(place, center))), 0];
        for (var place = 0; table is not null && table != other?.table && place < places.Length; place++)
        {
            table[(anyCenter * stride) + place] = fromAnyCenter[place] / scale;
            table[(place * stride) + anyCenter] = toAnyCenter[place] / scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Minutes(int from, int to) => table is null ? WorkOut(from, to) : table[(from * stride) + to] * scale;

    /// <summary>The same leg, for many calls with one destination: a symmetric table is then read along one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MinutesInto(int from, int to) =>
        table is null ? WorkOut(from, to) : table[(to * intoRow) + (from * intoColumn)] * scale;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WorkOut(int from, int to) =>
        from == anyCenter ? fromAnyCenter[to]
        : to == anyCenter ? toAnyCenter[from]
        : plainPlane ? spots[from].ChordTo(spots[to]) * scale
        : airspace.StraightMinutes(spots[from], spots[to], airspeedKmh);

    private double[] Tabulate(Position[] places, double speed, CancellationToken cancel)
    {
        var minutes = new double[stride * stride];
        for (var from = 0; from < places.Length; from++)
        {
            cancel.ThrowIfCancellationRequested();
            var ways = airspace.Detours?.From(places[from]);
            for (var to = 0; to < places.Length; to++)
            {
                minutes[(from * stride) + to] = ways is null
                    ? airspace.StraightMinutes(spots[from], spots[to], speed)
                    : airspace.Minutes(ways.PathTo(places[to]), speed);
            }
        }

        return minutes;
    }
}
