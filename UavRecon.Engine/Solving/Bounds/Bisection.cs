namespace UavRecon.Engine.Solving.Bounds;

internal static class Bisection
{
    private const double Never = 1e15;
    private const double AtOnce = 1e-9;
    private const double RelativePrecision = 1e-10;

    /// <summary>Just under the first minute that is enough; 0 if none is.</summary>
    public static double EarliestMinute(Func<double, bool> isEnough)
    {
        var early = 0.0;
        var late = 1.0;
        while (!isEnough(late))
        {
            early = late;
            late *= 2;
            if (late > Never)
            {
                return 0;
            }
        }

        while (late - early > RelativePrecision * late && late > AtOnce)
        {
            var middle = (early + late) / 2;
            if (isEnough(middle))
            {
                late = middle;
            }
            else
            {
                early = middle;
            }
        }

        return early;
    }
}
