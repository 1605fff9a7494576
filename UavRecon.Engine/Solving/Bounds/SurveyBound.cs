using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound for the sites and the ground that a plan serves, however lanes are laid. A km of flying passes within
/// half a lane of no more than a lane's width times a km of new ground, so the ground asks for so many km, and the
/// fleet must have the minutes for those and for its inspections.
/// </summary>
internal static class SurveyBound
{
    private const int MostWidths = 3;

    // Lines alone are widened to this, which is far more than a path may stray from them.
    private const double HalfWidthOfLinesKm = 0.03;

    public static double Of(CheckedPlan plan)
    {
        var scenario = plan.Scenario;
        Site[] sites = [.. plan.Inspections.Select(inspection => inspection.Site).Distinct()];
        var fleets = ModelFleet.AllOf(scenario);
        if (fleets.Length == 0)
        {
            return 0;
        }

        // A minute of inspecting is worth the km that the drone could have flown instead.
        var inspectingKm = sites.Sum(site =>
            fleets.Min(fleet => fleet.Flight.Inspection(site).Minutes / fleet.Flight.FastestPace)
        );
        var km = LeastKm(plan) + inspectingKm;
        var byWork = Bisection.EarliestMinute(minute => fleets.Sum(fleet => fleet.MostKm(minute)) >= km);
        return Math.Max(byWork, SharedWorkBound.Of(scenario, sites, CancellationToken.None));
    }

    /// <summary>One flight can serve surveys that overlap, so their ground is counted once, at one width.</summary>
    private static double LeastKm(CheckedPlan plan)
    {
        var scenario = plan.Scenario;
        var plane = new Plane(scenario.Coordinates, scenario.Surveys[0].Corners[0]);
        var covered = plan
            .Surveys.Select(survey => (survey.Ground.HalfWidthKm, Shape: CoveredOf(survey, plane)))
            .ToList();
        var areas = plan.Surveys.Where(survey => !survey.Survey.IsLine).GroupBy(survey => survey.Ground.HalfWidthKm);
        var widths = areas
            .OrderByDescending(alike => alike.Sum(survey => survey.Size) / alike.Key)
            .Select(alike => alike.Key);
        return widths.Take(MostWidths).DefaultIfEmpty(HalfWidthOfLinesKm).Max(KmAt);

        double KmAt(double halfWidthKm)
        {
            var near = covered
                .Where(each => each.HalfWidthKm <= halfWidthKm)
                .Select(each => each.Shape.Grown(halfWidthKm - each.HalfWidthKm));
            var km2 = OverlayNGRobust.Union(Shapes.Together(near.SelectMany(Shapes.Polygons))).Area;

            // The ground round where a flight begins is covered before it has flown at all.
            var reachKm = halfWidthKm + SurveyGround.ToleranceKm;
            var starts = scenario.CommandCenters.Count + scenario.Drones.Count(drone => drone.Airborne is not null);
            return Math.Max(0, km2 - (starts * Math.PI * reachKm * reachKm)) / (2 * reachKm);
        }
    }

    /// <summary>A plane shrinks what is far from its origin, which only weakens the bound.</summary>
    private static Geometry CoveredOf(SurveyCoverage survey, Plane plane)
    {
        var ground = survey.Ground;
        var patches = ground.PatchesOf(ground.ToFly.Less(survey.UncoveredShape));
        return Shapes.Together(patches.Select(OnPlane));

        Geometry OnPlane(SurveyPatch patch) =>
            ground.Survey.IsLine
                ? plane.Line(patch.Outline)
                : new Polygon(plane.Ring(patch.Outline), [.. patch.Holes.Select(plane.Ring)]);
    }
}
