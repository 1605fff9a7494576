using System.Net;
using System.Net.Http.Json;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Exports;
using UavRecon.Web.Pilots;
using UavRecon.Web.Review;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Sharing;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

public sealed class PilotLinkTests : IAsyncLifetime
{
    private Server server = default!;
    private PilotMission mission = default!;
    private HttpClient phone = default!;
    private string link = "";

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        mission = new PilotMission(server);
        phone = server.Client(token: null);
        link = mission.MakeLink();
    }

    public async ValueTask DisposeAsync()
    {
        phone.Dispose();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task A_press_is_for_the_links_own_drone_whatever_it_names()
    {
        mission.Start(minutesAgo: 5);
        var otherDrone = server.Scenario(server.SampleId).Drones[0].Id;
        await phone.PostAsJsonAsync(
            $"{link}/presses",
            new
            {
                id = "a",
                kind = "lost",
                drone = otherDrone,
            }
        );

        var lost = Assert.IsType<DroneLost>(Assert.Single(mission.Events));
        Assert.Equal(mission.DroneId, lost.Drone);
    }

    [Fact]
    public async Task The_pilot_of_a_named_drone_is_told_to_land_when_a_gale_strands_it()
    {
        var scenario = server.Scenario(server.SampleId);
        var named = scenario.Replace(scenario.Drones[1] with { Name = "Heron" });
        server.Get<ScenarioService>().Save(server.Admin, server.SampleId, scenario, named);
        server.Get<ReviewService>().Publish(server.Admin, server.StorePlan(server.SampleId, Cases.Table4));
        mission.Start(minutesAgo: 5);
        mission.Report(new WindChanged(new Wind(SpeedKmh: 60, FromDegrees: 0)));
        await mission.ReplanAsync();

        Assert.Contains(
            "Drone Heron is in more wind than it may fly in",
            await phone.GetStringAsync(mission.MakeLink())
        );
    }

    [Theory]
    [InlineData("seen")]
    [InlineData("notSeen")]
    public async Task A_link_reports_only_its_own_sites(string kind)
    {
        mission.Start(minutesAgo: 5);
        Assert.Equal(HttpStatusCode.Forbidden, await PressAsync(new Press("a", kind, 0) { Site = "23" }));
        Assert.Empty(mission.Events);
        Assert.Equal(HttpStatusCode.NoContent, await PressAsync(new Press("b", kind, 0) { Site = "8" }));
    }

    [Fact]
    public async Task After_a_replan_an_earlier_site_can_be_reported_and_an_earlier_file_is_refused()
    {
        mission.Start(minutesAgo: 1);
        mission.Report(new DroneLost(mission.DroneId));
        await mission.ReplanAsync();

        Assert.Equal(HttpStatusCode.NoContent, await PressAsync(new Press("a", "seen", 0) { Site = "8" }));
        Assert.Equal(HttpStatusCode.Conflict, await StatusAsync(FileAddress(1)));
    }

    [Fact]
    public async Task A_link_gives_its_own_drones_mission_files_and_no_whole_plan()
    {
        var (stored, export) = server.Get<ExportService>().Open(server.Admin, mission.PlanId, "litchi");
        var name = export.FileNameOf(stored.Plan.Routes[1].Sorties[1]);
        var expected = export.ToFiles().Single(file => file.Name == name).Content;

        Assert.Equal(expected, await phone.GetByteArrayAsync($"{FileAddress(2)}?format=litchi"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(FileAddress(3)));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync($"{FileAddress(1)}?format=kml"));
    }

    [Fact]
    public async Task The_clock_takes_no_sortie_off_the_page_and_a_landing_does()
    {
        mission.Start(minutesAgo: 120);
        Assert.Contains("Sortie 1 of 2", await phone.GetStringAsync(link));

        await PressAsync(new Press("a", "tookOff", 119 * 60));
        await PressAsync(new Press("b", "landed", 105 * 60));
        var page = await phone.GetStringAsync(link);
        Assert.DoesNotContain("Sortie 1 of 2", page);
        Assert.Contains("Sortie 2 of 2", page);
        Assert.Contains(Text.PilotDueSites, page);
    }

    [Fact]
    public async Task A_replan_in_the_air_warns_a_pilot_of_that_drone_alone()
    {
        mission.Start(minutesAgo: 1);
        await mission.ReplanAsync();
        var page = WebUtility.HtmlDecode(await phone.GetStringAsync(link));

        var drones = server.Scenario(server.SampleId).Drones;
        var warnedOf = drones.Where(drone => page.Contains(Messages.StartsInAir.With(drone.Label)));
        Assert.Equal(mission.DroneId, Assert.Single(warnedOf).Id);
        Assert.DoesNotContain(Text.PilotLandFirst, page);
    }

    [Fact]
    public async Task A_new_zone_is_on_the_page_until_a_replan_allows_for_it()
    {
        mission.Start(minutesAgo: 1);
        mission.Report(new ZoneAdded(new NoFlyZone("helicopter", [new(50, 50), new(51, 50), new(51, 51)])));
        Assert.Contains("helicopter", await phone.GetStringAsync(link));

        await mission.ReplanAsync();
        Assert.DoesNotContain("helicopter", await phone.GetStringAsync(link));
    }

    [Fact]
    public async Task A_revoked_link_stops_and_a_new_one_works()
    {
        mission.Start(minutesAgo: 5);
        mission.Revoke();
        server.Get<PilotLinkService>().MakeFirst(server.Admin, server.SampleId, mission.DroneId);
        Assert.Null(server.Get<PilotLinkService>().Find(server.Admin, server.SampleId, mission.DroneId));

        var newLink = mission.MakeLink();
        await AssertStoppedAsync(HttpStatusCode.Gone, Text.PilotLinkRevoked);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(newLink));

        var log = server.Get<Database>().Read(store => store.Log.OrderBy(row => row.Id).ToList());
        LogAction[] expected = [LogAction.MadePilotLink, LogAction.RevokedPilotLink, LogAction.MadePilotLink];
        Assert.Equal(expected, log.Where(row => row.Detail == mission.DroneId).Select(row => row.Action));
    }

    [Fact]
    public async Task A_link_ends_with_its_mission_and_is_no_good_for_the_next()
    {
        mission.Start(minutesAgo: 5);
        mission.End();
        await AssertStoppedAsync(HttpStatusCode.Gone, Text.PilotMissionEnded);

        mission.Start(minutesAgo: 5);
        await AssertStoppedAsync(HttpStatusCode.Gone, Text.PilotMissionEnded);
    }

    [Fact]
    public async Task A_token_with_another_links_signature_is_unknown()
    {
        mission.Start(minutesAgo: 5);
        var otherToken = server.Get<PilotTokens>().Of("other");
        link = link.Split('-')[0] + otherToken["other".Length..];
        await AssertStoppedAsync(HttpStatusCode.NotFound, Text.PilotLinkUnknown);
    }

    [Fact]
    public async Task A_link_is_the_same_after_a_restart()
    {
        await server.StopAsync();
        await server.ResumeAsync();
        Assert.Equal(link, mission.MakeLink());
    }

    [Fact]
    public void Only_a_planner_sees_makes_or_revokes_a_link()
    {
        var links = server.Get<PilotLinkService>();
        var secret = server
            .Get<KeyService>()
            .CreateShareLink(server.Admin, server.SampleId, "Guest", Role.Reviewer, TimeSpan.FromDays(1));
        Caller[] others =
        [
            server.As(Role.Viewer),
            server.As(Role.Reviewer),
            server.CallerOf(KeyKind.ShareLink, secret),
        ];
        foreach (var caller in others)
        {
            Assert.False(links.MayManage(caller));
            Assert.Throws<RefusedException>(() => links.Find(caller, server.SampleId, mission.DroneId));
            Assert.Throws<RefusedException>(() => links.Make(caller, server.SampleId, mission.DroneId));
            Assert.Throws<RefusedException>(() => links.Revoke(caller, server.SampleId, mission.DroneId));
        }

        Assert.Equal(link, links.Find(server.As(Role.Planner), server.SampleId, mission.DroneId));
    }

    [Fact]
    public async Task A_press_sent_again_is_taken_once_and_still_answered_after_the_link_stops()
    {
        mission.Start(minutesAgo: 5);
        var press = new Press("a", "tookOff", 0);
        var answers = await Task.WhenAll(PressAsync(press), PressAsync(press), PressAsync(press));
        mission.Revoke();

        Assert.All([.. answers, await PressAsync(press)], status => Assert.Equal(HttpStatusCode.NoContent, status));
        Assert.Single(mission.Events);
    }

    [Fact]
    public async Task A_press_never_counts_before_the_one_that_it_follows()
    {
        mission.Start(minutesAgo: 10);
        await PressAsync(new Press("a", "notSeen", 60) { Site = "8" });
        await PressAsync(new Press("b", "seen", 300) { Site = "8", After = "a" });

        var site = mission.Now.StateAt(TimeProvider.System)!.Sites.Single(status => status.Site.Id == "8");
        Assert.Equal(SiteState.Confirmed, site.State);
    }

    [Fact]
    public async Task A_press_from_well_before_the_start_is_refused()
    {
        Assert.Equal(HttpStatusCode.Conflict, await PressAsync(new Press("a", "tookOff", 0)));

        mission.Start(minutesAgo: 0);
        Assert.Equal(HttpStatusCode.Conflict, await PressAsync(new Press("b", "seen", 3_600) { Site = "8" }));
        Assert.Empty(mission.Events);
    }

    [Fact]
    public async Task A_press_that_no_button_makes_is_refused()
    {
        mission.Start(minutesAgo: 5);
        Press[] bad =
        [
            new(null, "tookOff", 0),
            new("a", "siteRemoved", 0) { Site = "8" },
            new("b", "seen", 0),
            new("c", "tookOff", -60),
            new("d", "landed", 0) { BatteryPercent = 101 },
            new("e", "seen", 0) { Site = "8", PeopleFound = -1 },
        ];
        foreach (var press in bad)
        {
            Assert.Equal(HttpStatusCode.BadRequest, await PressAsync(press));
        }

        Assert.Empty(mission.Events);
    }

    private string FileAddress(int sortie) => $"{link}/plans/{mission.PlanId}/sorties/{sortie}";

    private async Task<HttpStatusCode> StatusAsync(string address) => (await phone.GetAsync(address)).StatusCode;

    private async Task<HttpStatusCode> PressAsync(Press press) =>
        (await phone.PostAsJsonAsync($"{link}/presses", press)).StatusCode;

    private async Task AssertStoppedAsync(HttpStatusCode status, string why)
    {
        var response = await phone.GetAsync(link);
        var page = WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync());
        Assert.Equal(status, response.StatusCode);
        Assert.Contains(why, page);
        Assert.DoesNotContain("Sortie", page);

        Assert.Equal(status, await StatusAsync(FileAddress(1)));
        Assert.Equal(status, await PressAsync(new Press("stopped", "tookOff", 0)));
        Assert.Empty(mission.Events);
    }
}
