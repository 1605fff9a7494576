using System.Net;
using System.Net.Http.Json;
using Bunit;
using UavRecon.Engine.Studies;
using UavRecon.Web.Admin;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;
using UavRecon.Web.Wall;
using static UavRecon.Web.Tests.Support.ElevationFiles;

namespace UavRecon.Web.Tests.Components;

public class ServerTerrainTests : PageTest
{
    private static readonly Plan ThereAndBack = Cases.PlanOf("A s A");

    [Fact]
    public async Task Stored_plans_keep_their_times_through_new_terrain_its_removal_and_a_restore()
    {
        var id = Server.Add(AcrossRidge);
        var flat = await RunAsync(id);
        await UploadAsync(Ridge(400));
        var overHigh = await RunAsync(id);
        var studies = Server.Get<StudyService>();
        var study = studies.Start(Server.Admin, id, new StudyRequest(StudyKind.OneMore) { Iterations = 10 });
        await Server.UntilAsync(() => !studies.Get(Server.Admin, study).IsActive);
        var replacement = await UploadAsync(Ridge(600));
        var overHigher = await RunAsync(id);

        Assert.True(flat.Minutes < overHigh.Minutes && overHigh.Minutes < overHigher.Minutes);
        Assert.Equal(overHigh.Minutes, studies.PlanAt(Server.Admin, study, 0).MakespanMinutes, 6);
        Assert.Equal(
            [replacement],
            (await Server.Client(Role.Planner).GetFromJsonAsync<TerrainSummary[]>("/api/terrain"))!
        );

        await Server.Client(Role.Admin).DeleteAsync($"/api/terrain/{replacement.Id}");
        Assert.Null(Server.Scenario(id).Terrain);
        Assert.Equal(1, Server.Get<ScenarioService>().Open(Server.Admin, Server.SampleId).Row.Revision);

        var backup = Path.Combine(Server.Folder, "backup.zip");
        Backups.Write(Server.Get<Database>(), backup);
        await using var restored = await Server.StartAsync(folder => Backups.Restore(backup, folder));
        foreach (var (planId, minutes) in new[] { flat, overHigh, overHigher })
        {
            Assert.Equal(minutes, restored.Get<PlanService>().Get(planId).Plan.MakespanMinutes);
        }
    }

    [Fact]
    public async Task A_refused_upload_changes_nothing_and_a_lost_file_is_never_flat_ground()
    {
        var id = Server.Add(AcrossRidge);
        var added = await UploadAsync(Ridge(400));
        var refused = await PostAsync(Ridge(600)[..^2]);

        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        Assert.Equal(added, await UploadAsync(Ridge(400)));
        Assert.Equal(2, Server.Get<ScenarioService>().Open(Server.Admin, id).Row.Revision);

        File.Delete(Assert.Single(Directory.GetFiles(Server.Get<TerrainStore>().Folder)));
        await Server.StopAsync();
        await Server.ResumeAsync();
        Assert.Equal(Text.TerrainFileLost.With(TileName), Attempt.FaultOf(() => Server.Scenario(id)));
        await UploadAsync(Ridge(400));
        Assert.Equal(500, Server.Scenario(id).Terrain!.GroundMetres(new(1.5, 42.5)));
    }

