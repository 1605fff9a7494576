using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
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
    public async Task Every_confirmed_write_survives_twenty_kills()
    {
        await using var server = await Server.StartAsync();
        var (token, id, rng) = (server.Token(Role.Planner), server.SampleId, new Rng(1));
        var plans = new[] { server.StorePlan(id, Cases.Table4), server.StorePlan(id, Cases.Table4) };
        await server.StopAsync();

        var (confirmed, revision, published) = (new List<string>(), 1, 0);
        for (var kill = 0; kill < 20; kill++)
        {
            using var process = Process.Start(
                new ProcessStartInfo(
                    "dotnet",
                    [
                        typeof(Dashboard).Assembly.Location,
                        "--urls",
                        server.Address,
                        "--data",
                        server.Folder,
                        "--tiles",
                        "none",
                    ]
                )
                {
                    RedirectStandardError = true,
                }
            )!;
            using var client = server.Client(token);
            try
            {
                while (
                    (await process.StandardError.ReadLineAsync())?.Contains("is ready", StringComparison.Ordinal)
                    == false
                ) { }

                var (writes, last) = (0, 1 + rng.Next(12));
                for (var delay = rng.Next(8); ; writes++)
                {
                    // The kill lands a few milliseconds into a seeded one of the requests.
                    _ =
                        writes == last
                            ? Task.Delay(delay).ContinueWith(_ => process.Kill(), TaskScheduler.Default)
                            : null;
                    await WriteAsync(client, kill + writes, writes == 0);
                }
            }
            catch (HttpRequestException lost) when (lost.StatusCode is null)
            {
                await process.WaitForExitAsync();
            }
            finally
            {
                process.Kill();
            }

            var database = Database.Open(server.Folder);
            Assert.Equal(
                "ok",
                database.Read(store => store.Database.SqlQueryRaw<string>("PRAGMA integrity_check").ToList()[0])
            );
            Assert.Empty(
                confirmed.Except(
                    database.Read(store =>
                        store.Scenarios.Select(row => row.Id).Concat(store.Runs.Select(row => row.Id)).ToList()
                    )
                )
            );
            Assert.InRange(
                database.Read(store => store.Log.Count(entry => entry.Action == LogAction.Published)),
                published,
                published + kill + 1
            );
            var stored = database.Read(store => store.Scenarios.Find(id))!.Revision;
            Assert.InRange(stored, revision, revision + 1);
            revision = stored;
            database.Close();
        }

        await server.ResumeAsync();
        Assert.Equal(revision - 1, server.Scenario(id).Sites.Count - 25);
        Assert.Contains(server.Get<RunService>().List(server.Admin, id), run => run.Status == JobStatus.Interrupted);

        async Task WriteAsync(HttpClient client, int turn, bool startsRun)
        {
            static async Task<string> IdOf(Task<HttpResponseMessage> sent) =>
                (string)(await (await sent).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!["id"]!;
            if (startsRun || turn % 3 == 0)
            {
                confirmed.Add(
                    await IdOf(
                        startsRun
                            ? client.PostAsJsonAsync(
                                $"/api/scenarios/{id}/runs",
                                new
                                {
                                    seconds = 600,
                                    algorithm = "ga",
                                    iterations = 1_000_000,
                                }
                            )
                            : client.PostAsync("/api/scenarios", Grown(500))
                    )
                );
            }
            else if (turn % 3 == 1)
            {
                (
                    await client.PutAsync($"/api/scenarios/{id}?revision={revision}", Grown(25 + revision))
                ).EnsureSuccessStatusCode();
                revision++;
            }
            else
            {
                (await client.PostAsync($"/api/plans/{plans[turn % 2]}/publish", null)).EnsureSuccessStatusCode();
                published++;
            }
        }

        static StringContent Grown(int sites) =>
            new(ScenarioFile.Write(ScenarioGenerator.Grow(Samples.Zhengzhou, sites, 1)));
    }

    [Fact]
    public async Task A_backup_taken_while_serving_restores_everything_and_overwrites_nothing()
    {
        using var scratch = new Scratch();
        await using var server = await Server.StartAsync();
        var (token, plan) = (server.Token(Role.Viewer), server.StorePlan(server.SampleId, Cases.Table4));
        Assert.Equal(0, (await Scratch.RunAsync("backup", scratch.PathOf("all.zip"), "--data", server.Folder)).Status);

        await using var restored = await Server.StartAsync(folder =>
            Backups.Restore(scratch.PathOf("all.zip"), folder)
        );
        Assert.Equal(
            await server.Client(token).GetStringAsync($"/api/plans/{plan}"),
            await restored.Client(token).GetStringAsync($"/api/plans/{plan}")
        );
        Assert.Equal(
            Directory.GetFiles(Path.Combine(server.Folder, "keys")).Select(File.ReadAllText),
            Directory.GetFiles(Path.Combine(restored.Folder, "keys")).Select(File.ReadAllText)
        );
        await restored.StopAsync();
        Assert.Contains(
            "already holds a store",
            (await Scratch.RunAsync("restore", scratch.PathOf("all.zip"), "--data", restored.Folder)).Error
        );
        Assert.Contains(
            "not a UavRecon backup",
            (
                await Scratch.RunAsync("restore", scratch.Write("junk.zip", "junk"), "--data", scratch.PathOf("new"))
            ).Error
        );
    }

    [Fact]
    public async Task A_second_server_and_a_newer_store_are_refused_and_a_migration_is_backed_up_first()
    {
        await using var server = await Server.StartAsync();
        Assert.Contains(
            "Another UavRecon server",
            (await Scratch.RunAsync("--data", server.Folder, "--urls", "http://127.0.0.1:0", "--tiles", "none")).Error
        );
        var database = server.Get<Database>();
        await server.StopAsync();

        database.Write(store =>
            store.Database.ExecuteSqlRaw("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Future', '99')")
        );
        database.Close();
        var before = File.ReadAllBytes(Path.Combine(server.Folder, Database.FileName));
        Assert.Contains("newer UavRecon", Assert.Throws<RefusedException>(() => Database.Open(server.Folder)).Message);
        Assert.Equal(before, File.ReadAllBytes(Path.Combine(server.Folder, Database.FileName)));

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
        var (database, id, admin) = (server.Get<Database>(), server.SampleId, server.Admin);
        using (var other = new SqliteConnection(database.ConnectionString))
        {
            other.Open();
            using var hold = other.BeginTransaction();
            Assert.Equal(Text.StoreLocked, Attempt.FaultOf(() => server.Get<ScenarioService>().Copy(admin, id)));
        }

        Assert.Equal(
            Text.DiskFull,
            Attempt.FaultOf(() =>
                database.Write(store =>
                {
                    store.Database.ExecuteSqlRaw("PRAGMA max_page_count = 1");
                    store.Record(Grant.CommandLine, LogAction.Edited, id, new string('x', 1_000_000));
                })
            )
        );
        Assert.Single(server.Get<ScenarioService>().List(admin));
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
        Assert.Equal(
            JobStatus.Finished,
            (await server.FinishAsync(server.StartRun(server.SampleId, new RunRequest { Iterations = 10 }))).Status
        );
        Assert.Equal(JobStatus.Failed, server.Run(broken.Id).Status);

        var counts = new List<long>();
        using var listener = new System.Diagnostics.Metrics.MeterListener();
        listener.InstrumentPublished = (instrument, own) =>
        {
            if (
                instrument.Name == "uavrecon.runs.ended"
                && instrument.Meter.Scope == server.Get<System.Diagnostics.Metrics.IMeterFactory>()
            )
            {
                own.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, value, _, _) => counts.Add(value));
        listener.Start();
        listener.RecordObservableInstruments();
        Assert.Equal([1, 1], counts);
    }

    [Fact]
    public async Task A_flood_of_sign_ins_and_an_oversized_body_are_refused()
    {
        await using var server = await Server.StartAsync();
        var client = server.Client(Role.Planner);
        var statuses = await Task.WhenAll(
            Enumerable
                .Range(0, 3 * RateLimits.FormBurst)
                .Select(async _ => (await client.PostAsync("/signin", null)).StatusCode)
        );
        Assert.Contains(HttpStatusCode.TooManyRequests, statuses);

        client.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Matches(
            new Regex("larger than 32 MB"),
            await (
                await client.PostAsync("/api/scenarios", new ByteArrayContent(new byte[40 << 20]))
            ).Content.ReadAsStringAsync()
        );
    }
}
