namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// A soft tariff lets sites move freely, but piles them on the fastest drones. So each kind of drone gets a handicap, which
/// grows while that kind lands later than the fleet: the kinds stay level on average, and no single route is held tight.
/// </summary>
internal sealed class KindBalancer(Problem problem, WorkingPlan draft)
{
    // In units of the softness, so that each keeps its pressure as the tariff stiffens.
    private readonly double[] byKind = new double[problem.Kinds.Length];

    public void Adapt(int[] drones, in AnnealingSettings heat)
    {
        var (tours, mean) = (draft.Tours.Items, 0.0);
        foreach (var drone in drones)
        {
            mean += tours[drone].Landing / drones.Length;
        }

        foreach (var drone in drones)
        {
            ref var handicap = ref byKind[problem.KindOf[drone]];
            handicap =
                heat.BiasRate == 0
                    ? 0
                    : Math.Clamp(handicap + (heat.BiasRate * (tours[drone].Landing - mean) / heat.Softness), -1, 1);
        }

        foreach (var drone in drones)
        {
            tours[drone].LandingBias = byKind[problem.KindOf[drone]] * heat.Softness;
        }
    }
}
