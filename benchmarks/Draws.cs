using System.CommandLine;
using UavRecon.Engine.Studies;

namespace UavRecon.Benchmarks;

/// <summary>
/// Seeded cases of each kind, so that the search is tuned on other draws than those it is measured on.
/// </summary>
internal static class Draws
{
    private const double CellKm = 7;

    public static Command Command()
    {
        var folder = new Argument<DirectoryInfo>("folder");
        var command = new Command("draw", "Writes seeded tuning cases into a folder") { folder };
        command.SetAction(given =>
        {
            var target = Directory.CreateDirectory(given.GetRequiredValue(folder).FullName);
            foreach (var scenario in All().Concat(ClusteredDraws.All()))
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
        var paperFleet = Samples.Zhengzhou.Drones;
        return Samples.Zhengzhou with
        {
            Name = $"region-{sites}-{drones}-{seed}",
            CommandCenters = [.. Enumerable.Range(0, columns * rows).Select(CenterOfCell)],
            Sites = [.. Enumerable.Range(1, sites).Select(RandomSite)],
            Drones = [.. Enumerable.Range(0, drones).Select(DroneAt)],
        };

        CommandCenter CenterOfCell(int cell)
        {
            var (column, row) = Math.DivRem(cell, rows);
            var x = (CellKm * column) + rng.Between(2.5, 4.5);
            var y = (CellKm * row) + rng.Between(2.5, 4.5);
            return new CommandCenter($"c{cell}", new Position(x, y));
        }

        Site RandomSite(int id) =>
            ScenarioGenerator.RandomSite(id.Invariant(), Anywhere(rng, CellKm * columns, CellKm * rows), rng);

        Drone DroneAt(int index) => new($"f{index + 1}", paperFleet[index % paperFleet.Count].Model);
    }

    private static IEnumerable<Scenario> All()
    {
        var townSeed = 100;
        for (var model = 0; model <= Samples.Zhengzhou.Models.Count; model++)
        {
            for (var drones = 2; drones <= 10; drones++)
            {
                yield return Town(drones, model, townSeed);
                townSeed++;
            }
        }

        for (var i = 0; i < 8; i++)
        {
            var sites = 36 + (4 * i);
            var grown = ScenarioGenerator.Grow(Samples.Zhengzhou, sites, seed: 300 + i);
            yield return grown with
            {
                Name = $"grown-{sites}",
            };
        }

        yield return Region(sites: 220, columns: 3, rows: 2, drones: 10, seed: 1);
        yield return Region(sites: 450, columns: 4, rows: 3, drones: 20, seed: 2);
        yield return Region(sites: 1_100, columns: 5, rows: 4, drones: 30, seed: 3);
        yield return Region(sites: 4_000, columns: 8, rows: 6, drones: 80, seed: 4);
        yield return Tours(sites: 120, drones: 3, seed: 1);
        yield return Tours(sites: 160, drones: 8, seed: 2);
        yield return Tours(sites: 220, drones: 5, seed: 3);
        yield return Tours(sites: 300, drones: 4, seed: 4);
        yield return Tours(sites: 700, drones: 5, seed: 5);
        yield return Tours(sites: 1_000, drones: 8, seed: 6);
    }

    /// <summary>
    /// Zhengzhou's centers with 25 other sites, for one of the three models or, past the last, for their mix.
    /// </summary>
    private static Scenario Town(int drones, int model, long seed)
    {
        var ownSites = Samples.Zhengzhou.Sites.Count;
        var grown = ScenarioGenerator.Grow(Samples.Zhengzhou, 2 * ownSites, seed);
        var town = grown with { Name = $"town-{drones}-{model}", Sites = [.. grown.Sites.Skip(ownSites)] };
        return WhatIfs.WithFleet(town, grown.Models.ElementAtOrDefault(model), drones);
    }

    /// <summary>The plain min-max mTSP: one center, one priority, no inspections and no battery limit.</summary>
    public static Scenario Tours(int sites, int drones, long seed)
    {
        var rng = new Rng(seed);
        var model = new DroneModel("unit", SpeedKmh: 60, EnduranceMinutes: 10_000, SwapMinutes: 1, InspectionFactor: 1);
        return new Scenario
        {
            Name = $"tours-{sites}-{drones}",
            CommandCenters = [new CommandCenter("c", Anywhere(rng, 20, 20))],
            Sites = [.. Enumerable.Range(1, sites).Select(BareSite)],
            Models = [model],
            Drones = [.. Enumerable.Range(1, drones).Select(number => new Drone($"f{number}", model.Id))],
        };

        Site BareSite(int id) =>
            new(id.Invariant(), Anywhere(rng, 40, 30), BaseMinutes: 0, Priority: 1, TrappedPeople: 0);
    }

    private static Position Anywhere(Rng rng, double widthKm, double heightKm) =>
        new(rng.Between(0, widthKm), rng.Between(0, heightKm));
}
