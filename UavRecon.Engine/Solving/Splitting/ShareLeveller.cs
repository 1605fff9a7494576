using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>
/// Keeps a plan's stops, and moves work between the shares of a site: from a drone that lands late to one that lands
/// early, as far as batteries allow. A search can only move whole pieces, and this takes up the rest.
/// </summary>
internal static class ShareLeveller
{
    private const int MostSweeps = 30;
    private const double LeastGainMinutes = 1e-4;

    public static Plan Level(CheckedPlan plan)
    {
        var routes = plan.Routes.Select(route => new RouteLoad(route, plan.Scenario)).ToList();
        var sharesBySite = routes.SelectMany(route => route.Shares).GroupBy(share => share.Site.Id).ToList();
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var gained = sharesBySite.Sum(shares => LevelSite([.. shares]));
            if (gained < LeastGainMinutes)
            {
                break;
            }
        }

        return new Plan([.. routes.Select(route => route.ToRoute())]);
    }

    /// <summary>Returns the minutes taken off later drones.</summary>
    private static double LevelSite(List<Share> shares)
    {
        var gained = 0.0;
        foreach (var giver in shares)
        {
            foreach (var taker in shares)
            {
                var lead = giver.Route.LandingMinute - taker.Route.LandingMinute;
                var toLevel = lead / (giver.Whole.Minutes + taker.Whole.Minutes);
                var amount = Math.Min(toLevel, Math.Min(giver.CanGive, taker.CanTake));
                if (amount > 0)
                {
                    giver.Add(-amount);
                    taker.Add(amount);
                    gained += amount * giver.Whole.Minutes;
                }
            }
        }

        return gained;
    }

    private sealed class RouteLoad
    {
        private readonly string drone;

        public RouteLoad(RouteTimeline route, Scenario scenario)
        {
            var flight = SortieModel.Of(scenario, route.Drone);
            drone = route.Drone.Id;
            Stops = Stop.Of(route);
            LandingMinute = route.Minutes;
            SpareBattery =
            [
                .. route.Sorties.Select(sortie =>
                    flight.UsableBattery - flight.BatteryUsedAt(sortie.BatteryLeftPercent)
                ),
            ];

            // A drone in the air has no stop for where it starts.
            var stop = route.Drone.Airborne is null ? 1 : 0;
            foreach (var (index, sortie) in route.Sorties.Index())
            {
                foreach (var leg in sortie.Legs)
                {
                    if (leg is { IsShared: true, To: Site site })
                    {
                        Shares.Add(new Share(this, index, stop, site, flight.Inspection(site)));
                    }

                    stop++;
                }
            }
        }

        public List<Stop> Stops { get; }

        public List<Share> Shares { get; } = [];

        public double[] SpareBattery { get; }

        public double LandingMinute { get; set; }

        public Route ToRoute() => Stop.ToRoute(drone, Stops);
    }

    /// <param name="Whole">What the site's whole inspection would cost this drone.</param>
    private sealed record Share(RouteLoad Route, int Sortie, int StopIndex, Site Site, Cost Whole)
    {
        public double CanGive => Route.Stops[StopIndex].Share - (ShareLimits.ShortestShareMinutes / Whole.Minutes);

        public double CanTake => Route.SpareBattery[Sortie] / Whole.Battery;

        public void Add(double amount)
        {
            Route.Stops[StopIndex] = new Stop(Site, Route.Stops[StopIndex].Share + amount);
            Route.SpareBattery[Sortie] -= amount * Whole.Battery;
            Route.LandingMinute += amount * Whole.Minutes;
        }
    }
}
