using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Net;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UavRecon.Web.Hosting;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

public class DurabilityTests
{
    [Fact]
    public async Task A_backup_taken_while_serving_restores_everything_and_overwrites_nothing()
    {
        using var scratch = new Scratch();
        await using var server = await Server.StartAsync();
        var token = server.Token(Role.Viewer);
        var planId = server.StorePlan(server.SampleId, Cases.Table4);
        var backupFile = scratch.PathOf("all.zip");
        var backup = await Scratch.RunAsync("backup", backupFile, "--data", server.Folder);
        Assert.Equal(0, backup.Status);

        await using var restored = await Server.StartAsync(folder => Backups.Restore(backupFile, folder));
        var plan = await server.Client(token).GetStringAsync($"/api/plans/{planId}");
        var restoredPlan = await restored.Client(token).GetStringAsync($"/api/plans/{planId}");
        Assert.Equal(plan, restoredPlan);
        Assert.Equal(CookieKeys(server), CookieKeys(restored));

        await restored.StopAsync();
        var overStore = await Scratch.RunAsync("restore", backupFile, "--data", restored.Folder);
        Assert.Contains("already holds a store", overStore.Error);

        var junkFile = scratch.Write("junk.zip", "junk");
        var fromJunk = await Scratch.RunAsync("restore", junkFile, "--data", scratch.PathOf("new"));
        Assert.Contains("not a UavRecon backup", fromJunk.Error);
    }

