using System.CommandLine;
using System.Text.RegularExpressions;
using UavRecon.Web.Cli;

namespace UavRecon.Benchmarks;

/// <summary>The stated limits, several at once: each mix must be planned in time, or refused at once.</summary>
internal static class LimitsBenchmark
{
    private const long HeapBytes = 2L << 30;
    private const double MostOverrunSeconds = 10;
    private const double MostRefusalSeconds = 2;
    private const double SecondsUntilEnded = 60;

    private static readonly Table Results = new(
        ("mix", -26),
        ("outcome", -9),
        ("wall s", 8),
        ("CPU s", 8),
        ("peak MB", 9),
        ("in time", 9)
    );

    public static Command Command()
    {
        var only = new Option<string?>("--only") { Description = "A regular expression for the names of the mixes" };
        var seconds = new Option<double>("--seconds") { DefaultValueFactory = _ => 5 };
        var threads = new Option<int>("--threads") { DefaultValueFactory = _ => 2 };
        var keep = new Option<DirectoryInfo?>("--keep") { Description = "A folder to leave the files in" };
        var command = new Command("limits", "Solves mixes of the stated limits under a 2 GB heap")
        {
            only,
            seconds,
            threads,
            keep,
        };
        command.SetAction(given =>
        {
            var mixes = Mixes().Where(mix => Regex.IsMatch(mix.Name, given.GetValue(only) ?? "")).ToList();
            var folder = given.GetValue(keep) ?? Directory.CreateTempSubdirectory("uavrecon-limits-");
            folder.Create();
            try
            {
                Results.PrintHeader();
                var misses = mixes.Count(mix => !Holds(mix, folder, given.GetValue(seconds), given.GetValue(threads)));
                return misses == 0 ? 0 : 1;
            }
            finally
            {
                if (given.GetValue(keep) is null)
                {
                    folder.Delete(recursive: true);
                }
            }
        });
        return command;
    }

    private static IEnumerable<LimitMix> Mixes()
    {
        var sites = new LimitMix("sites", Limits.Sites, Centers: 49, Drones: 100, Models: 3);
        var windy = sites with { Name = "sites-wind-zones", IsWindy = true, Zones = 20, Corners = 160 };
        yield return sites with
        {
            Name = "sites-zone",
            Zones = 1,
            Corners = 8,
        };
        yield return windy;
        yield return windy with
        {
            Name = "sites-corners-globe",
            Corners = Limits.ZoneCorners,
            IsOnGlobe = true,
        };
        yield return windy with
        {
            Name = "sites-shares",
            HasShares = true,
        };
        yield return windy with
        {
            Name = "sites-heights",
            HasHeights = true,
        };
        yield return windy with
        {
            Name = "sites-terrain",
            HasTerrain = true,
        };

        yield return sites with
        {
            Name = "sites-terrain-one-drone",
            HasTerrain = true,
            Drones = 1,
            Models = 1,
        };
        yield return windy with
        {
            Name = "fewer-sites-terrain",
            HasTerrain = true,
            Sites = 2_000,
            Drones = 30,
        };

        var models = new LimitMix("models-corners", Sites: 1_000, Centers: 20, Drones: 60, Limits.Models)
        {
            IsWindy = true,
            Zones = 20,
            Corners = Limits.ZoneCorners,
        };
        yield return models;
        yield return models with
        {
            Name = "models-many-zones",
            Zones = 500,
        };
        yield return models with
        {
            Name = "models-tables",
            Sites = 1_400,
            Zones = 0,
            HasHeights = true,
        };
        yield return models with
        {
            Name = "models-terrain",
            HasHeights = true,
            HasTerrain = true,
        };

        var fleet = new LimitMix("fleet-calm", Limits.Sites, Limits.Centers, Limits.Drones, Limits.Models);
        yield return fleet;
        yield return fleet with
        {
            Name = "fleet-wind-zones",
            IsWindy = true,
            Zones = 20,
            Corners = 160,
        };
        yield return fleet with
        {
            Name = "fleet-heights",
            HasHeights = true,
        };
        yield return fleet with
        {
            Name = "fleet-shares",
            HasShares = true,
        };

        var all = fleet with { IsWindy = true, Zones = 500, Corners = Limits.ZoneCorners, HasHeights = true };
        yield return all with
        {
            Name = "all-but-sites",
            Sites = 50,
            HasShares = true,
        };
        yield return all with
        {
            Name = "all",
            HasShares = true,
            HasTerrain = true,
        };
    }

    private static bool Holds(LimitMix mix, DirectoryInfo folder, double seconds, int threads)
    {
        var file = Path.Combine(folder.FullName, mix.Name + ".json");
        File.WriteAllText(file, ScenarioFile.Write(mix.Draw()));
        string[] terrain = mix.HasTerrain ? ["--terrain", TerrainBenchmark.TileIn(folder)] : [];
        string[] solve = ["solve", file, $"--seconds={seconds}", $"--threads={threads}", "--out", file + ".plan"];
        var run = ProgramRun.Of([.. solve, .. terrain], HeapBytes, seconds + SecondsUntilEnded);

        var (outcome, mostSeconds) = run.ExitCode switch
        {
            CommandLine.Done or CommandLine.PlanFallsShort => ("planned", seconds + MostOverrunSeconds),
            CommandLine.BadInput => ("refused", MostRefusalSeconds),
            _ => ("failed", 0),
        };
        var isInTime = run.Seconds <= mostSeconds;
        Results.PrintRow(
            mix.Name,
            outcome,
            $"{run.Seconds:F1}",
            $"{run.CpuSeconds:F1}",
            $"{run.Megabytes:F0}",
            isInTime ? "yes" : "no"
        );
        if (outcome != "planned")
        {
            Console.WriteLine($"    {run.Messages.Trim()}");
        }

        return isInTime;
    }
}
