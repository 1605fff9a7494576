using NetTopologySuite.Geometries;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Replanning;

/// <summary>One place in a survey at which something was found.</summary>
/// <param name="Position">Null if no finding says where.</param>
public sealed record SurveySpot(Position? Position, Findings Found);

/// <summary>
/// The findings in one survey. It is too large for one count of people, so each picture is a spot of its own, and only
/// a finding on the same picture, or with none at the same position, replaces another.
/// </summary>
internal sealed class SurveySpots(SurveyGround ground)
{
    private const double LeastReachKm = 0.1;

    private readonly OrderedDictionary<object, SurveySpot> spots = [];

    // How many plans there were when another look at a spot was last asked for.
    private readonly Dictionary<object, int> askedUnder = [];

    public IReadOnlyList<SurveySpot> All => [.. spots.Values];

    /// <summary>With a lane's width or more, the ends of what is left of the lanes cannot cover the spot.</summary>
    private double ReachKm => Math.Max(LeastReachKm, 2 * ground.HalfWidthKm);

    public void Hear(Finding finding, int plansSoFar)
    {
        var key = finding.Photo ?? (object?)finding.Position ?? new object();
        var spot = spots.GetValueOrDefault(key) ?? new SurveySpot(null, Findings.None);
        spots[key] = new SurveySpot(finding.Position ?? spot.Position, spot.Found.After(finding));
        if (finding.LookAgain)
        {
            askedUnder[key] = plansSoFar;
        }
    }

    /// <summary>A track is no second look until a new plan has sent a drone there.</summary>
    public void Hear(SurveyReport report, int plansSoFar)
    {
        if (report is not Surveyed surveyed)
        {
            return;
        }

        foreach (var (key, spot) in spots.Where(each => each.Value.Found.NeedsAnotherLook).ToList())
        {
            var isThere = surveyed.Path is null || (spot.Position is { } at && KmBetween(at, surveyed.Path) <= ReachKm);
            if (isThere && (surveyed.Source is null || askedUnder[key] < plansSoFar))
            {
                spots[key] = spot with { Found = spot.Found.After(surveyed) };
            }
        }
    }

    /// <summary>What "look again" reopens: the stretches round its position, or with none nearby all of them.</summary>
    public IEnumerable<NotSurveyed> ReopenedBy(Finding finding, IEnumerable<CheckedPlan> plansSoFar)
    {
        if (!finding.LookAgain)
        {
            return [];
        }

        var whole = new NotSurveyed(ground.Survey.Id) { Minute = finding.Minute };
        var paths = plansSoFar.SelectMany(PathsIn).Concat(ground.Survey.Flown).Select(ground.Plane.Line).ToList();
        if (finding.Position is not { } position || !ground.IsInSightOf(position) || paths.Count == 0)
        {
            return [whole];
        }

        var spot = new Point(ground.Plane.ToKm(position));
        var round = spot.Grown(paths.Min(spot.Distance) + ReachKm);
        var parts = paths.SelectMany(path => path.PartIn(round).Lines());
        return parts.Select(part => whole with { Path = ground.Plane.FromKm(part.Coordinates) });
    }

    private IEnumerable<IReadOnlyList<Position>> PathsIn(CheckedPlan plan)
    {
        var legs = plan.Routes.SelectMany(route => route.Sorties).SelectMany(sortie => sortie.Legs);
        var stretches = legs.Select(leg => leg.To).OfType<Stretch>();
        return stretches.Where(stretch => stretch.Survey.Id == ground.Survey.Id).Select(stretch => stretch.Path);
    }

    private double KmBetween(Position position, IReadOnlyList<Position> path) =>
        ground.Plane.Line(path).Distance(new Point(ground.Plane.ToKm(position)));
}
