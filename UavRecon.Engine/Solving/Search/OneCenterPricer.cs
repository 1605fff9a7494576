using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// The landing that <see cref="SwapPlacer"/> would find, in a fraction of its time, where there is one center. The
/// sorties that could still be under way form a queue, after Vidal's linear split: a later take-off always has more
/// battery left, so the oldest is the first to run out.
/// </summary>
internal sealed class OneCenterPricer(Problem problem)
{
    private readonly bool fitsProblem = problem.CenterCount == 1 && problem.ObeysTriangleInequality;
    private readonly OpenSortie[] queue = new OpenSortie[problem.SiteCount];

    public bool Applies(DroneKind kind) => fitsProblem && !kind.IsAirborne;

    /// <summary>Infinite if the drone cannot fly the route that begins with that site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Landing(DroneKind kind, Visit[] visits, int first)
    {
        var model = kind.Model;
        var (oldest, end) = (0, 0);

        // Along the route as if it had no swaps.
        var (minutes, battery) = (0.0, 0.0);
        var ready = kind.ReadyAt[0];
        var landing = 0.0;
        for (var site = first; site != WorkingPlan.None; site = visits[site].Next)
        {
            if (!kind.CanServe[site])
            {
                return double.PositiveInfinity;
            }

            var wayOut = model.Climb + model.TakeOffs[site][0].Minutes;
            var opened = new OpenSortie(ready + wayOut - minutes, wayOut - battery);
            while (end > oldest && queue[end - 1].Minute >= opened.Minute)
            {
                end--;
            }

            queue[end] = opened;
            end++;

            minutes += model.Inspection[site];
            battery += model.InspectionBattery(site);
            var wayBack = model.NearestLanding[site];
            while (oldest < end - 1 && queue[oldest].Used + battery + wayBack > model.Battery)
            {
                oldest++;
            }

            landing = queue[oldest].Minute + minutes + wayBack;
            ready = landing + model.Swap;

            var leg = LegToNext(model, site, visits[site]);
            minutes += leg;
            battery += leg;
        }

        return landing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LegToNext(ModelTable model, int site, in Visit visit)
    {
        var swapsBefore = visit.Next != visit.To && visit.Next != WorkingPlan.None;
        return swapsBefore ? model.Travel.Minutes(site, visit.Next) : visit.OutMinutes;
    }

    /// <summary>What a sortie's minute and its battery used differ by from those of the route without swaps.</summary>
    private readonly record struct OpenSortie(double Minute, double Used);
}
