using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>Each drone's height above its take-off, in metres.</summary>
internal static class FlightHeights
{
    private const double Ceiling = 120,
        Floor = 40,
        LeastApart = 5;

    /// <summary>Defaults run down from the usual legal ceiling, 10 m apart, then between those. A drone keeps its own whoever joins or leaves.</summary>
    public static Dictionary<string, double> Complete(Scenario scenario, IReadOnlyDictionary<string, double> given)
    {
        var faults = new List<Fault>();
        foreach (var (drone, metres) in given)
        {
            new RecordRules(faults, "", drone).Between("height", metres, 5, 500);
        }

        BadInputException.ThrowIfAny(faults);
        var levels = Enumerable
            .Range(0, (int)((Ceiling - Floor) / LeastApart) + 1)
            .OrderBy(level => level % 2)
            .Select(level => Ceiling - (LeastApart * level))
            .ToArray();
        return scenario.Drones.ToDictionary(
            drone => drone.Id,
            drone => given.GetValueOrDefault(drone.Id, levels[(scenario.NumberOf(drone.Id) - 1) % levels.Length])
        );
    }

    public static IEnumerable<string> Clashes(IEnumerable<SortieMission> flights)
    {
        var drones = flights
            .DistinctBy(flight => flight.Route.Drone.Id)
            .OrderBy(flight => flight.HeightMetres)
            .ToList();
        var close = drones
            .Zip(drones.Skip(1))
            .Where(pair => pair.Second.HeightMetres - pair.First.HeightMetres < LeastApart)
            .Select(pair => $"{pair.First.Route.Drone.Label} / {pair.Second.Route.Drone.Label}")
            .ToList();
        return close.Count == 0 ? [] : [Messages.HeightsClash.With(LeastApart, string.Join(", ", close))];
    }
}
