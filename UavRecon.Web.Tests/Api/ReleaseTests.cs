using System.Text.Json.Nodes;
using PublicApiGenerator;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Api;

/// <summary>What a release has promised. The fixtures never change; a snapshot may only gain.</summary>
public class ReleaseTests
{
    private static readonly string Fixtures = Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures");

    [Fact]
    public void The_first_releases_scenario_and_plan_files_open_whole()
    {
        var text = File.ReadAllText(Path.Combine(Fixtures, "0.1", "scenario.json"));
        var plan = PlanChecker.Check(
            ScenarioFile.Parse(text),
            PlanFile.Parse(File.ReadAllBytes(Path.Combine(Fixtures, "0.1", "plan.json")))
        );
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(text), ScenarioWriter.ToJson(plan.Scenario)));
        Assert.Empty(plan.Violations);
        Assert.Equal(
            (double)JsonNode.Parse(File.ReadAllText(Path.Combine(Fixtures, "0.1", "plan.json")))!["makespanMinutes"]!,
            plan.MakespanMinutes,
            1e-5
        );
    }

    [Fact]
    public async Task The_first_releases_store_opens_whole()
    {
        await using var server = await Server.StartAsync(folder =>
            File.Copy(Path.Combine(Fixtures, "0.1", Database.FileName), Path.Combine(folder, Database.FileName))
        );
        var (admin, id) = (server.Admin, server.SampleId);
        var plans = server
            .Get<PlanService>()
            .List(admin, id)
            .Select(row => server.Get<PlanService>().Open(admin, row.Id))
            .ToList();
        var mission = server.Get<MissionService>().Open(admin, id);

        Assert.Equal([PlanSource.Replan, PlanSource.Run, PlanSource.Run], plans.Select(stored => stored.Row.Source));
        Assert.All(plans, stored =>
            Assert.Equal(
                (true, Math.Round(stored.Row.MakespanMinutes, 6)),
                (stored.Plan.IsValid, Math.Round(stored.Plan.MakespanMinutes, 6))
            )
        );
        Assert.All(server.Get<RunService>().List(admin, id), run => Assert.NotEmpty(server.Run(run.Id).Curve));
        Assert.Equal(
            (plans[0].Row.Id, "Drone f3 is lost."),
            (mission.Plan!.Row.Id, ReportWords.Of(mission.Reports.Single().Event))
        );
        Assert.Equal("Looks right to me.", server.Get<ReviewService>().Comments(admin, id).Single().Text);
        Assert.Equal(
            6,
            server
                .Get<StudyService>()
                .PlanAt(admin, server.Get<StudyService>().List(admin, id).Single().Id, 1)
                .Routes.Count
        );
        Assert.Equal("admin", server.Accounts().List(admin).Single().UserName);
        Assert.False(
            server
                .Get<Database>()
                .Read(store =>
                    Microsoft.EntityFrameworkCore.RelationalDatabaseFacadeExtensions.HasPendingModelChanges(
                        store.Database
                    )
                )
        );
    }

    [Fact]
    public void The_engines_public_api_is_as_promised() =>
        Compare(
            "engine-api.txt",
            typeof(Scenario).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
        );

    [Fact]
    public async Task The_http_api_is_as_promised()
    {
        await using var server = await Server.StartAsync();
        Compare(
            "openapi.json",
            (await server.Client(Role.Viewer).GetStringAsync("/api/openapi.json")).Replace(
                server.Address,
                "http://127.0.0.1:5080"
            )
        );
    }

    /// <summary>On a difference the new text is written beside the snapshot, to be reviewed and moved over it.</summary>
    private static void Compare(string name, string text)
    {
        var (path, now) = (Path.Combine(Fixtures, name), text.ReplaceLineEndings("\n").TrimEnd() + "\n");
        var promised = File.Exists(path) ? File.ReadAllText(path) : "";
        if (promised != now)
        {
            File.WriteAllText(path + ".received", now);
        }

        Assert.Equal(promised, now);
    }
}
