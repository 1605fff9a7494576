namespace UavRecon.Web.Plans;

/// <summary>A height profile's shapes, in percent of its plot from the top left.</summary>
internal sealed class ProfileDrawing
{
    // The ground is drawn by its highest point in each of so many columns, so that no peak is lost.
    private const int Columns = 400;
    private const int MostHeightSteps = 4;
    private const int MostKmSteps = 8;
    private const double ShortestKm = 0.01;
    private const double HeadroomMetres = 10;
    private const double LeastPercentBetweenLabels = 12;

    private readonly SortieProfile profile;
    private readonly double km;
    private readonly double lowest;
    private readonly double highest;
    private readonly double heightStep;

    public ProfileDrawing(SortieProfile profile)
    {
        this.profile = profile;
        km = Math.Max(profile.Km, ShortestKm);
        var top = profile.Points.Max(point => Math.Max(point.FlightMetres, point.GroundMetres ?? double.MinValue));
        var bottom = profile.IsOverTerrain ? profile.Points.Min(point => point.GroundMetres ?? point.FlightMetres) : 0;
        heightStep = RoundSteps.AtLeast((top + HeadroomMetres - bottom) / MostHeightSteps);
        lowest = profile.IsOverTerrain ? heightStep * Math.Floor((bottom - 1) / heightStep) : 0;
        highest = Math.Max(top + HeadroomMetres, lowest + heightStep);

        var stretches = Stretches();
        GroundPath = string.Concat(stretches.Where(IsKnown).Select(GroundUnder));
        Gaps = profile.IsOverTerrain ? [.. stretches.Where(stretch => !IsKnown(stretch)).Select(SpanOf)] : [];
        FlightPath = $"M{string.Join('L', Turns().Select(point => Pair(point.Km, point.FlightMetres)))}";
    }

    public string GroundPath { get; }

    public string FlightPath { get; }

    /// <summary>Where the ground is missing.</summary>
    public List<(string Left, string Width)> Gaps { get; }

    public IEnumerable<double> HeightTicks => RoundSteps.Between(lowest, highest, heightStep);

    public IEnumerable<double> KmTicks => RoundSteps.Between(0, km, RoundSteps.AtLeast(km / MostKmSteps));

    public IEnumerable<ProfileStop> Sites => profile.Stops.Where(stop => stop.Place is Site);

    /// <summary>The sites that lie far enough apart for their names to be read.</summary>
    public IEnumerable<ProfileStop> NamedSites()
    {
        var lastKm = double.MinValue;
        foreach (var site in Sites)
        {
            if (100 * (site.Point.Km - lastKm) / km >= LeastPercentBetweenLabels)
            {
                lastKm = site.Point.Km;
                yield return site;
            }
        }
    }

    /// <summary>Where the sortie flies each survey, with its name where there is room for that.</summary>
    public IEnumerable<(string Left, string Width, Place? Named)> SurveysOf(Sortie sortie)
    {
        var endKm = 0.0;
        foreach (var group in LegGroup.AllOf(sortie))
        {
            var startKm = endKm + group.First.Km - group.First.StretchKm;
            endKm += group.Km;
            if (group.Survey is not null)
            {
                var hasRoom = 100 * (endKm - startKm) / km >= LeastPercentBetweenLabels;
                yield return (X(startKm), X(endKm - startKm), hasRoom ? group.First.To : null);
            }
        }
    }

    public string X(double alongKm) => Percent(alongKm / km);

    public string Y(double metres) => Percent((highest - metres) / (highest - lowest));

    private static string Percent(double share) => (100 * share).Invariant("0.##");

    private static bool IsKnown(List<ProfilePoint> stretch) =>
        stretch.TrueForAll(point => point.GroundMetres is not null);

    private string Pair(double alongKm, double metres) => $"{X(alongKm)} {Y(metres)}";

    /// <summary>Known and missing ground by turns. A missing stretch reaches to the known points beside it.</summary>
    private List<List<ProfilePoint>> Stretches()
    {
        var stretches = new List<List<ProfilePoint>>();
        bool? wasKnown = null;
        foreach (var (from, to) in profile.Points.Zip(profile.Points.Skip(1)))
        {
            var isKnown = from.GroundMetres is not null && to.GroundMetres is not null;
            if (isKnown != wasKnown)
            {
                stretches.Add([from]);
            }

            stretches[^1].Add(to);
            wasKnown = isKnown;
        }

        return stretches;
    }

    private string GroundUnder(List<ProfilePoint> stretch)
    {
        var columns = stretch.GroupBy(point => (int)(Columns * point.Km / km));
        var peaks = columns.Select(column => column.MaxBy(point => point.GroundMetres));
        ProfilePoint[] outline = [stretch[0], .. peaks, stretch[^1]];
        var surface = string.Join('L', outline.Select(point => Pair(point.Km, point.GroundMetres!.Value)));
        return $"M{X(stretch[0].Km)} 100L{surface}V100Z";
    }

    private (string Left, string Width) SpanOf(List<ProfilePoint> stretch) =>
        (X(stretch[0].Km), X(stretch[^1].Km - stretch[0].Km));

    /// <summary>The flight's points, less those that lie on a straight line.</summary>
    private IEnumerable<ProfilePoint> Turns()
    {
        const double Noise = 1e-9;
        var points = profile.Points;
        return points.Where((_, index) => index == 0 || index == points.Count - 1 || Bend(index) > Noise);

        double Bend(int index)
        {
            var (before, point, after) = (points[index - 1], points[index], points[index + 1]);
            var share = after.Km > before.Km ? (point.Km - before.Km) / (after.Km - before.Km) : 0;
            return Math.Abs(point.FlightMetres - double.Lerp(before.FlightMetres, after.FlightMetres, share));
        }
    }
}
