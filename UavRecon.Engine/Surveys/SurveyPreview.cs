using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Surveys;

/// <summary>What a survey asks for, before anything is planned. Sizes are in km², or for a line in km.</summary>
public sealed class SurveyPreview
{
    private SurveyPreview(Scenario scenario, Survey survey)
    {
        var ground = SurveyGround.Of(scenario, survey);
        var airspace = scenario.Airspace();
        Lanes = LaneLayout.Of(scenario, survey);
        Km = Lanes.Sum(airspace.Km);
        Pictures = Lanes.Sum(lane => survey.PicturesAlong(airspace.Km(lane)));
        Size = ground.SizeOf(ground.ToFly);

        var barred = ground.Uncovered(Lanes);
        SizeAtZones = ground.SizeOf(barred);
        AtZones = ground.PatchesOf(barred);

        var flights = scenario.Drones.DistinctBy(drone => drone.Model).Select(drone => SortieModel.Of(scenario, drone));
        var minutes = flights.Where(flight => !flight.IsGrounded).Select(MinutesOf).ToList();
        LeastMinutes = minutes.Min();
        MostMinutes = minutes.Max();
    }

    /// <summary>As the planner would lay them for this fleet, wind and zones.</summary>
    public IReadOnlyList<IReadOnlyList<Position>> Lanes { get; }

    public double Km { get; }

    public int Pictures { get; }

    public double Size { get; }

    /// <summary>What no lane covers, since it lies in or beside a no-fly zone.</summary>
    public double SizeAtZones { get; }

    public IReadOnlyList<SurveyPatch> AtZones { get; }

    /// <summary>
    /// The lanes and turns by one drone of the quickest model, without the flights out and home. Null if none can fly.
    /// </summary>
    public double? LeastMinutes { get; }

    /// <summary>The same by the slowest model.</summary>
    public double? MostMinutes { get; }

    /// <param name="survey">It need not be in the scenario yet.</param>
    /// <exception cref="BadInputException">The survey has faults.</exception>
    public static SurveyPreview Of(Scenario scenario, Survey survey)
    {
        var alone = new Scenario { Coordinates = scenario.Coordinates, Surveys = [survey] };
        BadInputException.ThrowIfAny(ScenarioRules.Faults(alone));
        return new SurveyPreview(scenario, survey);
    }

    private double? MinutesOf(SortieModel flight)
    {
        var turns = Lanes.Zip(Lanes.Skip(1), (lane, next) => flight.CruiseMinutes(lane[^1], next[0]));
        return Lanes.Sum(flight.StretchMinutes) + turns.Where(double.IsFinite).Sum();
    }
}