    [Fact]
    public async Task A_replan_takes_terrain_that_was_added_in_the_mission_and_keeps_what_was_removed()
    {
        var id = Server.Add(AcrossRidge);
        Server.Get<ReviewService>().Publish(Server.Admin, Server.StorePlan(id, ThereAndBack));
        await Server.Client(Role.Planner).PostAsync($"/api/scenarios/{id}/mission", null);
        Assert.Equal("Flat ground assumed", Open<WallPage>(scenarioId: id).Find("[data-terrain]").TextContent);

        var added = await UploadAsync(Ridge(400));
        Assert.Contains(Text.AlertNewTerrain, Open<MissionPage>(scenarioId: id).Markup, StringComparison.Ordinal);

        var replan = await Server.Get<ReplanService>().ReplanNowAsync(Server.Admin, id);
        Assert.Equal(TerrainCover.Whole, TerrainUse.Of(replan.Plan).Cover);
        var change = Assert.Single(Server.Get<PlanService>().AsReplanned(replan)!.Changes);
        Assert.StartsWith("The terrain has changed", change.Message, StringComparison.Ordinal);

        Server.Get<ReviewService>().Publish(Server.Admin, replan.Row.Id);
        Server.Get<TerrainService>().Remove(Server.Admin, added.Id);
        var next = await Server.Get<ReplanService>().ReplanNowAsync(Server.Admin, id);
        Assert.Equal(TerrainCover.Whole, TerrainUse.Of(next.Plan).Cover);
        Assert.DoesNotContain(Text.AlertNewTerrain, Open<MissionPage>(scenarioId: id).Markup, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_plan_page_and_its_profile_say_what_ground_is_known()
    {
        var id = Server.Add(AcrossRidge);
        var flat = await OpenProfileAsync(id);
        Assert.Contains("taken as flat", flat.Find("[data-terrain=None]").TextContent, StringComparison.Ordinal);
        Assert.Equal("", flat.Find(".profile .ground").GetAttribute("d"));

        await UploadAsync(Ridge(400));
        flat.WaitForAssertion(
            () => Assert.Contains(Text.TerrainChangedSincePlan, flat.Markup, StringComparison.Ordinal),
            Patience
        );
        var whole = await OpenProfileAsync(id);
        Assert.Equal("Terrain: N42E001.hgt.", whole.Find("[data-terrain=Whole]").TextContent.Trim());
        Assert.Empty(whole.FindAll(".profile .missing"));

        var plan = PlanChecker.Check(Server.Scenario(id), ThereAndBack);
        var profile = SortieProfile.Of(plan.Scenario, plan.Routes[0].Sorties[0]);
        Assert.Equal(plan.Km, profile.Km, 0.001);
        Assert.Equal(500, profile.Points.Max(point => point.GroundMetres)!.Value, 0.3);
        Assert.Equal([160, 160], profile.Stops.Select(stop => Math.Round(stop.Point.FlightMetres)));
        Assert.InRange(profile.LeastAboveGroundMetres!.Value, 30, 60);

        await UploadAsync(Tile((_, column) => Math.Abs(column - 600) < 15 ? ElevationFiles.Void : 100));
        var partial = await OpenProfileAsync(id);
        Assert.Contains("A → s", partial.Find(".bad[data-terrain=Partial]").TextContent, StringComparison.Ordinal);
        Assert.Equal(2, partial.FindAll(".profile .missing").Count);
    }

    [Fact]
    public async Task A_plan_for_flat_ground_is_never_marked_best_beside_one_over_terrain()
    {
        await UploadAsync(Ridge(400));
        var overTerrain = PlanChecker.Check(Server.Scenario(Server.Add(AcrossRidge)), ThereAndBack);
        var rows = ComparisonRow.Of([PlanChecker.Check(AcrossRidge, ThereAndBack), overTerrain]);

        Assert.Equal(
            [false, true],
            rows.Single(row => row.Label == Text.LastLanding).Cells.Select(cell => cell.IsBest)
        );
    }

    private async Task<IRenderedComponent<PlanPage>> OpenProfileAsync(string id)
    {
        var planId = Server.StorePlan(id, ThereAndBack);
        var page = Open<PlanPage>(scenarioId: id, parameters: given => given.Add(shown => shown.PlanId, planId));
        await page.PressAsync(Text.Sorties);
        await page.InvokeAsync(() => page.Find(".profile-toggle").Click());
        page.WaitForElement(".profile", Patience);
        return page;
    }

    private async Task<(string PlanId, double Minutes)> RunAsync(string id)
    {
        var run = await Server.FinishAsync(Server.StartRun(id, new RunRequest { Iterations = 10 }));
        return (run.PlanId!, run.Plan!.MakespanMinutes);
    }

    private Task<HttpResponseMessage> PostAsync(byte[] tile) =>
        Server.Client(Role.Admin).PostAsync($"/api/terrain?name={TileName}", new ByteArrayContent(tile));

    private async Task<TerrainSummary> UploadAsync(byte[] tile)
    {
        var response = await PostAsync(tile);
        Assert.Equal(HttpStatusCode.Created, response.StatusCode);
        return (await response.Content.ReadFromJsonAsync<TerrainSummary>())!;
    }
}
