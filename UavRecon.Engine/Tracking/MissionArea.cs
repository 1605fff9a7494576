using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

public static class MissionArea
{
    private const double ReachKm = 300;

    /// <summary>
    /// Whether a drone of this scenario could be there. A position far from every center and site is a fault, or is
    /// another operation's.
    /// </summary>
    public static bool Holds(Scenario scenario, Position position)
    {
        var airspace = scenario.Airspace();
        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites);
        return places.Any(place => airspace.StraightKm(place.Position, position) <= ReachKm);
    }
}
