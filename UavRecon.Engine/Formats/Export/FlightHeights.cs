using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>Each drone's height above its take-off, in metres.</summary>
internal static class FlightHeights
{
    public const double LeastApartMetres = 5;

    // Down from the usual legal ceiling, and then between those.
    private static readonly double[] TenApart = [120, 110, 100, 90, 80, 70, 60, 50, 40];
    private static readonly double[] InBetween = [115, 105, 95, 85, 75, 65, 55, 45];
    private static readonly double[] Defaults = [.. TenApart, .. InBetween];

    /// <summary>A default goes by the drone's number, so it keeps its own whoever joins or leaves.</summary>
    public static Dictionary<string, double> Complete(Scenario scenario, IReadOnlyDictionary<string, double> given)
    {
        var heights = new Dictionary<string, double>();
        foreach (var drone in scenario.Drones)
        {
            var level = (scenario.NumberOf(drone.Id) - 1) % Defaults.Length;
            heights.Add(drone.Id, given.GetValueOrDefault(drone.Id, Defaults[level]));
        }

        return heights;
    }
}
