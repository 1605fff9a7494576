using System.Buffers.Binary;
using System.CommandLine;
using UavRecon.Web.Cli;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>What terrain adds to the wait for a first plan, in a new process that has to read the file too.</summary>
internal static class TerrainBenchmark
{
    private const int Repeats = 3;

    // A one-second SRTM tile, and the km that one of its samples spans at this latitude.
    private const string TileName = "N34E113.hgt";
    private const int Samples = 3601;
    private const double KmEast = 0.0255;
    private const double KmNorth = 0.0308;

    private static readonly Table Results = new(
        ("1,000 sites, 30 drones", -26),
        ("flat s", 8),
        ("terrain s", 11),
        ("added s", 9),
        ("flat MB", 9),
        ("terrain MB", 12),
        ("added MB", 10)
    );

    public static Command Command()
    {
        var command = new Command("terrain", "Times a first plan for 1,000 sites with and without terrain");
        command.SetAction(_ => Run());
        return command;
    }

    /// <summary>The path of a tile of made-up hills, which is written unless the folder has it.</summary>
    public static string TileIn(DirectoryInfo folder)
    {
        var tile = Path.Combine(folder.FullName, TileName);
        if (!File.Exists(tile))
        {
            File.WriteAllBytes(tile, Tile());
        }

        return tile;
    }

    private static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("uavrecon-terrain-");
        try
        {
            var tile = TileIn(folder);
            Results.PrintHeader();
            foreach (var (name, scenario) in Scenarios())
            {
                var file = Path.Combine(folder.FullName, "scenario.json");
                File.WriteAllText(file, ScenarioFile.Write(scenario));
                Compare(name, file, tile);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<(string Name, Scenario Scenario)> Scenarios()
    {
        var region = Draws.Region(sites: 1_000, columns: 5, rows: 4, drones: 30, seed: 1);
        var calm = region with
        {
            Origin = new Origin(Lat: 34.3, Lon: 113.3),
            Models = [.. region.Models.Select(model => model with { ClimbMps = 4, DescentMps = 3 })],
        };
        yield return ("20 centers", calm);
        yield return ("20 centers, shares", calm with { SplitInspections = true });

        var rng = new Rng(1);
        var zones = Enumerable.Range(0, 10).Select(i => RandomScenarios.Star($"z{i}", rng, width: 35, height: 28));
        yield return ("with wind and 10 zones", calm with { Wind = new Wind(15, 270), NoFlyZones = [.. zones] });
    }

    private static byte[] Tile()
    {
        var hills = Hills.Rolling(seed: 1);
        var bytes = new byte[2 * Samples * Samples];
        for (var sample = 0; sample < Samples * Samples; sample++)
        {
            var (row, column) = Math.DivRem(sample, Samples);
            var metres = (short)hills(column * KmEast, row * KmNorth);
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2 * sample), metres);
        }

        return bytes;
    }

    private static void Compare(string name, string file, string tile)
    {
        var flat = new List<ProgramRun>();
        var hilly = new List<ProgramRun>();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            flat.Add(FirstPlan(file));
            hilly.Add(FirstPlan(file, "--terrain", tile));
        }

        var without = Median(flat);
        var with = Median(hilly);
        Results.PrintRow(
            name,
            $"{without.Seconds:F2}",
            $"{with.Seconds:F2}",
            $"{with.Seconds - without.Seconds:F2}",
            $"{without.Megabytes:F0}",
            $"{with.Megabytes:F0}",
            $"{with.Megabytes - without.Megabytes:F0}"
        );
    }

    private static ProgramRun Median(List<ProgramRun> runs) => runs.OrderBy(run => run.Seconds).ElementAt(Repeats / 2);

    private static ProgramRun FirstPlan(string file, params string[] more)
    {
        string[] arguments = ["solve", file, "--iterations=1", "--algorithm=search", "--out", file + ".plan", .. more];
        var run = ProgramRun.Of(arguments);
        if (run.ExitCode is not (CommandLine.Done or CommandLine.PlanFallsShort))
        {
            throw new InvalidOperationException(run.Messages);
        }

        return run;
    }
}
