using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>A place on a route, with the share of its inspection that is done there.</summary>
internal readonly record struct Stop(Place Place, double Share)
{
    public bool IsShared => Place is Site && Share != 1;

    public static Stop Whole(Place place) => new(place, place is Site ? 1 : 0);

    /// <summary>Null for a center.</summary>
    public static int? PriorityOf(Place place) => (place as Site)?.Priority ?? (place as Stretch)?.Survey.Priority;

    public static List<Stop> Of(RouteTimeline route)
    {
        if (route.Shares is null)
        {
            return [.. route.Stops.Select(Whole)];
        }

        return [.. route.Stops.Zip(route.Shares, (place, share) => new Stop(place, share))];
    }

    /// <inheritdoc cref="Route.Shares"/>
    public static double[]? SharesOf(IReadOnlyList<Stop> stops) =>
        stops.Any(stop => stop.IsShared) ? [.. stops.Select(stop => stop.Share)] : null;

    public static Route ToRoute(string drone, IReadOnlyList<Stop> stops)
    {
        var paths = stops.Select(stop => stop.Place).OfType<Stretch>().Select(stretch => stretch.Path).ToList();
        return new Route(drone, [.. stops.Select(stop => stop.Place.Id)])
        {
            Shares = SharesOf(stops),
            Stretches = paths.Count == 0 ? null : paths,
        };
    }
}
