using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Plans;

/// <summary>
/// Finds what the flown paths leave of each survey, and why. It knows nothing of how lanes are laid. Flights between
/// stretches take no pictures, so they cover nothing.
/// </summary>
internal sealed class CoverageChecker(Scenario scenario, IReadOnlyList<RouteTimeline> routes, UnservedCauses causes)
{
    // At the very edge of reach a sortie holds no useful stretch. Ground that leaves less of a battery counts as
    // beyond.
    private const double EdgeOfReachShare = 0.15;

    private const double BesideZoneKm = 0.01;
    private const int MostSamples = 40;

    private readonly ILookup<string, Leg> legsOfSurvey = routes
        .SelectMany(route => route.Legs)
        .Where(leg => leg.To is Stretch)
        .ToLookup(leg => leg.To.Id);

    public SurveyCoverage Check(Survey survey)
    {
        var ground = SurveyGround.Of(scenario, survey);
        var legs = legsOfSurvey[survey.StopId].ToList();
        var uncovered = ground.Uncovered(legs.ConvertAll(FlownPath));
        return new SurveyCoverage(ground, uncovered, CauseOf(uncovered, ground), legs);
    }

    private static Position[] FlownPath(Leg leg) => [.. leg.StretchTrack.Select(point => point.Position)];

    private static IEnumerable<T> Some<T>(IReadOnlyList<T> all) =>
        all.Where((_, index) => index % (1 + (all.Count / MostSamples)) == 0);

    private UnservedCause? CauseOf(Geometry uncovered, SurveyGround ground)
    {
        if (uncovered.IsEmpty)
        {
            return null;
        }

        var besideZones = KeepOut.Near(scenario, ground).Grown(ground.HalfWidthKm + BesideZoneKm);
        var elsewhere = ground.PiecesOf(uncovered.Less(besideZones)).ToList();
        if (elsewhere.Count == 0)
        {
            return UnservedCause.InsideZone;
        }

        var minutesToSpare = MinutesToSpare(ground);
        var found = new List<UnservedCause>();
        foreach (var sample in Samples(elsewhere, ground))
        {
            var cause = causes.CauseAt(ground.Plane.FromKm(sample), minutesToSpare);
            if (cause == UnservedCause.LeftOut)
            {
                return cause;
            }

            found.Add(cause);
        }

        return found.CountBy(cause => cause).MaxBy(count => count.Value).Key;
    }

    /// <summary>The point nearest to a center is the likeliest to be in reach.</summary>
    private IEnumerable<Coordinate> Samples(List<Geometry> pieces, SurveyGround ground)
    {
        var all = Shapes.Together(pieces);
        var centers = scenario.CommandCenters.Select(center => new Point(ground.Plane.ToKm(center.Position)));
        var nearest = centers.Select(center => DistanceOp.NearestPoints(all, center)[0]);
        var inside = Some(pieces).Select(piece => piece.InteriorPoint.Coordinate);
        return nearest.Concat(inside).Concat(Some(all.Coordinates));
    }

    private double MinutesToSpare(SurveyGround ground)
    {
        var flights = scenario.Drones.DistinctBy(drone => drone.Model).Select(drone => SortieModel.Of(scenario, drone));
        return flights.Where(flight => !flight.IsGrounded).Select(ToSpare).DefaultIfEmpty().Max();

        // The lane may lie beyond the ground that it covers.
        double ToSpare(SortieModel flight) =>
            (EdgeOfReachShare * flight.UsableBattery) + (2 * flight.LeastMinutes(2 * ground.HalfWidthKm));
    }
}
