using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// Places swaps as <see cref="SwapPlacer"/> does, but in linear time, where there is one center. The sorties that could
/// still be under way form a queue, after Vidal's split: a later take-off has more battery left, so the oldest is
/// always the first to run out.
/// </summary>
/// <param name="notes">Where the stopovers are kept.</param>
internal sealed class OneCenterSplit(Problem problem, SwapLabels notes)
{
    private const int Center = 0;

    private readonly bool fitsProblem = problem.CenterCount == 1 && problem.ObeysTriangleInequality;

    // Each holds what its sortie's minute and battery differ by from those of the route without swaps.
    private readonly SwapLabel[] queue = new SwapLabel[problem.SiteCount];

    public bool Applies(DroneKind kind) => fitsProblem && !kind.IsAirborne;

    /// <summary>The label of the last landing, whose minute is infinite if the drone cannot fly the sites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SwapLabel Land(DroneKind kind, ReadOnlySpan<int> sites)
    {
        var model = kind.Model;
        var (oldest, end) = (0, 0);
        var (minutes, battery) = (0.0, 0.0);
        var landed = new SwapLabel(Used: 0, Minute: 0, Urgent: 0, SwapPlacer.None);
        for (var position = 0; position < sites.Length; position++)
        {
            var site = sites[position];
            if (!kind.CanServe[site])
            {
                return landed with { Minute = double.PositiveInfinity };
            }

            var leg = position == 0 ? 0 : model.Travel.Minutes(sites[position - 1], site);
            minutes += leg;
            battery += leg;

            var ready = position == 0 ? kind.ReadyAt[Center] : landed.Minute + model.Swap;
            var wayOut = model.Climb + model.TakeOffs[site][0].Minutes;
            var stopover = notes.Note(new Stopover(position, Center, Center, landed.Stopover));
            var opened = ready + wayOut - minutes;
            while (end > oldest && queue[end - 1].Minute > opened + SwapLabels.LeastGain)
            {
                end--;
            }

            queue[end] = new SwapLabel(wayOut - battery, opened, landed.Urgent, stopover);
            end++;

            minutes += model.Inspection[site];
            battery += model.InspectionBattery(site);
            var wayBack = model.NearestLanding[site];
            while (oldest < end - 1 && queue[oldest].Used + battery + wayBack > model.Battery)
            {
                oldest++;
            }

            if (IsLastUrgent(sites, position))
            {
                MarkUrgentDone(queue.AsSpan(oldest..end), minutes);
            }

            ref readonly var best = ref queue[oldest];
            landed = new SwapLabel(Used: 0, best.Minute + minutes + wayBack, best.Urgent, best.Stopover);
        }

        return landed with
        {
            Stopover = notes.Note(new Stopover(sites.Length, Center, Center, landed.Stopover)),
        };
    }

    private static void MarkUrgentDone(Span<SwapLabel> sorties, double minutes)
    {
        foreach (ref var sortie in sorties)
        {
            sortie.Urgent = sortie.Minute + minutes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLastUrgent(ReadOnlySpan<int> sites, int position) =>
        problem.IsUrgent(sites[position]) && (position == sites.Length - 1 || !problem.IsUrgent(sites[position + 1]));
}
