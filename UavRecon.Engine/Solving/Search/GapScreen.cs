using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static UavRecon.Engine.Solving.Search.GapBlock;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Holds the gaps near one ruin, and works out the least that a site could cost in each: eight at a time, by straight
/// lines at the fastest pace. Few then need a true price. Each lane's sums are plain IEEE ones, so a processor without
/// vectors gets the same floors and the same plans.
/// </summary>
internal sealed class GapScreen
{
    /// <summary>Between two fillings. Each site may add two gaps.</summary>
    public const int MostInserted = (MostGaps / 2) - NearbySites.Most;

    /// <summary>For a gap that is not one of these.</summary>
    public const int NoLane = -1;

    private const int MostGaps = 128;

    // A floor's last bits hold its lane, so that one minimum finds both.
    private const int LaneMask = MostGaps - 1;
    private const int RuledOut = 0x7F80_0000; // The bits of infinity.

    // A floor this near a true price hides no better gap.
    private const double WorthPricing = 0.999;

    // "Any center" lies out here, and so is known by its distance.
    private const float FarAway = 1e12f;

    private readonly Problem problem;
    private readonly WorkingPlan plan;
    private readonly Visit[] visits;
    private readonly Tour[] tours;
    private readonly Vector2[] points;
    private readonly DroneFigures[] figuresOf;
    private readonly SiteMinutes[] minutesAt;

    private readonly Gap[] gaps = new Gap[MostGaps];
    private readonly GapBlock[] blocks = new GapBlock[MostGaps / Width];

    // Floats that are not negative sort as their bits do.
    private readonly Vector256<int>[] floors = new Vector256<int>[MostGaps / Width];
    private int count;
    private int lastTaken;

    public GapScreen(Problem problem, WorkingPlan plan)
    {
        this.problem = problem;
        this.plan = plan;
        visits = plan.Visits.Items;
        tours = plan.Tours.Items;
        points = [.. problem.Neighbours.Flattened(), new Vector2(FarAway, 0)];
        var bands = SiteMinutes.BandsOf(problem);
        figuresOf = [.. problem.Drones.Select(FiguresOf)];
        minutesAt = [.. Enumerable.Range(0, problem.SiteCount).Select(site => SiteMinutes.Of(problem, site, bands))];

        DroneFigures FiguresOf(DroneKind kind, int drone) =>
            new(bands[problem.KindOf[drone]], (float)problem.FastestPace[drone], kind.Model.Battery);
    }

    private int BlockCount => (count + Width - 1) / Width;

    /// <summary>Starts anew with the gaps on both sides of each site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(NearbySites nearby)
    {
        var listed = 0;
        foreach (var site in nearby.Listed)
        {
            gaps[listed] = new Gap(site, IsAfter: true);
            gaps[listed + 1] = new Gap(site, IsAfter: false);

            // The gap before it may be the one after another. Counting spares a branch that is hard to guess.
            listed += 1 + (nearby.Contains(visits[site].From) ? 0 : 1);
        }

        count = listed;
        for (var lane = 0; lane < listed; lane++)
        {
            Write(lane);
        }
    }

    /// <summary>Adds the two gaps of a site that has just gone onto a route.</summary>
    /// <param name="lane">That of the gap that it has filled, if it was one of these.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(int site, int lane)
    {
        UpdateRouteOf(visits[site]);
        if (lane == NoLane)
        {
            lane = count;
            count++;
        }

        gaps[lane] = new Gap(site, IsAfter: false);
        gaps[count] = new Gap(site, IsAfter: true);
        Write(lane);
        Write(count);
        count++;
    }

