namespace UavRecon.Engine.Plans;

/// <summary>
/// A lower bound above a valid plan is a fault in the bound. Cutting it down to the plan would turn that fault into a
/// claim that the plan is the best.
/// </summary>
internal static class BoundCheck
{
    /// <summary>A plan and a bound that are closer than so many minutes meet.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>The tests set this switch, so that no solve of theirs can hide such a fault.</summary>
    public static bool IsAlwaysStrict { get; } = AppContext.TryGetSwitch("UavRecon.StrictBounds", out var on) && on;

    /// <summary>Whether the bound is no later than a valid plan.</summary>
    /// <exception cref="InvalidOperationException">It is later, and the check is strict.</exception>
    public static bool Holds(double bound, double makespan, bool isStrict)
    {
        if (bound <= makespan + Tolerance)
        {
            return true;
        }

        if (isStrict)
        {
            throw new InvalidOperationException($"A lower bound of {bound} min is above a valid plan of {makespan}.");
        }

        return false;
    }
}
