using NetTopologySuite.Geometries;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Tracking;

/// <summary>
/// What one flight does of surveys. It reports planned paths, since measured ones would leave slivers.
/// </summary>
internal sealed class FlightLanes(Plane plane)
{
    // Over a shorter way, the scatter of positions hides the direction.
    private const double LeastStepKm = 0.008;
    private const double LongestGapSeconds = 65;
    private const double SecondsBetweenReports = 60;

    private readonly Dictionary<Stretch, StretchCover> covers = new(ReferenceEqualityComparer.Instance);
    private Sighting? stepStart;
    private double lastSecond;
    private double? reportedSecond;

    /// <summary>Holds the track against these sorties' stretches from now on, and no others.</summary>
    public void Follow(IEnumerable<Sortie> sorties)
    {
        covers.Clear();
        foreach (var stretch in sorties.SelectMany(sortie => sortie.Stretches))
        {
            covers[stretch] = new StretchCover(stretch, plane.Line(stretch.Path));
        }
    }

    /// <summary>Returns each stretch of the sortie as it is ended, and a long one's progress once a minute.</summary>
    /// <param name="sortie">
    /// The one that it is expected to fly. The camera is off on the way over any other's lanes.
    /// </param>
    public List<Surveyed> Add(Sighting point, Sortie? sortie)
    {
        var start = point.Second - lastSecond > LongestGapSeconds ? point : stepStart ?? point;
        lastSecond = point.Second;
        stepStart = start;
        var step = new LineSegment(plane.ToKm(start.Position), plane.ToKm(point.Position));
        if (covers.Count == 0 || step.Length < LeastStepKm)
        {
            return [];
        }

        stepStart = point;
        foreach (var cover in covers.Values)
        {
            cover.Add(step);
        }

        reportedSecond ??= point.Second;
        var isTime = point.Second - reportedSecond >= SecondsBetweenReports;
        reportedSecond = isTime ? point.Second : reportedSecond;
        return NewsOf(CoversOf(sortie).Where(cover => isTime || cover.IsWhole));
    }

    public int MostlyFlownOf(Sortie? sortie) => CoversOf(sortie).Count(cover => cover.Share > 0.5);

    public List<Surveyed> TakeNews(Sortie? sortie) => NewsOf(CoversOf(sortie));

    public List<NotSurveyed> Left(Sortie? sortie) =>
        [.. CoversOf(sortie).SelectMany(cover => cover.Left().Select(path => Missed(cover.Stretch.Survey.Id, path)))];

    /// <summary>The parts of these that a plan gives to no one.</summary>
    public IEnumerable<NotSurveyed> NotIn(CheckedPlan plan, List<NotSurveyed> left)
    {
        foreach (var ofSurvey in left.GroupBy(report => report.Survey))
        {
            var planned = new PathSet();
            var stretches = plan.Routes.SelectMany(route => route.Stretches);
            foreach (var stretch in stretches.Where(stretch => stretch.Survey.Id == ofSurvey.Key))
            {
                planned.Add(plane.Line(stretch.Path));
            }

            foreach (var path in ofSurvey.SelectMany(report => planned.LeftOf(plane.Line(report.Path!))))
            {
                yield return Missed(ofSurvey.Key, path);
            }
        }
    }

    private IEnumerable<StretchCover> CoversOf(Sortie? sortie) =>
        (sortie?.Stretches ?? []).Select(covers.GetValueOrDefault).OfType<StretchCover>();

    private List<Surveyed> NewsOf(IEnumerable<StretchCover> among) =>
        [.. among.SelectMany(cover => cover.TakeNews().Select(path => Flown(cover.Stretch.Survey.Id, path)))];

    private Surveyed Flown(string survey, LineString path) => new(survey) { Path = plane.FromKm(path.Coordinates) };

    private NotSurveyed Missed(string survey, LineString path) => new(survey) { Path = plane.FromKm(path.Coordinates) };
}