    /// <summary>Works out a site's floor in every gap.</summary>
    /// <param name="overfillShare">See <see cref="Inserter.OverfillShare"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Screen(int site, double overfillShare, in TimeCost cost)
    {
        var x = Vector256.Create(points[site].X);
        var y = Vector256.Create(points[site].Y);
        var centerKm = Vector256.Create((float)problem.Neighbours.CenterKm[site]);
        var priority = Vector256.Create(problem.Priority[site]);
        ref readonly var minutes = ref minutesAt[site];
        var overfill = (float)overfillShare * minutes.NewSwap;
        var costs = new LaneCost(cost);
        var lanes = Vector256<int>.Indices;
        var listed = Vector256.Create(count);
        var used = blocks.AsSpan(0, BlockCount);
        var floorsOfBlock = floors.AsSpan(0, used.Length);
        for (var i = 0; i < used.Length; i++)
        {
            ref readonly var block = ref used[i];
            var nearKm = Km(Row(block.NearX) - x, Row(block.NearY) - y);
            var farKm = Km(Row(block.FarX) - x, Row(block.FarY) - y);
            var isAnyCenter = Vector256.GreaterThan(farKm, Vector256.Create(FarAway / 2));
            farKm = Vector256.ConditionalSelect(isAnyCenter, centerKm, farKm);
            var detour = ((nearKm + farKm) * Row(block.Pace)) - Row(block.LegMinutes);
            var band = Row(block.Band);
            var delay = Vector256.MaxNative(detour, default) + Vector256.ShuffleNative(minutes.Inspection, band);
            var drain = delay + Vector256.ShuffleNative(minutes.ExtraDrain, band);
            delay += Vector256.GreaterThan(drain, Row(block.BatteryLeft)) & Vector256.ShuffleNative(overfill, band);

            var rise = costs.Rise(Row(block.Landing), delay);
            var floor = (rise.AsInt32() & Vector256.Create(int.MaxValue & ~LaneMask)) | lanes;
            var isOpen =
                Vector256.LessThan(lanes, listed)
                & Vector256.LessThanOrEqual(priority, Row(block.HighestPriority))
                & Vector256.GreaterThanOrEqual(priority, Row(block.LowestPriority));
            floorsOfBlock[i] = Vector256.ConditionalSelect(isOpen, floor, Vector256.Create(RuledOut));
            lanes += Vector256.Create(Width);
        }

        lastTaken = -1;
    }

    /// <summary>The lane of the most promising gap not yet taken, if its floor is below the cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeBelow(double cost, out int lane)
    {
        // As unsigned numbers, those already taken wrap round to the top.
        var first = Vector256.Create(lastTaken + 1);
        var lanes = Vector256.Create(RuledOut - (lastTaken + 1)).AsUInt32();
        foreach (var block in floors.AsSpan(0, BlockCount))
        {
            lanes = Vector256.Min(lanes, (block - first).AsUInt32());
        }

        var least = Vector128.Min(lanes.GetLower(), lanes.GetUpper());
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2u, 3, 0, 1)));
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1u, 0, 3, 2)));
        lastTaken += 1 + (int)least.ToScalar();
        lane = lastTaken & LaneMask;
        return BitConverter.Int32BitsToSingle(lastTaken & ~LaneMask) < WorthPricing * cost;
    }

    public Gap GapIn(int lane) => gaps[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Km(Vector256<float> east, Vector256<float> north) =>
        Vector256.Sqrt((east * east) + (north * north));

    /// <summary>Gives the gaps of a visit's route and sortie their new landing and battery.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateRouteOf(in Visit visit)
    {
        var drone = Vector256.Create(visit.Drone);
        var sortie = Vector256.Create(visit.Sortie);
        var landing = Vector256.Create((float)tours[visit.Drone].HandicappedLanding);
        var left = Vector256.Create(BatteryLeft(visit));
        foreach (ref var block in blocks.AsSpan(0, BlockCount))
        {
            var isOfDrone = Vector256.Equals(Row(block.Drone), drone).AsSingle();
            var isOfSortie = Vector256.Equals(Row(block.Sortie), sortie).AsSingle();
            Vector256.ConditionalSelect(isOfDrone, landing, Row(block.Landing)).CopyTo(block.Landing);
            Vector256.ConditionalSelect(isOfSortie, left, Row(block.BatteryLeft)).CopyTo(block.BatteryLeft);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float BatteryLeft(in Visit visit) =>
        (float)(figuresOf[visit.Drone].Battery - plan.BatteryUsed.Items[visit.Sortie]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int lane)
    {
        var (site, isAfter) = gaps[lane];
        ref readonly var visit = ref visits[site];
        ref var block = ref blocks[(uint)lane / Width];
        var at = lane & (Width - 1);
        var near = points[site];
        var far = points[isAfter ? visit.To : visit.From];
        (block.NearX[at], block.NearY[at]) = (near.X, near.Y);
        (block.FarX[at], block.FarY[at]) = (far.X, far.Y);
        block.LegMinutes[at] = (float)(isAfter ? visit.OutMinutes : visit.InMinutes);
        block.HighestPriority[at] = isAfter ? problem.Priority[site] : plan.PriorityBefore(visit);
        block.LowestPriority[at] = isAfter ? plan.PriorityAfter(visit) : problem.Priority[site];

        ref readonly var figures = ref figuresOf[visit.Drone];
        block.Sortie[at] = visit.Sortie;
        block.BatteryLeft[at] = BatteryLeft(visit);
        block.Drone[at] = visit.Drone;
        block.Band[at] = figures.Band;
        block.Pace[at] = figures.Pace;
        block.Landing[at] = (float)tours[visit.Drone].HandicappedLanding;
    }

    private readonly record struct DroneFigures(int Band, float Pace, double Battery);
}
