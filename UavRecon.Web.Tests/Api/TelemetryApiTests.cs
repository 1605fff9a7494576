using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Flights;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Pilots;

namespace UavRecon.Web.Tests.Api;

/// <summary>A mission of the simulator's flights that started 20 minutes ago.</summary>
public sealed class TelemetryApiTests : IAsyncLifetime
{
    private readonly DateTimeOffset start = DateTimeOffset.UtcNow.AddMinutes(-20);
    private Server server = default!;
    private HttpClient planner = default!;
    private string id = "";

    private string Api => $"/api/scenarios/{id}/mission";

    private Mission Mission => server.Get<MissionLogs>().OpenLatest(id).Mission;

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        planner = server.Client(Role.Planner);
        id = SimulatorFlights.StartMission(server, start);
    }

    public async ValueTask DisposeAsync()
    {
        planner.Dispose();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task Logs_load_once_even_after_the_end_and_their_fitted_values_reach_the_scenario()
    {
        Assert.True(await UploadAsync("f2-s2") > 0);
        var seen = Mission.Reports.First(report => report.Event is SiteSeen);
        await planner.DeleteAsync($"{Api}/events/{seen.Id}");
        Assert.Equal(0, await UploadAsync("f2-s2"));

        await planner.DeleteAsync(Api);
        await Task.WhenAll(SimulatorFlights.Names.Concat(SimulatorFlights.Names).Select(UploadAsync));

        SimulatorFlights.AssertTrue([.. Mission.Reports.Select(report => report.Event)], SimulatorFlights.Names);
        Assert.Equal(HttpStatusCode.Conflict, (await planner.GetAsync(Api)).StatusCode);
        var flights = (await planner.GetFromJsonAsync<JsonNode>($"{Api}/flights"))!;
        Assert.Equal(554.5, 60 * (double)flights["sorties"]![0]!["flownMinutes"]!, tolerance: 5);

        var service = server.Get<FlightService>();
        service.Apply(server.Admin, id, Assert.Single(service.Review(server.Admin, id).Fits));
        Assert.Equal((double)flights["fits"]![0]!["values"]!["climbMps"]!, server.Scenario(id).Models[0].ClimbMps);
        Assert.Empty(service.Review(server.Admin, id).Fits);
    }

    [Fact]
    public async Task A_tracker_reports_by_query_form_and_json_for_its_own_drone_and_no_more()
    {
        var made = await planner.PostAsync($"{Api}/trackers/f1", null);
        var url = (string)(await made.Content.ReadFromJsonAsync<JsonNode>())!["url"]!;
        using var tracker = server.Client(token: null);
        var now = DateTimeOffset.UtcNow;

        await tracker.GetAsync($"{url}?id=x&lat=34.741&lon=113.631&timestamp={now.ToUnixTimeSeconds() - 9}&batt=90");
        Assert.Equal((34.741, 90), await RealAsync());
        await tracker.PostAsync(
            url,
            new StringContent($"lat=34.742&lon=113.631&batt=80&timestamp={now.ToUnixTimeMilliseconds() - 5_000}")
        );
        Assert.Equal((34.742, 80), await RealAsync());
        var location = new
        {
            timestamp = now,
            coords = new { latitude = 34.743, longitude = 113.631 },
            battery = new { level = 0.7 },
        };
        await tracker.PostAsJsonAsync(url, new { device_id = "x", location });
        Assert.Equal((34.743, 70), await RealAsync());

        var links = server.Get<PilotLinkService>();
        var pilotAsTracker = links
            .Find(server.Admin, id, "f1")!
            .Replace("/pilot/", "/track/", StringComparison.Ordinal);
        server.Get<TelemetryService>().Match(server.Admin, id, "other", "f2");
        Assert.Equal(HttpStatusCode.OK, await StatusAsync($"{url}?lat=0&lon=0"));
        Assert.Equal(HttpStatusCode.BadRequest, await StatusAsync($"{url}?lat=NaN&lon=113"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync($"{url}?id=other&lat=34.7&lon=113.6"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync($"{pilotAsTracker}?lat=34.7&lon=113.6"));
        Assert.Equal(
            HttpStatusCode.NotFound,
            await StatusAsync(url.Replace("/track/", "/pilot/", StringComparison.Ordinal))
        );
        links.Revoke(server.Admin, id, "f1");
        Assert.Equal(HttpStatusCode.Gone, await StatusAsync($"{url}?lat=34.7&lon=113.6"));
        Assert.Equal((34.743, 70), await RealAsync());

        async Task<HttpStatusCode> StatusAsync(string address) => (await tracker.GetAsync(address)).StatusCode;
    }

    [Fact]
    public async Task A_pilot_reports_a_position_and_one_far_from_the_mission_is_refused()
    {
        var links = server.Get<PilotLinkService>();
        links.Make(server.Admin, id, "f1");
        var presses = $"{links.Find(server.Admin, id, "f1")}/presses";
        using var phone = server.Client(token: null);

        await phone.PostAsJsonAsync(
            presses,
            new
            {
                id = "a",
                kind = "position",
                lat = 34.741,
                lon = 113.631,
                batteryPercent = 55,
            }
        );
        var far = await phone.PostAsJsonAsync(
            presses,
            new
            {
                id = "b",
                kind = "position",
                lat = 43.741,
                lon = 113.631,
            }
        );

        Assert.Equal(HttpStatusCode.BadRequest, far.StatusCode);
        Assert.Equal((34.741, 55), await RealAsync());
    }

    [Theory]
    [InlineData("dock", 8, 12)]
    [InlineData(null, 169, 169)]
    public async Task Positions_by_the_events_route_confirm_sites_and_are_thinned_if_they_name_a_source(
        string? source,
        int least,
        int most
    )
    {
        var points = SimulatorFlights
            .Read(SimulatorFlights.Tlog("f1-s2"))[0]
            .Points.Where((_, index) => index % 4 == 0);
        var positions = points.Select(point => new DronePosition("f1", point.Position)
        {
            Minute = (point.Second - SimulatorFlights.Start.ToUnixTimeSeconds()) / 60,
            HeightMetres = point.HeightMetres,
            Source = source,
        });

        var answer = await planner.PostAsync(
            $"{Api}/events",
            new StringContent(EventsFile.Write(positions, Coordinates.Wgs84))
        );

        var events = Mission.RunningLog().Events;
        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        Assert.Equal(["4", "13"], events.OfType<SiteSeen>().Select(seen => seen.Site));
        Assert.Equal(source is null ? 0 : 2, events.OfType<GroundEvent>().Count());
        Assert.InRange(events.OfType<DronePosition>().Count(), least, most);
    }

    [Fact]
    public async Task A_position_that_is_withdrawn_leaves_the_map()
    {
        await planner.PostAsJsonAsync(
            $"{Api}/events",
            new[]
            {
                new
                {
                    type = "position",
                    drone = "f1",
                    lat = 34.741,
                    lon = 113.631,
                    batteryPercent = 9,
                },
            }
        );
        Assert.Equal((34.741, 9), await RealAsync());

        await planner.DeleteAsync($"{Api}/events/{Mission.Reports[0].Id}");

        Assert.Null((await planner.GetFromJsonAsync<JsonNode>(Api))!["drones"]![0]!["real"]);
    }

    [Fact]
    public async Task A_replan_starts_from_the_last_position_heard_and_not_the_last_one_stored()
    {
        var live = server.Get<LiveTracks>().Follow(Mission);
        var last = new Position(113.635, 34.741);
        live.Hear(
            "f1",
            new Sighting(1, new Position(113.631, 34.741))
            {
                Minute = live.Minute,
                IsFlying = true,
                BatteryPercent = 90,
            },
            "mavlink"
        );
        live.Hear(
            "f1",
            new Sighting(21, last)
            {
                Minute = live.Minute,
                IsFlying = true,
                BatteryPercent = 88,
            },
            "mavlink"
        );

        await server.Get<ReplanService>().ReplanNowAsync(server.Admin, id);

        Assert.Equal(last, Mission.RunningLog().Events.OfType<DronePosition>().Last().Position);
    }

    [Fact]
    public async Task The_listener_is_off_until_told_is_on_loopback_and_refuses_a_bad_address()
    {
        var listener = server.Get<MavlinkListener>();
        Assert.Null((await planner.GetFromJsonAsync<JsonNode>($"{Api}/mavlink"))!["listening"]);
        Assert.Throws<BadInputException>(() => listener.Start("127.0.0.1"));

        listener.Start("0");

        Assert.Equal(IPAddress.Loopback, listener.Address!.Address);
    }

    private async Task<int> UploadAsync(string name)
    {
        var answer = await planner.PostAsync(
            $"{Api}/tracks",
            new ByteArrayContent(SimulatorFlights.TlogFrom(start, name))
        );
        Assert.True(answer.IsSuccessStatusCode, await answer.Content.ReadAsStringAsync());
        return (int)(await answer.Content.ReadFromJsonAsync<JsonNode>())!["added"]!;
    }

    private async Task<(double Lat, double Battery)> RealAsync()
    {
        var real = (await planner.GetFromJsonAsync<JsonNode>(Api))!["drones"]![0]!["real"]!;
        return ((double)real["lat"]!, (double)real["batteryPercent"]!);
    }
}
