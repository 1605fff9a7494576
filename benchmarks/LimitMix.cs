using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>A drawn scenario that takes several of the stated limits at once.</summary>
internal sealed record LimitMix(string Name, int Sites, int Centers, int Drones, int Models)
{
    // At most; few centers have a smaller area, so that their drones reach its sites.
    private const double WidestKm = 56;
    private const double KmPerCenter = 7;

    public int Zones { get; init; }

    /// <summary>Of all zones together.</summary>
    public int Corners { get; init; }

    public bool IsWindy { get; init; }

    /// <summary>Rules 8 to 10, with a height of its own and a base for each drone.</summary>
    public bool HasHeights { get; init; }

    public bool HasShares { get; init; }

    public bool HasTerrain { get; init; }

    public bool IsOnGlobe { get; init; }

    public Scenario Draw()
    {
        var rng = new Rng(1);
        var perSide = (int)Math.Ceiling(Math.Sqrt(Centers));
        var sideKm = Math.Min(WidestKm, KmPerCenter * perSide);
        var origin = new Origin(Lat: 34.3, Lon: 113.3);
        var scenario = new Scenario
        {
            Name = Name,
            Origin = origin,
            CommandCenters = Many(Centers, i => new CommandCenter($"c{i}", InCell(i))),
            Sites = Many(Sites, i => ScenarioGenerator.RandomSite($"s{i}", Anywhere(), rng)),
            Models = Many(Models, Model),
            Drones = Many(Drones, Drone),
            NoFlyZones = Many(Zones, i => Zone(i, Anywhere(), sideKm)),
            Wind = IsWindy ? new Wind(15, 250) : null,
            SplitInspections = HasShares,
        };
        return IsOnGlobe ? RandomScenarios.OnGlobe(scenario, new Position(origin.Lon, origin.Lat)) : scenario;

        Position Anywhere() => new(rng.Between(0, sideKm), rng.Between(0, sideKm));

        Position InCell(int cell)
        {
            var (row, column) = Math.DivRem(cell, perSide);
            var cellKm = sideKm / perSide;
            return new Position(cellKm * (column + rng.Between(0.35, 0.65)), cellKm * (row + rng.Between(0.35, 0.65)));
        }
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private DroneModel Model(int index)
    {
        var paper = Samples.Zhengzhou.Models[index % Samples.Zhengzhou.Models.Count];
        var model = paper with { Id = $"m{index}", SpeedKmh = paper.SpeedKmh + (index / 3) };
        return HasHeights
            ? model with
            {
                ClimbMps = 4,
                DescentMps = 3,
                AccelerationMps2 = 2.5,
                StopSeconds = 3,
            }
            : model;
    }

    private Drone Drone(int index)
    {
        var drone = new Drone($"f{index}", $"m{index % Models}");
        var height = 40 + (75.0 * index / Drones);
        return HasHeights ? drone with { HeightMetres = height, StartCenter = $"c{index % Centers}" } : drone;
    }

    /// <summary>Round, so that every corner juts out. Together the zones cover about a twentieth of the area.</summary>
    private NoFlyZone Zone(int index, Position middle, double sideKm)
    {
        var km = sideKm * Math.Sqrt(0.05 / (Math.PI * Zones));
        var corners = Corners / Zones;
        return new NoFlyZone($"z{index}", Many(corners, corner => OnRim(index + (Math.Tau * corner / corners))));

        Position OnRim(double angle) => new(middle.X + (km * Math.Cos(angle)), middle.Y + (km * Math.Sin(angle)));
    }
}
