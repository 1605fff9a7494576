using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using UavRecon.Web.Hosting;
using UavRecon.Web.Runs;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

/// <summary>Kills the real program in the middle of its writes, and looks at what the store then holds.</summary>
public sealed class KillTests : IAsyncLifetime
{
    private const int SampleSites = 25;

    // Each takes a start of the program, so KILLS asks for a longer run.
    private static readonly int Kills = int.TryParse(Environment.GetEnvironmentVariable("KILLS"), out var count)
        ? count
        : 6;

    private readonly Rng rng = new(1);
    private Server server = default!;
    private string token = "";
    private string scenarioId = "";
    private string[] planIds = [];

    // What the program has confirmed so far.
    private readonly List<string> createdIds = [];
    private int revision = 1;
    private int publications;

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        token = server.Token(Role.Planner);
        scenarioId = server.SampleId;
        planIds = [server.StorePlan(scenarioId, Cases.Table4), server.StorePlan(scenarioId, Cases.Table4)];
        await server.StopAsync();
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Fact]
    public async Task Every_confirmed_write_survives_each_kill()
    {
        for (var kill = 0; kill < Kills; kill++)
        {
            await WriteUntilKilledAsync(firstTurn: kill);
            CheckStore(killsSoFar: kill + 1);
        }

        await server.ResumeAsync();
        var sitesAdded = server.Scenario(scenarioId).Sites.Count - SampleSites;
        Assert.Equal(revision - 1, sitesAdded);
        var runs = server.Get<RunService>().List(server.Admin, scenarioId);
        Assert.Contains(runs, run => run.Status == JobStatus.Interrupted);
    }

    private static StringContent SampleGrownTo(int sites) =>
        new(ScenarioFile.Write(ScenarioGenerator.Grow(Samples.Zhengzhou, sites, 1)));

    private static async Task WaitUntilReadyAsync(Process program)
    {
        while (await program.StandardError.ReadLineAsync() is { } line)
        {
            if (line.Contains("is ready", StringComparison.Ordinal))
            {
                return;
            }
        }
    }

    private static async Task KillAfterAsync(Process program, int milliseconds)
    {
        await Task.Delay(milliseconds).ConfigureAwait(false);
        program.Kill();
    }

    private Process StartProgram()
    {
        var program = typeof(Dashboard).Assembly.Location;
        string[] arguments = [program, "--urls", server.Address, "--data", server.Folder, "--tiles", "none"];
        return Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true })!;
    }

    /// <summary>The kill lands a few milliseconds into a seeded one of the requests.</summary>
    private async Task WriteUntilKilledAsync(int firstTurn)
    {
        var fatalWrite = 1 + rng.Next(12);
        var millisecondsIntoIt = rng.Next(8);
        using var program = StartProgram();
        using var client = server.Client(token);
        try
        {
            await WaitUntilReadyAsync(program);
            await StartEndlessRunAsync(client);
            for (var write = 1; ; write++)
            {
                if (write == fatalWrite)
                {
                    _ = KillAfterAsync(program, millisecondsIntoIt);
                }

                await WriteAsync(client, firstTurn + write);
            }
        }
        catch (HttpRequestException lost) when (lost.StatusCode is null)
        {
            await program.WaitForExitAsync();
        }
        finally
        {
            program.Kill();
        }
    }

    private async Task StartEndlessRunAsync(HttpClient client)
    {
        var request = new
        {
            seconds = 600,
            algorithm = "ga",
            iterations = 1_000_000,
        };
        await NoteCreatedAsync(await client.PostAsJsonAsync($"/api/scenarios/{scenarioId}/runs", request));
    }

    /// <summary>By turns: a new scenario, an edit that adds one site, and a publication.</summary>
    private async Task WriteAsync(HttpClient client, int turn)
    {
        if (turn % 3 == 0)
        {
            await NoteCreatedAsync(await client.PostAsync("/api/scenarios", SampleGrownTo(500)));
        }
        else if (turn % 3 == 1)
        {
            var edited = SampleGrownTo(SampleSites + revision);
            var response = await client.PutAsync($"/api/scenarios/{scenarioId}?revision={revision}", edited);
            response.EnsureSuccessStatusCode();
            revision++;
        }
        else
        {
            var response = await client.PostAsync($"/api/plans/{planIds[turn % 2]}/publish", null);
            response.EnsureSuccessStatusCode();
            publications++;
        }
    }

    private async Task NoteCreatedAsync(HttpResponseMessage response)
    {
        response.EnsureSuccessStatusCode();
        var created = await response.Content.ReadFromJsonAsync<JsonNode>();
        createdIds.Add((string)created!["id"]!);
    }

    /// <summary>Each kill may leave one write that was stored but never confirmed.</summary>
    private void CheckStore(int killsSoFar)
    {
        var database = Database.Open(server.Folder);
        using (var store = database.Connect())
        {
            var integrity = store.Database.SqlQueryRaw<string>("PRAGMA integrity_check").ToList();
            Assert.Equal("ok", integrity[0]);

            var storedIds = store.Scenarios.Select(row => row.Id).Concat(store.Runs.Select(row => row.Id)).ToList();
            Assert.Empty(createdIds.Except(storedIds));

            var storedPublications = store.Log.Count(entry => entry.Action == LogAction.Published);
            Assert.InRange(storedPublications, publications, publications + killsSoFar);

            var storedRevision = store.Scenarios.Find(scenarioId)!.Revision;
            Assert.InRange(storedRevision, revision, revision + 1);
            revision = storedRevision;
        }

        database.Close();
    }
}
