using System.CommandLine;
using UavRecon.Engine;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Studies;

namespace UavRecon.Benchmarks;

/// <summary>Seeded cases of each kind, so that the search is tuned on other draws than those it is measured on.</summary>
internal static class Draws
{
    public static Command Command()
    {
        var folder = new Argument<DirectoryInfo>("folder");
        var command = new Command("draw", "Writes seeded tuning cases into a folder") { folder };
        command.SetAction(given =>
        {
            var target = Directory.CreateDirectory(given.GetRequiredValue(folder).FullName);
            foreach (var scenario in All())
            {
                File.WriteAllText(Path.Combine(target.FullName, scenario.Name + ".json"), ScenarioFile.Write(scenario));
            }
        });
        return command;
    }

    /// <summary>Centers on a jittered 7 km grid, sites spread evenly, and the paper's fleet mix.</summary>
    public static Scenario Region(int sites, int columns, int rows, int drones, long seed)
    {
        var rng = new Rng(seed);
        return Samples.Zhengzhou with
        {
            Name = $"region-{sites}-{drones}-{seed}",
            CommandCenters =
            [
                .. Enumerable
                    .Range(0, columns * rows)
                    .Select(cell => new CommandCenter(
                        $"c{cell}",
                        new Position(
                            (7 * (cell / rows)) + rng.Between(2.5, 4.5),
                            (7 * (cell % rows)) + rng.Between(2.5, 4.5)
                        )
                    )),
            ],
            Sites =
            [
                .. Enumerable
                    .Range(1, sites)
                    .Select(id =>
                        ScenarioGenerator.RandomSite(
                            id.Invariant(),
                            new Position(rng.Between(0, 7 * columns), rng.Between(0, 7 * rows)),
                            rng
                        )
                    ),
            ],
            Drones =
            [
                .. Enumerable
                    .Range(0, drones)
                    .Select(drone => new Drone($"f{drone + 1}", Samples.Zhengzhou.Drones[drone % 5].Model)),
            ],
        };
    }

    private static IEnumerable<Scenario> All() =>
        [
            .. Enumerable.Range(0, 36).Select(i => Town(2 + (i % 9), i / 9, 100 + i)),
            .. Enumerable
                .Range(0, 8)
                .Select(i =>
                    ScenarioGenerator.Grow(Samples.Zhengzhou, 36 + (4 * i), 300 + i) with
                    {
                        Name = $"grown-{36 + (4 * i)}",
                    }
                ),
            Region(220, 3, 2, 10, 1),
            Region(450, 4, 3, 20, 2),
            Region(1_100, 5, 4, 30, 3),
            Region(4_000, 8, 6, 80, 4),
            Tours(120, 3, 1),
            Tours(160, 8, 2),
            Tours(220, 5, 3),
            Tours(300, 4, 4),
            Tours(700, 5, 5),
            Tours(1_000, 8, 6),
        ];

    /// <summary>Zhengzhou's centers with 25 other sites, for one of the three models or for their mix.</summary>
    private static Scenario Town(int drones, int model, long seed)
    {
        var grown = ScenarioGenerator.Grow(Samples.Zhengzhou, 50, seed);
        return WhatIfs.WithFleet(
            grown with
            {
                Name = $"town-{drones}-{model}",
                Sites = [.. grown.Sites.Skip(25)],
            },
            grown.Models.ElementAtOrDefault(model),
            drones
        );
    }

    /// <summary>The plain min-max mTSP: one center, one priority, no inspections and no battery limit.</summary>
    private static Scenario Tours(int sites, int drones, long seed)
    {
        var rng = new Rng(seed);
        return new Scenario
        {
            Name = $"tours-{sites}-{drones}",
            CommandCenters = [new CommandCenter("c", new Position(rng.Between(0, 20), rng.Between(0, 20)))],
            Sites =
            [
                .. Enumerable
                    .Range(1, sites)
                    .Select(id => new Site(
                        id.Invariant(),
                        new Position(rng.Between(0, 40), rng.Between(0, 30)),
                        0,
                        1,
                        0
                    )),
            ],
            Models = [new DroneModel("unit", 60, 10_000, 1, 1)],
            Drones = [.. Enumerable.Range(1, drones).Select(drone => new Drone($"f{drone}", "unit"))],
        };
    }
}
