using UavRecon.Engine.Catalogue;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>Flight values for a model that give its flown times better than those that it has.</summary>
/// <param name="SecondsOff">The mean error of a sortie's time, with the model as it is.</param>
/// <param name="FittedSecondsOff">The same with the fitted values, on the sorties that they were fitted to.</param>
public sealed record FlightFit(
    DroneModel Model,
    DroneModel Fitted,
    int Sorties,
    double SecondsOff,
    double FittedSecondsOff
)
{
    private const int LeastSorties = 2;
    private const int MostSorties = 30;

    // A smaller gain is not worth a change.
    private const double LeastGainSeconds = 3;
    private const double LeastGainShare = 0.3;

    /// <summary>One for each of the models that has enough sorties flown as planned, and can be bettered.</summary>
    public static List<FlightFit> Of(IEnumerable<DroneModel> models, IReadOnlyList<FlownSortie> flown)
    {
        var asPlanned = flown.Where(each => each.Deviation == FlightDeviation.None).OrderBy(each => each.Landed.Minute);
        var byModel = asPlanned.ToLookup(each => each.Route.Model.Id);
        return [.. models.Select(model => Of(model, [.. byModel[model.Id].TakeLast(MostSorties)])).OfType<FlightFit>()];
    }

    /// <summary>That model with the fitted values, and all else as it has it.</summary>
    public DroneModel ApplyTo(DroneModel model) => WithFlightValuesOf(Fitted, model);

    private static FlightFit? Of(DroneModel model, List<FlownSortie> flown)
    {
        if (flown.Count < LeastSorties)
        {
            return null;
        }

        var start = WithFlightValuesOf(CautiousFlight.Fill(model), model);
        var fitted = FlightFitter.Fit(start, trial => ErrorSeconds(trial, flown));
        var fit = new FlightFit(model, fitted, flown.Count, MeanError(model), MeanError(fitted));
        var gain = fit.SecondsOff - fit.FittedSecondsOff;
        return gain >= LeastGainSeconds && gain >= LeastGainShare * fit.SecondsOff ? fit : null;

        double MeanError(DroneModel trial) => ErrorSeconds(trial, flown).Average(Math.Abs);
    }

    private static DroneModel WithFlightValuesOf(DroneModel source, DroneModel model) =>
        model with
        {
            SpeedKmh = source.SpeedKmh,
            ClimbMps = source.ClimbMps,
            DescentMps = source.DescentMps,
            LandingSeconds = source.LandingSeconds,
            AccelerationMps2 = source.AccelerationMps2,
            StopSeconds = source.StopSeconds,
        };

    /// <summary>Each sortie is timed anew in the wind, zones and terrain that it was planned for.</summary>
    private static double[] ErrorSeconds(DroneModel trial, List<FlownSortie> flown) =>
        [.. flown.Select(each => 60 * (MinutesWith(trial, each) - each.FlownMinutes))];

    private static double MinutesWith(DroneModel trial, FlownSortie flown)
    {
        var planned = flown.Plan.Scenario;
        var models = planned.Models.Select(model => model.Id == trial.Id ? WithFlightValuesOf(trial, model) : model);
        var scenario = (planned with { Models = [.. models] }).InAirspaceOf(planned);
        var route = RouteTimer.Fly(scenario, flown.Route.Drone, [.. Stop.Of(flown.Route)], violations: []);
        return route.Sorties.First(sortie => sortie.Number == flown.Sortie.Number).Minutes;
    }
}
