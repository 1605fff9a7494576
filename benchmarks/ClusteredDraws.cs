namespace UavRecon.Benchmarks;

/// <summary>Seeded cases whose sites lie as real ones do: in quarters, in towns of very different sizes.</summary>
internal static class ClusteredDraws
{
    private const double ScatteredShare = 0.04;
    private const int SitesOfATown = 45;
    private const int SitesOfAQuarter = 14;

    public static IEnumerable<Scenario> All() =>
        [
            City(sites: 140, centers: 2, drones: 2, priorities: 4, seed: 1),
            City(sites: 560, centers: 1, drones: 10, priorities: 1, seed: 2),
            City(sites: 500, centers: 3, drones: 9, priorities: 3, seed: 3),
            City(sites: 900, centers: 8, drones: 18, priorities: 3, seed: 4),
            Tours(sites: 600, drones: 4, seed: 1),
            Tours(sites: 1_300, drones: 3, seed: 2),
            Tours(sites: 1_600, drones: 6, seed: 3),
            Tours(sites: 3_600, drones: 5, seed: 4),
        ];

    /// <summary>With one priority the fleet is of one model too, which leaves plain multi-trip routing.</summary>
    public static Scenario City(int sites, int centers, int drones, int priorities, long seed)
    {
        const double ReachKm = 17;
        const double KmBetweenCenters = 16;
        var rng = new Rng(seed);
        var spreadKm = KmBetweenCenters * (Math.Sqrt(centers) - 1) / 2;
        var bases = Enumerable.Range(0, centers).Select(_ => Near(default, spreadKm, rng)).ToList();
        var places = Clustered(rng, radiusKm: spreadKm + (ReachKm / 2), townKm: 1.2).Where(IsInReach).Take(sites);
        var models = Samples.Zhengzhou.Models;
        var fastest = models.MaxBy(model => model.SpeedKmh)!;
        return Samples.Zhengzhou with
        {
            Name = $"city-{sites}-{drones}",
            CommandCenters = [.. bases.Select((position, index) => new CommandCenter($"c{index}", position))],
            Sites = [.. places.Select(SiteAt)],
            Drones = [.. Enumerable.Range(0, drones).Select(DroneAt)],
        };

        bool IsInReach(Position place) =>
            bases.Exists(center => double.Hypot(center.X - place.X, center.Y - place.Y) < ReachKm);

        Site SiteAt(Position position, int index) =>
            new(index.Invariant(), position, 0.5 * (1 + rng.Next(3)), 1 + rng.Next(priorities), rng.Next(3));

        Drone DroneAt(int index)
        {
            var isFastest = priorities == 1 || index % 2 == 0;
            return new Drone($"f{index + 1}", (isFastest ? fastest : models[index / 2 % models.Count]).Id);
        }
    }

    /// <summary>The plain min-max mTSP, on places packed as tightly as holes in a circuit board.</summary>
    private static Scenario Tours(int sites, int drones, long seed)
    {
        var rng = new Rng(seed);
        var places = Clustered(rng, radiusKm: 12, townKm: 0.35).Take(sites + 1).ToList();
        return Draws.Tours(sites: 0, drones, seed) with
        {
            Name = $"boards-{sites}-{drones}",
            CommandCenters = [new CommandCenter("c", places[0])],
            Sites = [.. places.Skip(1).Select((place, index) => new Site(index.Invariant(), place, 0, 1, 0))],
        };
    }

    /// <summary>
    /// Each place founds a town or a quarter now and then, and else joins an earlier place's, so the large ones grow most.
    /// </summary>
    private static IEnumerable<Position> Clustered(Rng rng, double radiusKm, double townKm)
    {
        var quarters = new List<(Position Town, Position Middle)>();
        while (true)
        {
            if (rng.Chance(ScatteredShare))
            {
                yield return Near(default, radiusKm, rng);
                continue;
            }

            var foundsTown = quarters.Count < SitesOfATown / 4 || rng.Chance(0.5 / SitesOfATown);
            var (town, middle) = foundsTown ? (Near(default, radiusKm, rng), default) : rng.Pick(quarters);
            if (foundsTown || rng.Chance(1.0 / SitesOfAQuarter))
            {
                middle = Near(town, townKm, rng);
            }

            quarters.Add((town, middle));
            yield return Near(middle, townKm / 3, rng);
        }
    }

    /// <summary>Normally distributed, by Box and Muller's transform.</summary>
    private static Position Near(Position middle, double deviationKm, Rng rng)
    {
        var km = deviationKm * Math.Sqrt(-2 * Math.Log(1 - rng.NextDouble()));
        var (sine, cosine) = double.SinCosPi(2 * rng.NextDouble());
        return new Position(middle.X + (km * cosine), middle.Y + (km * sine));
    }
}
