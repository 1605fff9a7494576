using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

/// <summary>The sample at minute 20 of the paper's plan.</summary>
public sealed class PhotoApiTests : IAsyncLifetime
{
    private Server server = default!;
    private PilotMission mission = default!;
    private HttpClient planner = default!;

    private string Photos => Links.PhotoFiles(server.SampleId);

    private string Report => $"/api/scenarios/{server.SampleId}/mission/report";

    private Album Album => server.Get<PhotoService>().Open(server.Admin, server.SampleId);

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        mission = new PilotMission(server);
        mission.Start(minutesAgo: 20);
        planner = server.Client(Role.Planner);
    }

    public async ValueTask DisposeAsync()
    {
        planner.Dispose();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task Originals_are_kept_once_and_unchanged_and_only_pictures_are_kept()
    {
        var bytes = Over("8").ToBytes();
        var added = await SendAsync(bytes, "?name=../x.html", HttpStatusCode.Created);
        var again = await SendAsync(bytes, "?name=copy.jpg", HttpStatusCode.OK);
        var check = await planner.PostAsync(
            $"{Photos}/check?sha256={Convert.ToHexString(SHA256.HashData(bytes))}",
            null
        );
        var page = await SendAsync("<html><script></script>"u8.ToArray(), "?name=a.jpg", HttpStatusCode.BadRequest);
        await SendAsync(bytes[..100], "", HttpStatusCode.BadRequest);
        await SendAsync(bytes, "?site=nowhere", HttpStatusCode.BadRequest);

        Assert.Equal(("8", $"{added["id"]}", true), ($"{added["site"]}", $"{again["id"]}", (bool)again["duplicate"]!));
        Assert.Contains("true", await check.Content.ReadAsStringAsync());
        Assert.Contains("no JPEG or PNG", $"{page["detail"]}");
        Assert.Equal(bytes, File.ReadAllBytes(Assert.Single(StoredFiles(server.Folder))));

        var served = await server.Client(Role.Viewer).GetAsync($"{Photos}/{added["id"]}");
        Assert.Equal(bytes, await served.Content.ReadAsByteArrayAsync());
        Assert.Equal("image/jpeg", served.Content.Headers.ContentType!.MediaType);
        Assert.Equal("x.html.jpg", served.Content.Headers.ContentDisposition!.FileName);
        Assert.Equal(MadeUpPhoto.Thumbnail, await planner.GetByteArrayAsync($"{Photos}/{added["id"]}/thumbnail"));
        var elsewhere = await planner.GetAsync($"{Links.PhotoFiles(server.Add(new Scenario()))}/{added["id"]}");
        Assert.Equal(HttpStatusCode.NotFound, elsewhere.StatusCode);
    }

    [Fact]
    public async Task Pictures_stop_before_the_disk_is_full_and_reports_go_on()
    {
        await server.StopAsync();
        File.WriteAllText(
            Path.Combine(server.Folder, "settings.json"),
            """{"Photos": {"KeepFreeMegabytes": 4000000000}}"""
        );
        await server.ResumeAsync();

        var refusal = await SendAsync(Over("8").ToBytes(), "", HttpStatusCode.InsufficientStorage);
        mission.Report(new SiteSeen("8"));

        Assert.Contains("nearly full", $"{refusal["detail"]}");
        Assert.Empty(StoredFiles(server.Folder));
        Assert.Single(mission.Events);
    }

    [Fact]
    public async Task A_backup_brings_the_pictures_back_and_one_without_them_is_mended_by_sending_again()
    {
        var bytes = Over("8").ToBytes();
        var id = (await SendAsync(bytes))["id"];
        using var scratch = new Scratch();
        await Scratch.RunAsync("backup", scratch.PathOf("all.zip"), "--data", server.Folder);
        await Scratch.RunAsync("backup", scratch.PathOf("small.zip"), "--data", server.Folder, "--no-photos");

        await using var whole = await Server.StartAsync(folder => Backups.Restore(scratch.PathOf("all.zip"), folder));
        await using var bare = await Server.StartAsync(folder => Backups.Restore(scratch.PathOf("small.zip"), folder));

        Assert.Equal(bytes, await whole.Client(Role.Viewer).GetByteArrayAsync($"{Photos}/{id}"));
        using var client = bare.Client(Role.Planner);
        Assert.Equal(HttpStatusCode.Gone, (await client.GetAsync($"{Photos}/{id}")).StatusCode);
        await client.PostAsync(Photos, new ByteArrayContent(bytes));
        Assert.Equal(bytes, await client.GetByteArrayAsync($"{Photos}/{id}"));
    }

    [Fact]
    public async Task A_pilot_sends_pictures_and_names_only_their_own_sites()
    {
        var link = mission.MakeLink();
        using var phone = server.Client(token: null);

        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync("?site=23"));
        Assert.Equal(HttpStatusCode.Created, await PostAsync("?site=9"));
        mission.Revoke();
        Assert.Equal(HttpStatusCode.Gone, await PostAsync(""));
        Assert.Equal("9", Assert.Single(Album.Photos).Row.Site);

        async Task<HttpStatusCode> PostAsync(string query) =>
            (await phone.PostAsync($"{link}/photos{query}", new ByteArrayContent(MadeUpPhoto.SmallPixels))).StatusCode;
    }

    [Fact]
    public async Task The_queue_is_most_urgent_first_and_keeps_a_site_until_every_picture_is_reviewed()
    {
        var sites = server.Scenario(server.SampleId).Sites.OrderBy(site => site.Priority).ToList();
        var (least, most) = (sites[0].Id, sites[^1].Id);
        var photos = server.Get<PhotoService>();
        await SendAsync(Over(least).ToBytes());
        var first = $"{(await SendAsync(Over(most).ToBytes()))["id"]}";
        var stray = $"{(await SendAsync(MadeUpPhoto.SmallPixels))["id"]}";
        Assert.Equal([most, least], Queue());
        Assert.Equal(stray, Assert.Single(Album.Unplaced).Id);

        // A picture joins the site while its reviewer is typing.
        (await planner.PutAsync($"{Photos}/{stray}/site?site={most}", null)).EnsureSuccessStatusCode();
        photos.Review(server.Admin, server.SampleId, new PhotoReview(new Finding(most), [first]));
        Assert.Equal([most, least], Queue());
        Assert.NotEqual(SiteState.Confirmed, Album.Find(most)!.State);

        await ReviewAsync(
            "?seen=true",
            new
            {
                type = "finding",
                site = most,
                peopleFound = 2,
            }
        );
        Assert.Equal([least], Queue());
        Assert.Equal(SiteState.Confirmed, Album.Find(most)!.State);

        server.Get<ReportService>().Withdraw(server.Admin, server.SampleId, mission.Now.Reports[^1].Id);
        Assert.Equal([most, least], Queue());

        IEnumerable<string> Queue() => Album.Queue.Select(subject => subject.Id);
    }

    [Fact]
    public async Task A_picture_finds_a_site_that_is_reported_after_it()
    {
        var site = Cases.Site("new", 20, 20);
        await SendAsync(MadeUpPhoto.Near(server.Scenario(server.SampleId), site.Position).ToBytes());
        mission.Report(new SiteAdded(site));

        Assert.Equal(1, server.Get<PhotoService>().MatchAgain(server.Admin, server.SampleId));
        Assert.Single(Album.Of("new"));
    }

    [Fact]
    public async Task The_report_keeps_confirmed_apart_from_due_for_any_moment_and_after_the_end()
    {
        var photo = $"{(await SendAsync(Over("8").ToBytes()))["id"]}";
        mission.Report(new SiteSeen("8") { Minute = 10 });
        await ReviewAsync(
            "",
            new
            {
                type = "finding",
                site = "8",
                peopleFound = 3,
                note = "=1+1 <b>",
                photo,
            }
        );
        mission.End();

        var now = await SitesOnMapAsync("");
        var earlier = await SitesOnMapAsync("&minute=9");
        Assert.Equal(["confirmed", "3", "#e31a1c"], Of(now["8"], "state", "peopleFound", "marker-color"));
        Assert.Equal(["due", "", "Site 9 (Waiting for word)"], Of(now["9"], "state", "confirmedMinute", "title"));
        Assert.Equal(["due", "", "#ffb000"], Of(earlier["8"], "state", "peopleFound", "marker-color"));
        Assert.Equal(HttpStatusCode.BadRequest, (await planner.GetAsync($"{Report}?format=kmz&minute=99")).StatusCode);

        using var workbook = new XLWorkbook(await FileAsync("xlsx"));
        Assert.Equal(["Confirmed as seen", "1"], workbook.Worksheet("Summary").Row(2).Cells(1, 2).Select(TextOf));
        Assert.Contains("=1+1 <b>", workbook.Worksheet("Findings").Row(2).Cells().Select(TextOf));
        Assert.Contains("Pictures added: 1.", workbook.Worksheet("Log").Cells().Select(TextOf));

        using var kmz = new ZipArchive(await FileAsync("kmz"));
        var descriptions = XDocument
            .Load(kmz.Entries[0].Open())
            .Descendants()
            .Where(each => each.Name.LocalName == "description");
        Assert.Contains("=1+1 &lt;b&gt;", descriptions.First().Value);
        Assert.Contains("<img src=\"files/1.jpg\">", descriptions.First().Value);
        Assert.Equal(MadeUpPhoto.Thumbnail.Length, kmz.GetEntry("files/1.jpg")!.Length);

        static IEnumerable<string> Of(JsonNode site, params string[] names) => names.Select(name => $"{site[name]}");

        static string TextOf(IXLCell cell) => cell.GetString();
    }

    [Fact]
    public async Task A_finding_in_a_survey_lies_where_its_picture_looks_and_covers_only_that_picture()
    {
        var field = new Survey("field", 1) { Polygon = Cases.Box("", 20, 20, 21, 21).Polygon, LaneMetres = 100 };
        mission.Report(new SurveyAdded(field));
        var fromSouth = MadeUpPhoto.Near(server.Scenario(server.SampleId), new Position(20.5, 20.5), north: -60);
        var photo = await SendAsync((fromSouth with { Pitch = -45 }).ToBytes());
        await SendAsync(fromSouth.ToBytes());

        await ReviewAsync(
            "",
            new
            {
                type = "finding",
                survey = "field",
                peopleFound = 4,
                photo = $"{photo["id"]}",
            }
        );

        Assert.Equal(("field", ""), ($"{photo["survey"]}", $"{photo["site"]}"));
        Assert.Equal(new Position(20.5, 20.5), Assert.Single(Album.State.SpotsIn("field")).Position);
        Assert.Single(Album.Of(field.StopId), each => !each.IsReviewed);
        var map = await planner.GetStringAsync($"{Report}?format=geojson");
        Assert.Contains("Survey field (Findings, 4 found)", map);
        Assert.Contains("In no plan: 100%", map);

        using var workbook = new XLWorkbook(await FileAsync("xlsx"));
        var summary = workbook.Worksheet("Summary").Cells().Select(cell => cell.GetString());
        Assert.Contains("Surveys with ground that no plan will cover: 1.", summary);
    }

    [Fact]
    public async Task A_finding_takes_no_position_from_a_picture_that_was_put_in_a_survey_far_away()
    {
        var field = new Survey("field", 1) { Polygon = Cases.Box("", 20, 20, 21, 21).Polygon, LaneMetres = 100 };
        mission.Report(new SurveyAdded(field));
        var farOff = MadeUpPhoto.Near(server.Scenario(server.SampleId), new Position(25, 20.5));
        var photo = await SendAsync(farOff.ToBytes(), "?site=survey:field");

        await ReviewAsync(
            "",
            new
            {
                type = "finding",
                survey = "field",
                peopleFound = 4,
                photo = $"{photo["id"]}",
            }
        );

        Assert.Null(Assert.Single(Album.State.SpotsIn("field")).Position);
    }

    private static string[] StoredFiles(string folder) =>
        Directory.GetFiles(Path.Combine(folder, PhotoStore.FolderName), "*", SearchOption.AllDirectories);

    private MadeUpPhoto Over(string siteId)
    {
        var scenario = server.Scenario(server.SampleId);
        return MadeUpPhoto.Near(scenario, scenario.Sites.Single(site => site.Id == siteId).Position);
    }

    private async Task<JsonNode> SendAsync(
        byte[] bytes,
        string query = "",
        HttpStatusCode status = HttpStatusCode.Created
    )
    {
        var response = await planner.PostAsync(Photos + query, new ByteArrayContent(bytes));
        Assert.Equal(status, response.StatusCode);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }

    private async Task ReviewAsync(string query, object finding)
    {
        var response = await server
            .Client(Role.Reviewer)
            .PostAsJsonAsync($"{Photos}/reviews{query}", new[] { finding });
        response.EnsureSuccessStatusCode();
    }

    private async Task<MemoryStream> FileAsync(string format) =>
        new(await planner.GetByteArrayAsync($"{Report}?format={format}"));

    private async Task<Dictionary<string, JsonNode>> SitesOnMapAsync(string query)
    {
        var map = JsonNode.Parse(await planner.GetStringAsync($"{Report}?format=geojson{query}"))!;
        var marks = map["features"]!.AsArray().Select(feature => feature!["properties"]!);
        return marks.Where(mark => $"{mark["kind"]}" == "site").ToDictionary(mark => $"{mark["id"]}");
    }
}