    [Fact]
    public async Task What_root_restores_into_a_services_folder_belongs_to_the_service()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "It needs root on Linux.");
        using var scratch = new Scratch();
        await using var server = await Server.StartAsync();
        var backupFile = scratch.PathOf("all.zip");
        await Scratch.RunAsync("backup", backupFile, "--data", server.Folder);

        // As systemd lays it out: a link to a folder of the dynamic user's.
        var state = Directory.CreateDirectory(scratch.PathOf("private")).FullName;
        var link = Directory.CreateSymbolicLink(scratch.PathOf("uavrecon"), state).FullName;
        File.CreateSymbolicLink(Path.Combine(state, "outside"), backupFile);
        await Process.Start("chown", ["-hR", "61234:61235", state]).WaitForExitAsync();

        var restore = await Scratch.RunAsync("restore", backupFile, "--data", link);

        Assert.Equal(0, restore.Status);
        Assert.NotEmpty(Directory.GetFiles(Path.Combine(state, "keys")));
        Assert.Equal(["61234:61235"], OwnersUnder(state));
        Assert.Equal(["0:0"], OwnersUnder(backupFile));
    }

    [Fact]
    public async Task Requests_that_wait_for_the_store_leave_the_shared_threads_and_readers_free()
    {
        await using var server = await Server.StartAsync();
        using var client = server.Client(Role.Planner);
        var sample = $"/api/scenarios/{server.SampleId}";
        var edited = new StringContent(ScenarioFile.Write(Samples.Zhengzhou with { Name = "Edited" }));
        var holding = new TaskCompletionSource();
        var release = new TaskCompletionSource();
        var stuck = StoreThreads.RunAsync(() =>
            server
                .Get<Database>()
                .Write(_ =>
                {
                    holding.SetResult();
                    release.Task.Wait();
                })
        );
        await holding.Task;

        var saving = client.PutAsync($"{sample}?revision=1", edited);
        var read = await client.GetAsync(sample);
        var isOnPool = await StoreThreads.RunAsync(() => Thread.CurrentThread.IsThreadPoolThread);
        var wasWaiting = !saving.IsCompleted;
        release.SetResult();
        await stuck;

        Assert.Equal((HttpStatusCode.OK, true, false), (read.StatusCode, wasWaiting, isOnPool));
        Assert.Equal(HttpStatusCode.OK, (await saving).StatusCode);
    }

    [Fact]
    public async Task A_second_server_on_one_folder_is_refused()
    {
        await using var server = await Server.StartAsync();
        var second = await Scratch.RunAsync("--data", server.Folder, "--urls", "http://127.0.0.1:0", "--tiles", "none");
        Assert.Contains("Another UavRecon server", second.Error);
    }

    [Fact]
    public async Task A_newer_store_is_refused_and_left_as_it_is()
    {
        await using var server = await Server.StartAsync();
        var database = server.Get<Database>();
        await server.StopAsync();
        database.Write(store =>
            store.Database.ExecuteSqlRaw("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Future', '99')")
        );
        database.Close();
        var storeFile = Path.Combine(server.Folder, Database.FileName);
        var before = File.ReadAllBytes(storeFile);

        var refusal = Assert.Throws<RefusedException>(() => Database.Open(server.Folder));

        Assert.Contains("newer UavRecon", refusal.Message);
        Assert.Equal(before, File.ReadAllBytes(storeFile));
    }

    [Fact]
    public void An_older_store_is_backed_up_before_it_is_migrated()
    {
        using var older = new Scratch();
        using (var connection = new SqliteConnection($"Data Source={older.PathOf(Database.FileName)};Pooling=False"))
        {
            connection.Open();
            using var create = new SqliteCommand("CREATE TABLE Earlier (x)", connection);
            create.ExecuteNonQuery();
        }

        Database.Open(older.Folder);
        Assert.Single(Directory.GetFiles(older.Folder, "before-migration-*.zip"));
    }

    [Fact]
    public async Task A_full_disk_or_a_locked_store_says_so_and_saves_nothing()
    {
        await using var server = await Server.StartAsync();
        var database = server.Get<Database>();
        var scenarios = server.Get<ScenarioService>();
        var id = server.SampleId;
        var admin = server.Admin;
        using (var other = new SqliteConnection(database.ConnectionString))
        {
            other.Open();
            using var hold = other.BeginTransaction();
            Assert.Equal(Text.StoreLocked, Attempt.FaultOf(() => scenarios.Copy(admin, id)));
        }

        void Overfill(Store store)
        {
            store.Database.ExecuteSqlRaw("PRAGMA max_page_count = 1");
            store.Record(Grant.CommandLine, LogAction.Edited, id, new string('x', 1_000_000));
        }

        Assert.Equal(Text.DiskFull, Attempt.FaultOf(() => database.Write(Overfill)));
        Assert.Single(scenarios.List(admin));
    }

    [Fact]
    public async Task A_run_that_throws_fails_alone_and_is_counted()
    {
        await using var server = await Server.StartAsync();
        var broken = new RunRow
        {
            ScenarioId = server.SampleId,
            Revision = 1,
            StartedBy = "test",
            Request = """{"StartFrom": "no such plan"}""",
        };
        server.Get<RunWorker>().Enqueue(broken, Grant.CommandLine);
        var nextId = server.StartRun(server.SampleId, new RunRequest { Iterations = 10 });
        var next = await server.FinishAsync(nextId);

        Assert.Equal(JobStatus.Finished, next.Status);
        Assert.Equal(JobStatus.Failed, server.Run(broken.Id).Status);
        Assert.Equal([1, 1], EndedRunsByStatus(server));
    }

    [Fact]
    public async Task A_flood_of_sign_ins_and_an_oversized_body_are_refused()
    {
        await using var server = await Server.StartAsync();
        var client = server.Client(Role.Planner);
        var signIns = Enumerable.Range(0, 3 * RateLimits.FormBurst).Select(_ => client.PostAsync("/signin", null));
        var answers = await Task.WhenAll(signIns);
        Assert.Contains(HttpStatusCode.TooManyRequests, answers.Select(answer => answer.StatusCode));

        client.DefaultRequestHeaders.ExpectContinue = true;
        var fortyMegabytes = new ByteArrayContent(new byte[40 << 20]);
        var oversized = await client.PostAsync("/api/scenarios", fortyMegabytes);
        Assert.Contains("larger than 32 MB", await oversized.Content.ReadAsStringAsync());
    }

    private static string[] OwnersUnder(string path)
    {
        var listing = new ProcessStartInfo("find", [path, "-printf", "%U:%G "]) { RedirectStandardOutput = true };
        using var find = Process.Start(listing)!;
        return [.. find.StandardOutput.ReadToEnd().Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct()];
    }

    private static IEnumerable<string> CookieKeys(Server server) =>
        Directory.GetFiles(Path.Combine(server.Folder, "keys")).Select(File.ReadAllText);

    private static List<long> EndedRunsByStatus(Server server)
    {
        var counts = new List<long>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            // Other tests' servers have instruments of the same name.
            var isOfThisServer = instrument.Meter.Scope == server.Get<IMeterFactory>();
            if (isOfThisServer && instrument.Name == "uavrecon.runs.ended")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, value, _, _) => counts.Add(value));
        listener.Start();
        listener.RecordObservableInstruments();
        return counts;
    }
}
