namespace UavRecon.Engine.Solving.Bounds;

internal static class Bisection
{
    /// <summary>Just under the first minute that is enough, by bisection; 0 if none is.</summary>
    public static double EarliestMinute(Func<double, bool> enough)
    {
        var (early, late) = (0.0, 1.0);
        while (!enough(late))
        {
            (early, late) = (late, 2 * late);
            if (late > 1e15)
            {
                return 0;
            }
        }

        while (late - early > 1e-10 * late && late > 1e-9)
        {
            var middle = (early + late) / 2;
            (early, late) = enough(middle) ? (early, middle) : (middle, late);
        }

        return early;
    }
}
