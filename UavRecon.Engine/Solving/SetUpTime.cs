using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Surveying;

namespace UavRecon.Engine.Solving;

/// <summary>
/// About how long a scenario takes to its first plan and bound, which no time limit cuts short. Each limit holds alone,
/// but their products need not. It is reckoned from counts, so every machine refuses the same. The seconds of each
/// step are fitted to the <c>limits</c> benchmark.
/// </summary>
internal sealed class SetUpTime
{
    /// <summary>A run may end so long after its limit.</summary>
    private const double GraceSeconds = 10;

    /// <summary>Past this the tables outgrow a 2 GB heap too, so no time limit helps.</summary>
    private const double MostSeconds = 180;

    private const int PlainlyFewPlacesTimesDrones = 1_000;

    private const double SiteSeconds = 2e-4;
    private const double SiteAndCenterSeconds = 8e-8;
    private const double WindFactor = 2;
    private const double FerryChainSeconds = 1.2e-9;
    private const double SiteAndKindSeconds = 1.2e-6;

    // A leg to one of a site's nearest centers costs this share of one that may be as long as a battery allows.
    private const double ShortLegShare = 0.2;
    private const double SiteOverTerrainSeconds = 1.4e-3;
    private const double LegOverTerrainSeconds = 8e-5;

    // With more sites the ground under their legs cannot all be kept, and is surveyed anew for each height.
    private const int MostSitesSurveyedOnce = 3_500;
    private const double SurveyingAnewFactor = 4;

    private readonly Scenario scenario;
    private readonly SortieModel[] flights;
    private readonly Airspace airspace;
    private readonly double sites;
    private readonly double centers;

    private SetUpTime(Scenario scenario)
    {
        this.scenario = scenario;
        flights = [.. scenario.Drones.Select(drone => SortieModel.Of(scenario, drone))];
        airspace = scenario.Airspace();
        sites = SitesAndParts(scenario);
        centers = scenario.CommandCenters.Count;
    }

    /// <summary>None if the scenario, which must be fit to plan, can be set up in the time that a run has.</summary>
    public static Fault? FaultOf(Scenario scenario, double? runSeconds)
    {
        if (IsPlainlySmall(scenario))
        {
            return null;
        }

        var steps = new SetUpTime(scenario).Steps();
        var seconds = steps.Sum(step => step.Seconds);
        var slowest = steps.MaxBy(step => step.Seconds);
        if (seconds > MostSeconds)
        {
            return new Fault("", "", Messages.MixTooLarge.With(slowest.Advice));
        }

        if (seconds > runSeconds + GraceSeconds)
        {
            return new Fault("", "seconds", Messages.MixTooSlow.With(Math.Ceiling(seconds), slowest.Advice));
        }

        return null;
    }

    /// <summary>Saves a new process the time to compile the rest.</summary>
    private static bool IsPlainlySmall(Scenario scenario)
    {
        var places = SitesAndParts(scenario) + scenario.CommandCenters.Count;
        return places * scenario.Drones.Count <= PlainlyFewPlacesTimesDrones;
    }

    /// <summary>With surveys, the sites are set up twice, and each end of a part of a lane as a site is.</summary>
    private static double SitesAndParts(Scenario scenario) =>
        scenario.Surveys.Count == 0 ? scenario.Sites.Count : (2 * scenario.Sites.Count) + LanePart.About(scenario);

    private Step[] Steps()
    {
        var models = flights.DistinctBy(flight => flight.Model.Id).ToList();
        var heights = flights.DistinctBy(flight => flight.Likeness).ToList();
        var isFlat = airspace.Ground is null;

        // Bounds may need a second problem, over flat ground. With shares, the first plan, the search and the bound each set up.
        var flatProblems = (isFlat ? 1 : 0) + (flights.All(flight => flight.ObeysTriangleInequality) ? 0 : 1);
        var rounds = scenario.SplitInspections ? 2.5 : 1;
        var lists = (flatProblems * models.Count) + (isFlat ? 0 : heights.Count);
        var pairSeconds = SiteAndCenterSeconds * (airspace.WindKmh > 0 ? WindFactor : 1);
        var chains = (flatProblems + (isFlat ? 0 : 1)) * heights.Count * Math.Pow(centers, 3);
        var kinds = scenario.Drones.Zip(flights, (drone, flight) =>
            (flight.Likeness, drone.StartCenter, drone.EndCenter)
        );
        var fleetSeconds = (chains * FerryChainSeconds) + (kinds.Distinct().Count() * sites * SiteAndKindSeconds);
        var detours = airspace.Detours is null ? 0 : flatProblems * models.Sum(LongLegsOfModel) * DetourSeconds();
        var terrain = heights.Sum(LongLegsOfHeight) * (TerrainSeconds() + DetourSeconds());
        return
        [
            new Step(
                sites * (SiteSeconds + (rounds * lists * centers * pairSeconds)),
                Messages.ReduceSitesCentersModels
            ),
            new Step(rounds * fleetSeconds, Messages.ReduceHeights),
            new Step(rounds * detours, Messages.ReduceZones),
            new Step(isFlat ? 0 : terrain + (sites * SiteOverTerrainSeconds), Messages.ReduceOverTerrain),
        ];
    }

    /// <summary>Corners lengthen a way, and separate zones multiply the lines between corners.</summary>
    private double DetourSeconds()
    {
        double zones = scenario.NoFlyZones.Count;
        var corners = scenario.NoFlyZones.Sum(zone => zone.Polygon.Count);
        return (2e-9 * corners) + (2e-10 * zones * zones);
    }

    private double TerrainSeconds() =>
        LegOverTerrainSeconds * (sites > MostSitesSurveyedOnce ? SurveyingAnewFactor : 1);

    private double LongLegsOfModel(SortieModel flight) => LongLegs(flight, other => other.Model == flight.Model);

    private double LongLegsOfHeight(SortieModel flight) => LongLegs(flight, other => other.Likeness == flight.Likeness);

    /// <summary>The ferry flights and hops that are worked out for the drones that share their lists.</summary>
    private double LongLegs(SortieModel flight, Func<SortieModel, bool> isAlike)
    {
        var drones = scenario.Drones.Where((_, drone) => isAlike(flights[drone]));
        var bases = drones.SelectMany(drone => new[] { drone.StartCenter, drone.EndCenter }).OfType<string>();
        var listedBases = Math.Min(HopFinder.MostBases, bases.Distinct().Count());
        var nearest = Math.Min(HopFinder.NearestFew, centers);
        var inRange = CentersInRange(flight);
        var hopsOfASite = 2 * ((ShortLegShare * nearest) + (listedBases * inRange / centers));
        return (centers * inRange) + (sites * hopsOfASite);
    }

    /// <summary>Of a typical center, going by a few.</summary>
    private double CentersInRange(SortieModel flight)
    {
        const int Samples = 5;
        var rangeKm = flight.PlannableBattery * flight.Model.SpeedKmh / 60;
        var spots = scenario.CommandCenters.Select(center => airspace.Locate(center.Position)).ToArray();
        var sampled = Enumerable.Range(0, Samples).Select(i => spots[i * spots.Length / Samples]);
        return sampled.Average(from => spots.Count(to => from.ChordTo(to) <= rangeKm));
    }

    /// <param name="Advice">What to reduce, if this step is the slowest.</param>
    private readonly record struct Step(double Seconds, string Advice);
}
