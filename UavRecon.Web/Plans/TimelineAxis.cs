namespace UavRecon.Web.Plans;

/// <summary>The minutes that a timeline spans, from the mission's start.</summary>
internal sealed record TimelineAxis(double Minutes)
{
    // An empty plan still needs a length to divide by.
    private const double FewestMinutes = 1e-6;
    private const int MostSteps = 10;
    private static readonly double[] RoundFactors = [1, 2, 5, 10];

    public static TimelineAxis Until(double minute) => new(Math.Max(minute, FewestMinutes));

    /// <summary>Minutes as a percentage of the axis, for CSS and SVG.</summary>
    public string Percent(double minutes) => (100 * minutes / Minutes).Invariant("0.##");

    /// <summary>Evenly spaced round minutes, from 0.</summary>
    public IEnumerable<double> Ticks()
    {
        var leastStep = Minutes / MostSteps;
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        var step = RoundFactors.Select(factor => factor * powerOfTen).First(size => size >= leastStep);
        var tickCount = (int)(Minutes / step) + 1;
        return Enumerable.Range(0, tickCount).Select(index => index * step);
    }
}
