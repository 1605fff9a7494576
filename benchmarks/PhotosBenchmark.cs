using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;
using UavRecon.Engine.Formats.Photos;
using UavRecon.Web.Missions;
using UavRecon.Web.Review;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>A card of pictures, matched by the command and then sent to a server in a process of its own.</summary>
internal sealed class PhotosBenchmark(int count)
{
    private const int PictureBytes = 8_000_000;

    private readonly Scenario scenario = Draws.Region(sites: 1_000, columns: 5, rows: 4, drones: 30, seed: 1) with
    {
        Origin = new Origin(Lat: 34.7, Lon: 113.6),
    };

    /// <summary>The site at which each picture's camera is aimed, by its file's name.</summary>
    private readonly Dictionary<string, string> aimedAt = [];

    public static Command Command()
    {
        var count = new Option<int>("--pictures") { DefaultValueFactory = _ => 1_000 };
        var command = new Command("photos", "Matches and uploads pictures of 8 MB. Each needs 16 MB of disk meanwhile")
        {
            count,
        };
        command.SetAction((given, _) => new PhotosBenchmark(given.GetValue(count)).RunAsync());
        return command;
    }

    private static Process StartProgram(Server server)
    {
        string[] arguments = ["--urls", server.Address, "--data", server.Folder, "--tiles", "none"];
        var start = new ProcessStartInfo(AgainstBenchmark.OwnProgram, arguments) { RedirectStandardError = true };
        var process = Process.Start(start)!;
        while (process.StandardError.ReadLine() is { } line && !line.Contains("is ready")) { }

        return process;
    }

    private static void TimePreview(string path)
    {
        using var file = File.OpenRead(path);
        var watch = Stopwatch.StartNew();
        var preview = SmallPhotos.Preview(file)!;
        Console.WriteLine($"A first preview: {watch.Elapsed.TotalSeconds:F2} s, {preview.Length / 1e3:F0} kB.");
    }

    private async Task RunAsync()
    {
        using var scratch = new Scratch();
        var card = Directory.CreateDirectory(scratch.PathOf("card")).FullName;
        WriteCard(card);
        MatchByCommand(scratch, card);
        await UploadAsync(card);
        TimePreview(Path.Combine(card, aimedAt.Keys.First()));
    }

    /// <summary>Each is taken from 60 m up and 60 m away, from any side, looking 45 degrees down at its site.</summary>
    private void WriteCard(string folder)
    {
        var pixels = MadeUpPhoto.Encode(5280, 3956, grain: 26);
        var padding = new byte[Math.Max(0, PictureBytes - pixels.Length)];
        Console.WriteLine($"{count} pictures of {(pixels.Length + padding.Length) / 1e6:F1} MB and 21 megapixels.");
        for (var number = 0; number < count; number++)
        {
            var site = scenario.Sites[number % scenario.Sites.Count];
            var yaw = number * 37 % 359;
            var (east, north) = Math.SinCos(double.DegreesToRadians(yaw));
            var photo = MadeUpPhoto.Near(scenario, site.Position, -60 * east, -60 * north) with
            {
                Pitch = -45,
                Yaw = yaw,
            };
            var name = $"DJI_{number:0000}.JPG";
            aimedAt[name] = site.Id;

            using var file = File.Create(Path.Combine(folder, name));
            file.Write(photo.Head());
            file.Write(pixels.AsSpan(2));
            file.Write(padding);
            file.Flush(flushToDisk: true);
        }
    }

    private void MatchByCommand(Scratch scratch, string card)
    {
        var output = scratch.PathOf("matches.json");
        var run = ProgramRun.Of(["photos", scratch.Write(scenario), card, "--out", output]);
        var right = JsonNode.Parse(File.ReadAllText(output))!.AsArray().Count(IsRight);
        Console.WriteLine($"The command: {run.Seconds:F1} s, {run.Megabytes:F0} MB, {right} at their sites.");
    }

    private async Task UploadAsync(string card)
    {
        await using var server = await Server.StartAsync();
        var address = Links.PhotoFiles(StartMission(server));
        using var client = server.Client(Role.Planner);
        await server.StopAsync();
        using var process = StartProgram(server);
        try
        {
            var watch = Stopwatch.StartNew();
            var right = 0;
            foreach (var name in aimedAt.Keys)
            {
                using var content = new StreamContent(File.OpenRead(Path.Combine(card, name)), bufferSize: 1 << 20);
                using var response = await client.PostAsync($"{address}?name={name}", content);
                right += IsRight(JsonNode.Parse(await response.Content.ReadAsStringAsync())) ? 1 : 0;
            }

            process.Refresh();
            Console.WriteLine(
                $"Uploads, one at a time: {watch.Elapsed.TotalSeconds:F1} s, {right} at their sites. The server: "
                    + $"{process.PeakWorkingSet64 / 1e6:F0} MB, {process.TotalProcessorTime.TotalSeconds:F1} s of CPU."
            );
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
    }

    private string StartMission(Server server)
    {
        var id = server.Add(scenario);
        var plan = Planner.Solve(scenario, new SolveOptions { Iterations = 100, Algorithm = Algorithm.Search });
        server.Get<ReviewService>().Publish(server.Admin, server.StorePlan(id, plan.ToPlan()));
        server.Get<MissionService>().Start(server.Admin, id, minutesAgo: 30);
        return id;
    }

    private bool IsRight(JsonNode? answer) => aimedAt.GetValueOrDefault($"{answer!["file"]}") == $"{answer["site"]}";
}
