using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Coverage;

/// <summary>
/// Surveys as sites, spread over their ground and round their edges. Each asks for some minutes, so that a center which
/// serves it leaves room to fly the ground between.
/// </summary>
internal static class SurveyPoints
{
    private const double NearestKm = 0.3;
    private const double AmpleSpots = 600;
    private const double BatteryShareToFly = 0.1;

    /// <summary>
    /// The scenario with those sites too. Each is a piece of its survey's <see cref="Survey.StopId"/>.
    /// </summary>
    public static Scenario AddedTo(Scenario scenario)
    {
        if (scenario.Surveys.Count == 0 || scenario.Drones.Count == 0)
        {
            return scenario;
        }

        var grounds = scenario.Surveys.Select(survey => SurveyGround.Of(scenario, survey)).ToList();
        var forAreasKm = Math.Sqrt(grounds.Sum(ground => ground.ToFly.Area) / AmpleSpots);
        var forEdgesKm = grounds.Sum(ground => ground.ToFly.Length) / AmpleSpots;
        var apartKm = Math.Max(NearestKm, Math.Max(forAreasKm, forEdgesKm));
        var farthest = scenario
            .Drones.Select(drone => SortieModel.Of(scenario, drone))
            .MaxBy(flight => flight.RangeKm)!;

        var spots = grounds
            .SelectMany(SpotsOf)
            .Zip(FreshIds.ForPlaces(scenario, "~"), (spot, id) => spot with { Id = id });
        return (scenario with { Sites = [.. scenario.Sites, .. spots] }).InAirspaceOf(scenario);

        IEnumerable<Site> SpotsOf(SurveyGround ground)
        {
            var survey = ground.Survey;
            var beyondKm = Math.Min(apartKm, farthest.RangeKm / 10) + ground.HalfWidthKm;
            var minutes = (BatteryShareToFly * farthest.UsableBattery) + (2 * beyondKm * farthest.FastestPace);
            var positions = ground.Plane.FromKm(Spread(ground.ToFly, apartKm));
            return positions
                .Where(position => scenario.ZoneAt(position) is null)
                .Select(position => new Site("", position, minutes, survey.Priority, TrappedPeople: 0)
                {
                    Name = survey.Label,
                    PieceOf = survey.StopId,
                });
        }
    }

    private static IEnumerable<Coordinate> Spread(Geometry ground, double apartKm)
    {
        if (ground.IsEmpty)
        {
            return [];
        }

        var alongEdges = Densifier.Densify(ground, apartKm).Coordinates;
        return alongEdges.DistinctBy(SquareOf).Concat(Inside(ground, apartKm));

        (double, double) SquareOf(Coordinate km) => (Math.Floor(2 * km.X / apartKm), Math.Floor(2 * km.Y / apartKm));
    }

    private static IEnumerable<Coordinate> Inside(Geometry ground, double apartKm)
    {
        if (ground is not IPolygonal)
        {
            yield break;
        }

        var locator = new IndexedPointInAreaLocator(ground);
        var box = ground.EnvelopeInternal;
        for (var x = box.MinX + apartKm; x < box.MaxX; x += apartKm)
        {
            for (var y = box.MinY + apartKm; y < box.MaxY; y += apartKm)
            {
                if (locator.Locate(new Coordinate(x, y)) == Location.Interior)
                {
                    yield return new Coordinate(x, y);
                }
            }
        }
    }
}
