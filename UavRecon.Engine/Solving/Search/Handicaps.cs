namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// A soft cost lets sites move freely, but piles them on the fastest drones, and leaves long routes in remote places
/// that no one else comes near. So each site gathers a handicap while its route lands later than the fleet, and a route
/// counts as later by the handicaps of its sites. A handicap on the drone would not do: two drones shake it off by
/// trading routes.
/// </summary>
/// <remarks>Threads that work on different drones may share one.</remarks>
internal sealed class Handicaps(int siteCount)
{
    // Without fading, a route that cannot be shortened would in the end outweigh all the others.
    private const double Fading = 0.02;

    // In units of the softness, so that each keeps its pressure as the cost stiffens.
    private readonly double[] weights = new double[siteCount];

    /// <summary>Moves the handicaps of these drones' sites one step, and gives them to the plan.</summary>
    public void Adapt(WorkingPlan plan, int[] drones, in AnnealingSettings settings)
    {
        var tours = plan.Tours.Items;
        var meanLanding = 0.0;
        foreach (var drone in drones)
        {
            meanLanding += tours[drone].Landing / drones.Length;
        }

        if (settings.HandicapRate == 0 || meanLanding == 0)
        {
            return;
        }

        var visits = plan.Visits.Items;
        foreach (var drone in drones)
        {
            var lateness = (tours[drone].Landing - meanLanding) / settings.Softness;
            for (var site = tours[drone].First; site != WorkingPlan.None; site = visits[site].Next)
            {
                // The sites at long legs take most of it, since they are what holds a route where it is.
                var share = (visits[site].InMinutes + visits[site].OutMinutes) / (2 * meanLanding);
                weights[site] += settings.HandicapRate * ((share * lateness) - (Fading * weights[site]));
                plan.SetHandicap(site, weights[site] * settings.Softness);
            }
        }
    }
}
