namespace UavRecon.Web.Plans;

/// <summary>Ground of several surveys. Areas and lines cannot be added up, so it has a size for each.</summary>
public readonly record struct GroundSize(double AreaKm2, double LineKm)
{
    public bool IsAny => AreaKm2 > 0 || LineKm > 0;

    /// <summary>Such as "1.2 km² + 300 m". A small gap never reads as none.</summary>
    public string Words
    {
        get
        {
            if (AreaKm2 > 0 && LineKm > 0)
            {
                return $"{AreaWords(AreaKm2)} + {LengthWords(LineKm)}";
            }

            return LineKm > 0 ? LengthWords(LineKm) : AreaWords(AreaKm2);
        }
    }

    public static string AreaWords(double km2) =>
        km2 is > 0 and < 0.01 ? "{0:0} m²".With(Math.Max(1, 1e6 * km2)) : "{0:0.##} km²".With(km2);

    public static string LengthWords(double km) =>
        km is > 0 and < 1 ? "{0:0} m".With(Math.Max(1, 1000 * km)) : "{0:0.#} km".With(km);

    /// <param name="size">In km², or for a line in km.</param>
    public static GroundSize Of(Survey survey, double size) => survey.IsLine ? new(0, size) : new(size, 0);

    public static GroundSize Total(IEnumerable<GroundSize> sizes) =>
        sizes.Aggregate(default(GroundSize), (sum, size) => new(sum.AreaKm2 + size.AreaKm2, sum.LineKm + size.LineKm));

    public static GroundSize Whole(IEnumerable<SurveyCoverage> surveys) =>
        Total(surveys.Select(coverage => Of(coverage.Survey, coverage.Size)));

    public static GroundSize Uncovered(IEnumerable<SurveyCoverage> surveys)
    {
        var incomplete = surveys.Where(coverage => !coverage.IsComplete);
        return Total(incomplete.Select(coverage => Of(coverage.Survey, coverage.UncoveredSize)));
    }
}
