using System.CommandLine;
using System.Diagnostics;
using UavRecon.Engine.Formats;
using UavRecon.Web.Common;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>What edits cost the store, and what a stalled disk costs those who only read.</summary>
internal static class StoreBenchmark
{
    private const int Sites = 5_000;
    private const int Edits = 1_000;
    private const int WaitingWriters = 40;
    private const int Reads = 100;

    public static Command Command()
    {
        var command = new Command("store", "Measures the room that edits take, and reads beside a stalled write");
        command.SetAction(async _ =>
        {
            await using var server = await Server.StartAsync();
            await MeasureEditsAsync(server);
            await MeasureReadsAsync(server);
        });
        return command;
    }

    private static async Task MeasureEditsAsync(Server server)
    {
        var id = server.Add(Draws.Region(Sites, columns: 8, rows: 6, drones: 100, seed: 1));
        var bytesBefore = await StoreBytesAsync(server);
        var scenarios = server.Get<ScenarioService>();
        var rng = new Rng(1);
        var watch = Stopwatch.StartNew();
        for (var edit = 0; edit < Edits; edit++)
        {
            var seen = server.Scenario(id);
            var site = seen.Sites[rng.Next(Sites)];
            scenarios.Save(server.Admin, id, seen, seen.Replace(site with { TrappedPeople = site.TrappedPeople + 1 }));
        }

        var millisecondsEach = watch.Elapsed.TotalMilliseconds / Edits;
        var megabytes = (await StoreBytesAsync(server) - bytesBefore) / 1e6;
        Console.WriteLine($"{Edits} edits of {Sites} sites: {megabytes:F2} MB added, {millisecondsEach:F0} ms each");

        // Of all revisions, this is the furthest from a whole copy.
        watch.Restart();
        server.Get<Revisions>().Get(id, Edits - 1);
        Console.WriteLine($"Opening revision {Edits - 1} after a restart: {watch.ElapsedMilliseconds} ms");
    }

    /// <summary>Across a restart, which folds the write-ahead log into the file and empties every cache.</summary>
    private static async Task<long> StoreBytesAsync(Server server)
    {
        var database = server.Get<Database>();
        await server.StopAsync();
        database.Close();
        var bytes = Directory.GetFiles(server.Folder, $"{Database.FileName}*").Sum(file => new FileInfo(file).Length);
        await server.ResumeAsync();
        return bytes;
    }

    private static async Task MeasureReadsAsync(Server server)
    {
        using var client = server.Client(Role.Planner);
        var address = $"/api/scenarios/{server.SampleId}";
        await SlowestReadAsync(client, address);
        var idle = await SlowestReadAsync(client, address);

        var stalled = new TaskCompletionSource();
        var released = new TaskCompletionSource();
        var stall = StoreThreads.RunAsync(() =>
            server
                .Get<Database>()
                .Write(_ =>
                {
                    stalled.SetResult();
                    released.Task.Wait();
                })
        );
        await stalled.Task;
        var file = ScenarioFile.Write(Samples.Zhengzhou);
        var writers = Enumerable
            .Range(0, WaitingWriters)
            .Select(_ => client.PostAsync("/api/scenarios", new StringContent(file)))
            .ToList();
        var beside = await SlowestReadAsync(client, address);
        released.SetResult();
        await Task.WhenAll([stall, .. writers]);
        Console.WriteLine(
            $"Slowest of {Reads} reads: {idle:F0} ms idle, {beside:F0} ms while {WaitingWriters} writes wait"
        );
    }

    private static async Task<double> SlowestReadAsync(HttpClient client, string address)
    {
        var slowest = 0.0;
        for (var read = 0; read < Reads; read++)
        {
            var watch = Stopwatch.StartNew();
            await client.GetStringAsync(address);
            slowest = Math.Max(slowest, watch.Elapsed.TotalMilliseconds);
        }

        return slowest;
    }
}
