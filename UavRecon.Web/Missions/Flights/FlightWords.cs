using System.Text.Json.Nodes;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Flights;

/// <summary>Planned against flown times, for the page, the API and the command.</summary>
internal static class FlightWords
{
    public static string Line(FlownSortie flown) =>
        Text.CliFlown.With(
            flown.Route.Drone.Label,
            flown.Sortie.Number,
            Display.Clock(flown.Sortie.Minutes),
            Display.Clock(flown.FlownMinutes),
            Display.Clock(flown.Landed.Minute!.Value),
            Display.Clock(flown.Sortie.LandingMinute),
            Display.NameOf(flown.Deviation)
        );

    public static string Offer(FlightFit fit) =>
        Text.FitOffer.With(fit.Model.Label, fit.SecondsOff, fit.Sorties, fit.FittedSecondsOff);

    /// <summary>
    /// Each value that a fit sets, with its field in a scenario file and its label in the fleet editor.
    /// </summary>
    public static (string Field, string Label, Func<DroneModel, double?> Read)[] Values() =>
        [
            ("speedKmh", Text.SpeedKmh, model => model.SpeedKmh),
            ("climbMps", Text.ClimbMps, model => model.ClimbMps),
            ("descentMps", Text.DescentMps, model => model.DescentMps),
            ("landingSeconds", Text.LandingSeconds, model => model.LandingSeconds),
            ("accelerationMps2", Text.AccelerationMps2, model => model.AccelerationMps2),
            ("stopSeconds", Text.StopSeconds, model => model.StopSeconds),
        ];

    public static JsonObject ValuesOf(FlightFit fit) =>
        new(Values().Select(value => KeyValuePair.Create(value.Field, (JsonNode?)value.Read(fit.Fitted))));
}
