using System.Net;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

public class RevisionTests
{
    [Fact]
    public async Task Small_edits_take_little_room_and_every_revision_opens_after_a_restart()
    {
        await using var server = await Server.StartAsync();
        List<Scenario> saved = [ScenarioGenerator.Grow(Samples.Zhengzhou, 200, 1)];
        var id = server.Add(saved[0]);
        var rng = new Rng(1);
        while (saved.Count < 110)
        {
            var edited = RandomEdit(saved[^1], rng, turn: saved.Count);
            saved.Add(server.Get<ScenarioService>().Save(server.Admin, id, saved[^1], edited).Scenario);
        }

        await server.StopAsync();
        await server.ResumeAsync();

        foreach (var (index, scenario) in saved.Index())
        {
            Assert.Equal(ScenarioFile.Write(scenario), ScenarioFile.Write(server.Get<Revisions>().Get(id, index + 1)));
        }

        var rows = server.Get<Database>().Read(store => store.Revisions.Where(row => row.ScenarioId == id).ToList());
        Assert.InRange(rows.Sum(row => row.File.Length), 0, 6 * rows[0].File.Length);
        Assert.Throws<RefusedException>(() => server.Get<Revisions>().Get(id, 111));
        Assert.Throws<RefusedException>(() => server.Get<Revisions>().Get(id, 0));
    }

    [Fact]
    public async Task An_edit_that_changes_nothing_makes_no_revision_and_no_log_entry()
    {
        await using var server = await Server.StartAsync();
        var seen = server.Scenario(server.SampleId);

        var saved = server
            .Get<ScenarioService>()
            .Save(server.Admin, server.SampleId, seen, seen.Replace(seen.Sites[3]));

        Assert.Equal(1, saved.Row.Revision);
        Assert.False(server.Get<Database>().Read(store => store.Log.Any(entry => entry.Action == LogAction.Edited)));
    }

    [Fact]
    public async Task If_Match_saves_only_over_the_revision_that_was_read_while_revision_merges()
    {
        await using var server = await Server.StartAsync();
        using var client = server.Client(Role.Planner);
        var address = $"/api/scenarios/{server.SampleId}";
        var read = await client.GetAsync(address);
        var tag = read.Headers.ETag!.Tag;
        var seen = ScenarioFile.Parse(await read.Content.ReadAsStringAsync());

        var first = await PutAsync(seen with { Name = "First" }, ifMatch: tag);
        var stale = await PutAsync(seen with { ReservePercent = 10 }, ifMatch: tag);
        var merged = await PutAsync(seen with { ReservePercent = 15 }, query: "?revision=1");

        Assert.Equal(("\"1\"", "\"2\""), (tag, first.Headers.ETag!.Tag));
        Assert.Equal(HttpStatusCode.PreconditionFailed, stale.StatusCode);
        Assert.Contains("now at revision 2", await stale.Content.ReadAsStringAsync());
        Assert.Null(merged.Headers.ETag);
        Assert.Equal(
            ("First", 15),
            (server.Scenario(server.SampleId).Name, server.Scenario(server.SampleId).ReservePercent)
        );
        Assert.Equal(HttpStatusCode.BadRequest, (await PutAsync(seen)).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await PutAsync(seen, ifMatch: "3")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await PutAsync(seen, ifMatch: "\"9\", W/\"3\"")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await PutAsync(seen, ifMatch: "*")).StatusCode);
        client.DefaultRequestHeaders.Add("If-None-Match", "\"4\"");
        Assert.Equal(HttpStatusCode.NotModified, (await client.GetAsync(address)).StatusCode);

        Task<HttpResponseMessage> PutAsync(Scenario scenario, string? ifMatch = null, string query = "")
        {
            var request = new HttpRequestMessage(HttpMethod.Put, address + query)
            {
                Content = new StringContent(ScenarioFile.Write(scenario)),
            };
            if (ifMatch is not null)
            {
                request.Headers.TryAddWithoutValidation("If-Match", ifMatch);
            }

            return client.SendAsync(request);
        }
    }

    private static Scenario RandomEdit(Scenario scenario, Rng rng, int turn)
    {
        var site = scenario.Sites[rng.Next(scenario.Sites.Count)];
        if (turn == 50)
        {
            return scenario with { Sites = [.. scenario.Sites.Select(each => each with { BaseMinutes = 7 })] };
        }

        return rng.Next(4) switch
        {
            0 => scenario.Remove(site),
            1 => scenario with { Sites = [.. scenario.Sites, site with { Id = $"new {turn}" }] },
            2 => scenario.Replace(site with { Name = $"屋顶 {turn}" }),
            _ => scenario.Replace(site with { TrappedPeople = site.TrappedPeople + 1 }),
        };
    }
}
