using System.Numerics;
using UavRecon.Engine.Flight;

namespace UavRecon.Web.Tests.Support;

/// <summary>
/// The optimum of a tiny scenario, by trying every sortie from every center. It shares no code with the solvers.
/// A set of sites is a bit mask, and an array by set holds the earliest last landing that serves just those sites.
/// </summary>
internal static class BruteForce
{
    /// <summary>
    /// How many sites the plans that keep the greatest need serve, and the earliest last landing among them.
    /// </summary>
    public static (int Served, double Makespan) Solve(Scenario scenario)
    {
        var (sites, makespan) = Best(scenario);
        return (sites.Count, makespan);
    }

    /// <summary>
    /// One number for what some sites are worth, in digits of which none can carry: for each priority from the
    /// highest, its people and then its sites.
    /// </summary>
    public static BigInteger Need(Scenario scenario, IReadOnlyCollection<Site> served)
    {
        var need = BigInteger.Zero;
        foreach (var priority in scenario.Sites.Select(site => site.Priority).Distinct().OrderDescending())
        {
            var ofPriority = served.Where(site => site.Priority == priority).ToList();
            need = (need << 64) + ofPriority.Sum(site => (long)site.TrappedPeople);
            need = (need << 64) + ofPriority.Count;
        }

        return need;
    }

    public static (List<Site> Served, double Makespan) Best(Scenario scenario)
    {
        var fleet = NothingFlown(scenario);
        foreach (var drone in scenario.Drones)
        {
            fleet = Together(fleet, new OneDrone(scenario, drone).LandingOfEachSet());
        }

        var flyable = Enumerable.Range(0, fleet.Length).Where(set => double.IsFinite(fleet[set])).ToList();
        var best = flyable.MaxBy(set => (Need(scenario, SitesOf(set)), -fleet[set]));
        return (SitesOf(best), fleet[best]);

        List<Site> SitesOf(int set) => [.. scenario.Sites.Where((_, site) => (set & (1 << site)) != 0)];
    }

    private static double[] NothingFlown(Scenario scenario)
    {
        var landings = new double[1 << scenario.Sites.Count];
        Array.Fill(landings, double.PositiveInfinity);
        landings[0] = 0;
        return landings;
    }

    /// <summary>Tries every way to share each set between a fleet and one more drone.</summary>
    private static double[] Together(double[] fleet, double[] drone)
    {
        var landings = new double[fleet.Length];
        for (var set = 0; set < landings.Length; set++)
        {
            var shares = Enumerable.Range(0, landings.Length).Where(share => (share & set) == share);
            landings[set] = shares.Min(share => Math.Max(drone[share], fleet[set ^ share]));
        }

        return landings;
    }

    /// <summary>Dijkstra's search over take-offs, each known by its center and the sites done before it.</summary>
    private sealed class OneDrone
    {
        private const double Rounding = 1e-9;

        private readonly Drone drone;
        private readonly SortieModel flight;
        private readonly IReadOnlyList<Site> sites;
        private readonly Place[] places;
        private readonly double[][] legMinutes;
        private readonly double battery;
        private readonly double hoverDrain;
        private readonly double[] landings;
        private readonly PriorityQueue<(int Done, int Center), double> takeOffs = new();

        public OneDrone(Scenario scenario, Drone drone)
        {
            this.drone = drone;
            flight = SortieModel.Of(scenario, drone);
            sites = scenario.Sites;
            places = [.. sites, .. scenario.CommandCenters];
            legMinutes = [.. places.Select(LegsFrom), drone.Airborne is { } start ? LegsFrom(start) : []];
            var model = scenario.ModelOf(drone);
            battery = scenario.UsableMinutes(model) + Rounding;
            hoverDrain = model.EnduranceMinutes / model.HoverEnduranceMinutes ?? 1;
            landings = NothingFlown(scenario);
        }

        public double[] LandingOfEachSet()
        {
            Start();
            var tried = new HashSet<(int, int)>();
            while (takeOffs.TryDequeue(out var takeOff, out var minute))
            {
                if (tried.Add(takeOff))
                {
                    FlyOn(takeOff.Done, takeOff.Center, minute, used: 0);
                }
            }

            return landings;
        }

        private static bool Holds(int set, int site) => (set & (1 << site)) != 0;

        private void Start()
        {
            if (drone.Airborne is { } airborne)
            {
                // It has to land even with no sites. Its legs come after those of all places.
                landings[0] = double.PositiveInfinity;
                FlyOn(done: 0, at: places.Length, drone.AvailableFromMinutes, airborne.BatteryUsedMinutes);
                return;
            }

            for (var center = sites.Count; center < places.Length; center++)
            {
                if (drone.StartCenter is null || drone.StartCenter == places[center].Id)
                {
                    takeOffs.Enqueue((0, center), drone.AvailableFromMinutes);
                }
            }
        }

        private double[] LegsFrom(Place from) => [.. places.Select(to => flight.Leg(from, to).Minutes)];

        private void FlyOn(int done, int at, double minute, double used)
        {
            for (var site = 0; site < sites.Count; site++)
            {
                var hover = flight.Inspection(sites[site]).Minutes;
                var inspected = used + legMinutes[at][site] + (hover * hoverDrain);
                if (inspected <= battery && MayComeNext(done, site))
                {
                    FlyOn(done | (1 << site), site, minute + legMinutes[at][site] + hover, inspected);
                }
            }

            for (var center = sites.Count; center < places.Length; center++)
            {
                var landed = used + legMinutes[at][center];
                if (landed <= battery)
                {
                    Land(done, center, minute + legMinutes[at][center]);
                }
            }
        }

        private bool MayComeNext(int done, int site)
        {
            var earlier = Enumerable.Range(0, sites.Count).Where(other => Holds(done, other));
            return !Holds(done, site) && earlier.All(other => sites[other].Priority >= sites[site].Priority);
        }

        private void Land(int done, int center, double minute)
        {
            if (drone.EndCenter is null || drone.EndCenter == places[center].Id)
            {
                landings[done] = Math.Min(landings[done], minute);
            }

            takeOffs.Enqueue((done, center), minute + flight.SwapMinutes);
        }
    }
}
