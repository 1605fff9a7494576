using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

/// <summary>A scenario's coordinates, wind, zones and terrain, as geography.</summary>
internal static class ScenarioAirspace
{
    // A live run checks five plans a second against one scenario, and the detour graph is costly to build.
    private static readonly ConditionalWeakTable<Scenario, Airspace> Built = [];

    public static Airspace Airspace(this Scenario scenario) => Built.GetValue(scenario, Build);

    /// <summary>Saves building it again for a scenario with the same coordinates, wind, zones and terrain.</summary>
    public static Scenario InAirspaceOf(this Scenario derived, Scenario original)
    {
        Built.AddOrUpdate(derived, original.Airspace());
        return derived;
    }

    /// <summary>The zone that holds the position, or whose clearance does.</summary>
    public static NoFlyZone? ZoneAt(this Scenario scenario, Position position)
    {
        var index = scenario.Airspace().Detours?.Obstacles.ZoneAt(position);
        return index is null ? null : scenario.NoFlyZones[index.Value];
    }

    private static Airspace Build(Scenario scenario)
    {
        Detours? detours = null;
        if (scenario.NoFlyZones.Count > 0)
        {
            var polygons = scenario.NoFlyZones.Select(zone => zone.Polygon).ToList();
            var coordinates = scenario.Coordinates;
            var obstacles = new Obstacles(polygons, coordinates);
            detours = new Detours(obstacles, position => Geography.Airspace.Locate(position, coordinates));
        }

        return new Airspace(scenario.Coordinates, scenario.Wind, detours, GroundOf(scenario));
    }

    private static Ground? GroundOf(Scenario scenario)
    {
        var placing = new Placing(scenario);
        if (scenario.Terrain is not { } terrain || !placing.IsOnEarth)
        {
            return null;
        }

        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites);
        var corners = scenario.Surveys.SelectMany(survey => survey.Corners);
        return Ground.Under(places.Select(place => place.Position).Concat(corners), terrain, placing.ToLonLat);
    }
}
