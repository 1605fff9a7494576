using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Works out the least that a site could cost beside each of its nearest neighbours, eight at a time, by straight lines
/// at the fastest pace. Few then need a true price. Each lane's sums are plain IEEE ones, so a processor without
/// vectors gets the same floors and the same plans.
/// </summary>
internal sealed class GapScreen(Problem problem, WorkingPlan plan)
{
    private const int Width = 8;
    private const int MostScreened = 2 * Width;

    // A floor's last bits hold its lane, so that one minimum finds both.
    private const int LaneMask = MostScreened - 1;
    private const int Taken = 0x7F80_0000; // The bits of infinity.

    // A gap is met from both its ends, and need not be priced twice.
    private const double WorthPricing = 0.999;

    private readonly Visit[] visits = plan.Visits.Items;
    private readonly Tour[] tours = plan.Tours.Items;
    private readonly int[] kindOf = problem.KindOf;
    private readonly float[] paceOf = [.. problem.FastestPace.Select(pace => (float)pace)];

    // By place. The last stands for the center nearest the site in hand.
    private readonly Vector2[] points = [.. problem.Neighbours.Flattened(), default];

    private InlineArray16<int> sites;
    private InlineArray16<float> km;
    private InlineArray16<float> fromX;
    private InlineArray16<float> fromY;
    private InlineArray16<float> toX;
    private InlineArray16<float> toY;
    private InlineArray16<float> inMinutes;
    private InlineArray16<float> outMinutes;
    private InlineArray16<float> pace;
    private InlineArray16<float> inspection;
    private InlineArray16<float> pastLevel;
    private InlineArray16<float> pastTarget;

    // Floats that are not negative sort as their bits do.
    private Vector256<int> nearFloors;
    private Vector256<int> farFloors;

    /// <summary>Screens a drone's two ends, and the site's nearest neighbours in its class that are on a route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Screen(int site, int drone, int neighbours, ReadOnlySpan<double> inspectionOfKind, in TimeCost cost)
    {
        var point = points[site];
        points[^1] = point with { X = point.X + (float)problem.Neighbours.CenterKm[site] };
        var count = ListOnRoutes(problem.Neighbours.OwnClass[site], Math.Min(neighbours, MostScreened - 2));
        if (tours[drone].Count > 0)
        {
            List(count++, tours[drone].First, Vector2.Distance(point, points[tours[drone].First]));
            List(count++, tours[drone].Last, Vector2.Distance(point, points[tours[drone].Last]));
        }

        for (var i = 0; i < count; i++)
        {
            var lane = i & LaneMask;
            ref readonly var visit = ref visits[sites[lane]];
            (fromX[lane], fromY[lane]) = (points[visit.From].X, points[visit.From].Y);
            (toX[lane], toY[lane]) = (points[visit.To].X, points[visit.To].Y);
            inMinutes[lane] = (float)visit.InMinutes;
            outMinutes[lane] = (float)visit.OutMinutes;
            pace[lane] = paceOf[visit.Drone];
            inspection[lane] = (float)inspectionOfKind[kindOf[visit.Drone]];
            var landing = tours[visit.Drone].BiasedLanding;
            pastLevel[lane] = (float)(landing - cost.Level);
            pastTarget[lane] = (float)(landing - cost.Target);
        }

        nearFloors = Floors(point, firstLane: 0, count, cost);
        farFloors = Floors(point, firstLane: Width, count, cost);
    }

    /// <summary>The most promising neighbour not yet taken, if its floor is below the cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeBelow(double cost, out int neighbour)
    {
        var halves = Vector256.Min(nearFloors, farFloors);
        var least = Vector128.Min(halves.GetLower(), halves.GetUpper());
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2)));
        var floor = least.ToScalar();
        nearFloors = Without(nearFloors, floor);
        farFloors = Without(farFloors, floor);
        neighbour = sites[floor & LaneMask];
        return BitConverter.Int32BitsToSingle(floor & ~LaneMask) < WorthPricing * cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Without(Vector256<int> floors, int floor) =>
        Vector256.ConditionalSelect(Vector256.Equals(floors, Vector256.Create(floor)), Vector256.Create(Taken), floors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Load(ReadOnlySpan<float> lanes, int first) => Vector256.Create(lanes[first..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> KmTo(Vector2 point, Vector256<float> x, Vector256<float> y)
    {
        var east = x - Vector256.Create(point.X);
        var north = y - Vector256.Create(point.Y);
        return Vector256.Sqrt((east * east) + (north * north));
    }

    /// <summary>Writes each one and counts only some, since a branch on that would often be guessed wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListOnRoutes(Neighbour[] neighbours, int most)
    {
        var count = 0;
        foreach (var neighbour in neighbours)
        {
            List(count, neighbour.Site, (float)neighbour.Km);
            count += visits[neighbour.Site].Drone == WorkingPlan.None ? 0 : 1;
            if (count == most)
            {
                break;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void List(int lane, int site, float kmAway)
    {
        sites[lane & LaneMask] = site;
        km[lane & LaneMask] = kmAway;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> Floors(Vector2 point, int firstLane, int count, in TimeCost cost)
    {
        var kmBefore = Load(km, firstLane) + KmTo(point, Load(fromX, firstLane), Load(fromY, firstLane));
        var kmAfter = Load(km, firstLane) + KmTo(point, Load(toX, firstLane), Load(toY, firstLane));
        var before = (kmBefore * Load(pace, firstLane)) - Load(inMinutes, firstLane);
        var after = (kmAfter * Load(pace, firstLane)) - Load(outMinutes, firstLane);
        var detour = Vector256.MaxNative(Vector256.MinNative(before, after), Vector256<float>.Zero);
        var delay = detour + Load(inspection, firstLane);
        var floors = cost.Rise(Load(pastLevel, firstLane), Load(pastTarget, firstLane), delay);

        var lanes = Vector256<int>.Indices + Vector256.Create(firstLane);
        var numbered = (floors.AsInt32() & Vector256.Create(int.MaxValue & ~LaneMask)) | lanes;
        var isListed = Vector256.LessThan(lanes, Vector256.Create(count));
        return Vector256.ConditionalSelect(isListed, numbered, Vector256.Create(Taken));
    }
}
