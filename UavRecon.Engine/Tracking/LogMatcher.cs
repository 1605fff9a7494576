using System.Text.RegularExpressions;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>Finds whose a flight log is, and which sortie it looks like.</summary>
internal sealed class LogMatcher(MissionLog mission, Scenario world, IReadOnlyList<Drone> fleet)
{
    private const double OnRouteMetres = 60;
    private const double MetresBetweenSamples = 50;
    private const int MostSamples = 200;

    // So much of a track must follow a route, and so much more of it than follows the next best.
    private const double LeastShareOnRoute = 0.5;
    private const double LeastLead = 0.1;

    private readonly Placing placing = new(world);

    /// <summary>
    /// By its telemetry id, else by the route that it follows, else by its file's name. Null in doubt.
    /// </summary>
    public Drone? DroneOf(FlightLog log)
    {
        if (fleet.FirstOrDefault(drone => log.TelemetryId is { } id && drone.TelemetryId == id) is { } tied)
        {
            return tied;
        }

        // A drone that has another system id is not this one.
        var possible = fleet
            .Where(drone => log.TelemetryId is null || !byte.TryParse(drone.TelemetryId, out _))
            .ToList();
        var samples = SamplesOf(log);
        var ranked = possible
            .Select(drone => (Drone: drone, Share: ShareOn([.. SortiesOf(drone)], samples)))
            .OrderByDescending(each => each.Share)
            .ToList();
        var best = ranked.FirstOrDefault();
        if (best.Share >= LeastShareOnRoute && best.Share - ranked.ElementAtOrDefault(1).Share >= LeastLead)
        {
            return best.Drone;
        }

        var named = possible.FindAll(drone => IsNamedIn(log.Name, drone));
        if (named is [var onlyNamed])
        {
            return onlyNamed;
        }

        return fleet.Count == 1 ? possible.FirstOrDefault() : null;
    }

    public Sortie? SortieOf(FlightLog log, Drone drone)
    {
        var samples = SamplesOf(log);
        return SortiesOf(drone).MaxBy(sortie => ShareOn([sortie], samples));
    }

    /// <summary>A bare number in a file's name is as likely to count files or sorties.</summary>
    private static bool IsNamedIn(string fileName, Drone drone)
    {
        string?[] names = [drone.Id, drone.Name, drone.TelemetryId];
        return names.Any(name => name is not null && name.Any(char.IsLetter) && HasWord(fileName, name));
    }

    private static bool HasWord(string text, string word) =>
        Regex.IsMatch(text, $"(?<![a-z0-9]){Regex.Escape(word)}(?![a-z0-9])", RegexOptions.IgnoreCase);

    private IEnumerable<Sortie> SortiesOf(Drone drone) =>
        mission
            .Plans.SelectMany(inForce => inForce.Plan.Routes)
            .Where(route => route.Drone.Id == drone.Id)
            .SelectMany(route => route.Sorties);

    /// <summary>Spread along the way and not over time, or a long hover would outweigh all else.</summary>
    private List<Position> SamplesOf(FlightLog log)
    {
        var airspace = world.Airspace();
        var spread = new List<Position>();
        var last = placing.FromLonLat(log.Points[0].Position);
        foreach (var position in log.Points.Select(point => placing.FromLonLat(point.Position)))
        {
            if (1000 * airspace.StraightKm(last, position) >= MetresBetweenSamples)
            {
                spread.Add(position);
                last = position;
            }
        }

        // A video may show nothing but one hover.
        var every = (spread.Count / MostSamples) + 1;
        return spread.Count == 0 ? [last] : [.. spread.Where((_, index) => index % every == 0)];
    }

    private double ShareOn(List<Sortie> sorties, List<Position> samples)
    {
        var airspace = world.Airspace();
        var onRoute = samples.Count(sample =>
            sorties.Exists(sortie => RouteDistance.Metres(sortie, sample, airspace) <= OnRouteMetres)
        );
        return (double)onRoute / samples.Count;
    }
}
