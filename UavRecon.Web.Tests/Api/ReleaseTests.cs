using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using PublicApiGenerator;
using UavRecon.Engine.Replanning;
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
        var scenarioText = File.ReadAllText(FirstRelease("scenario.json"));
        var planBytes = File.ReadAllBytes(FirstRelease("plan.json"));

        var plan = PlanChecker.Check(ScenarioFile.Parse(scenarioText), PlanFile.Parse(planBytes));

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(scenarioText), ScenarioWriter.ToJson(plan.Scenario)));
        Assert.Empty(plan.Violations);
        var releasedMakespan = (double)JsonNode.Parse(planBytes)!["makespanMinutes"]!;
        Assert.Equal(releasedMakespan, plan.MakespanMinutes, 1e-5);
    }

    [Fact]
    public async Task The_first_releases_store_opens_whole()
    {
        await using var server = await Server.StartAsync(folder =>
            File.Copy(FirstRelease(Database.FileName), Path.Combine(folder, Database.FileName))
        );
        var admin = server.Admin;
        var id = server.SampleId;

        var planService = server.Get<PlanService>();
        var plans = planService.List(admin, id).Select(row => planService.Open(admin, row.Id)).ToList();
        Assert.Equal([PlanSource.Replan, PlanSource.Run, PlanSource.Run], plans.Select(stored => stored.Row.Source));
        foreach (var stored in plans)
        {
            Assert.True(stored.Plan.IsValid);
            Assert.Equal(stored.Row.MakespanMinutes, stored.Plan.MakespanMinutes, precision: 6);
        }

        var runs = server.Get<RunService>().List(admin, id);
        Assert.All(runs, run => Assert.NotEmpty(server.Run(run.Id).Curve));

        var mission = server.Get<MissionService>().Open(admin, id);
        Assert.Equal(plans[0].Row.Id, mission.Plan!.Row.Id);
        Assert.Equal("Drone f3 is lost.", ReportWords.Of(mission.Reports.Single().Event));

        var studies = server.Get<StudyService>();
        var study = studies.List(admin, id).Single();
        Assert.Equal(6, studies.PlanAt(admin, study.Id, 1).Routes.Count);

        Assert.Equal("Looks right to me.", server.Get<ReviewService>().Comments(admin, id).Single().Text);
        Assert.Equal("admin", server.Accounts().List(admin).Single().UserName);
        Assert.False(server.Get<Database>().Read(store => store.Database.HasPendingModelChanges()));
    }

    [Fact]
    public async Task A_mission_under_way_in_the_first_releases_store_goes_on()
    {
        await using var server = await Server.StartAsync(folder =>
            File.Copy(FirstRelease(Database.FileName), Path.Combine(folder, Database.FileName))
        );
        var id = server.SampleId;
        var mission = server.Get<MissionService>().Open(server.Admin, id);
        var replan = mission.Plan!;
        var state = mission.Log!.StateAt(replan.Resumption!.Minute);

        Assert.Equal([replan.Resumption.EarlierPlanId, replan.Row.Id], mission.Entries.Select(entry => entry.PlanId));
        Assert.Equal(replan.Resumption.Flown.Select(flown => flown.Site).Order(), IdsOf(SiteState.Due));
        Assert.Equal(replan.Plan.Scenario.Sites.Select(site => site.Id).Order(), IdsOf(SiteState.Planned));

        // The stored start recedes with every day, and a mission's clock has a limit.
        var start = DateTime.UtcNow.AddMinutes(-100);
        server
            .Get<Database>()
            .Write(store =>
            {
                store.Scenarios.ExecuteUpdate(rows => rows.SetProperty(row => row.MissionStartedAt, start));
                store.Reports.ExecuteUpdate(rows => rows.SetProperty(row => row.MissionStartedAt, start));
                store.MissionPlans.ExecuteUpdate(rows => rows.SetProperty(row => row.MissionStartedAt, start));
            });

        server.Get<ReportService>().Report(server.Admin, id, new SiteNotSeen("8"));
        var next = await server.Get<ReplanService>().ReplanNowAsync(server.Admin, id);
        server.Get<ReviewService>().Publish(server.Admin, next.Row.Id);
        Assert.Equal("8", Assert.Single(next.Plan.Inspections).Site.Id);
        Assert.DoesNotContain(next.Plan.Scenario.Drones, drone => drone.Id == "f3");

        IEnumerable<string> IdsOf(SiteState wanted) => state.SitesThatAre(wanted).Select(site => site.Site.Id).Order();
    }

    [Fact]
    public void The_engines_public_api_is_as_promised()
    {
        var api = typeof(Scenario).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false });
        AssertMatchesSnapshot("engine-api.txt", api);
    }

    [Fact]
    public async Task The_http_api_is_as_promised()
    {
        await using var server = await Server.StartAsync();
        var document = await server.Client(Role.Viewer).GetStringAsync("/api/openapi.json");
        AssertMatchesSnapshot("openapi.json", document.Replace(server.Address, "http://127.0.0.1:5080"));
    }

    private static string FirstRelease(string fileName) => Path.Combine(Fixtures, "0.1", fileName);

    /// <summary>On a difference the new text is written beside the snapshot, to review and move over it.</summary>
    private static void AssertMatchesSnapshot(string name, string text)
    {
        var path = Path.Combine(Fixtures, name);
        var promised = File.Exists(path) ? File.ReadAllText(path) : "";
        var received = text.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (promised != received)
        {
            File.WriteAllText(path + ".received", received);
        }

        Assert.Equal(promised, received);
    }
}
