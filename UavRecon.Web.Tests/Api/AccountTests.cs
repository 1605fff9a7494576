using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UavRecon.Web.Hosting;
using UavRecon.Web.Sharing;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

public class AccountTests
{
    private const string Password = "correct horse battery";

    [Fact]
    public async Task The_setup_link_works_once_and_a_sign_in_survives_a_restart()
    {
        await using var server = await Server.StartAsync();
        var (browser, link) = (server.Client(token: null), server.SetupLink!);
        Assert.Equal(
            Links.Workspace(server.SampleId),
            (await PostFormAsync(browser, link, "Ada", Password)).Headers.Location?.OriginalString
        );
        Assert.Contains(
            "has been used",
            await (await PostFormAsync(server.Client(token: null), link, "Eve", Password)).Content.ReadAsStringAsync()
        );

        await server.StopAsync();
        await server.ResumeAsync();
        Assert.Null(server.SetupLink);
        Assert.Equal(HttpStatusCode.OK, (await browser.GetAsync("/admin")).StatusCode);
        Assert.Equal(["Ada"], server.Accounts().List(server.Admin).Select(account => account.UserName));
    }

    [Fact]
    public async Task Five_wrong_passwords_lock_an_account_and_the_data_folder_recovers_it()
    {
        await using var server = await Server.StartAsync();
        server.Accounts().Add(server.Admin, "Ada", Password, Role.Viewer);
        var (before, browser) = (server.Client(token: null), server.Client(token: null));
        await PostFormAsync(before, "/signin", "ada", Password);
        for (var attempt = 0; attempt < 5; attempt++)
        {
            await PostFormAsync(browser, "/signin", "Ada", "guess");
        }

        Assert.Contains(
            "Too many wrong passwords",
            await (await PostFormAsync(browser, "/signin", "Ada", Password)).Content.ReadAsStringAsync()
        );
        await PostFormAsync(
            browser,
            (await Scratch.RunAsync("admin", "recover", "--data", server.Folder)).Output.Trim(),
            "Ada",
            "a new long password"
        );
        Assert.Equal(
            (HttpStatusCode.OK, HttpStatusCode.Unauthorized),
            ((await browser.GetAsync("/admin")).StatusCode, (await before.GetAsync("/api/scenarios")).StatusCode)
        );
        Assert.Equal(
            Text.LastAdmin,
            Attempt.FaultOf(() => server.Accounts().Remove(server.Admin, server.Accounts().List(server.Admin)[0].Id))
        );
    }

    [Theory]
    [InlineData("/admin?x=1", "/admin?x=1")]
    [InlineData("//other.invalid", "/")]
    [InlineData("/\\other.invalid", "/")]
    [InlineData("/\t/other.invalid", "/")]
    [InlineData("https://other.invalid", "/")]
    public async Task Redirects_stay_on_this_server(string asked, string given)
    {
        await using var server = await Server.StartAsync();
        server.Accounts().Add(server.Admin, "Ada", Password, Role.Viewer);
        var query = $"returnUrl={Uri.EscapeDataString(asked)}";
        Assert.Equal(
            given,
            (await PostFormAsync(server.Client(token: null), $"/signin?{query}", "Ada", Password))
                .Headers
                .Location
                ?.OriginalString
        );
        Assert.Equal(
            given,
            (await server.Client(token: null).GetAsync($"/language?{query}")).Headers.Location?.OriginalString
        );
    }

    [Fact]
    public async Task Forged_posts_are_refused_and_scripts_are_limited_to_this_server()
    {
        await using var server = await Server.StartAsync();
        server.Accounts().Add(server.Admin, "Ada", Password, Role.Planner);
        var browser = server.Client(token: null);
        var bare = await browser.PostAsync(
            "/signin",
            new FormUrlEncodedContent([new("_handler", "signin"), new("name", "Ada"), new("password", Password)])
        );
        await PostFormAsync(browser, "/signin", "Ada", Password);
        browser.DefaultRequestHeaders.Add("Origin", "http://127.0.0.1:1");
        var foreign = await browser.PostAsync($"/api/scenarios/{server.SampleId}/runs", null);

        Assert.Equal((HttpStatusCode.BadRequest, HttpStatusCode.Forbidden), (bare.StatusCode, foreign.StatusCode));
        Assert.StartsWith("default-src 'self';", foreign.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_hub_connection_is_dropped_when_its_link_is_revoked_or_runs_out(bool revoked)
    {
        await using var server = await Server.StartAsync();
        var secret = server
            .Get<KeyService>()
            .CreateShareLink(server.Admin, server.SampleId, "Wall", Role.Viewer, TimeSpan.FromDays(1));
        await using var hub = server.Hub(null, await AccessMatrixTests.CookieAsync(server, secret));
        await hub.StartAsync();
        var id = server.CallerOf(KeyKind.ShareLink, secret).KeyId!;
        if (revoked)
        {
            server.Get<KeyService>().Revoke(server.Admin, id);
        }
        else
        {
            server
                .Get<Database>()
                .Write(store =>
                    store
                        .Keys.Where(key => key.Id == id)
                        .ExecuteUpdate(key => key.SetProperty(row => row.ExpiresAt, DateTime.UtcNow))
                );
        }

        await Server.UntilAsync(() => hub.State == HubConnectionState.Disconnected);
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await server.Client(token: null).GetAsync($"/share/{secret}")).StatusCode
        );
    }

    [Fact]
    public async Task A_token_from_the_command_line_works_at_once_and_is_stored_only_as_a_hash()
    {
        await using var server = await Server.StartAsync();
        var token = (
            await Scratch.RunAsync("token", "create", "--role", "viewer", "--data", server.Folder)
        ).Output.Trim();
        Assert.Contains(server.SampleId, await server.Client(token).GetStringAsync("/api/scenarios"));
        Assert.All(Directory.GetFiles(server.Folder, "uavrecon.db*"), file =>
        {
            using var reader = new StreamReader(
                new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
                System.Text.Encoding.Latin1
            );
            Assert.DoesNotContain(token, reader.ReadToEnd());
        });
    }

    [Theory]
    [InlineData("UPDATE Log SET Who = 'someone else'")]
    [InlineData("DELETE FROM Log")]
    [InlineData("UPDATE Plans SET MakespanMinutes = 1")]
    public async Task The_store_itself_refuses_to_alter_the_log_or_a_plan(string sql)
    {
        await using var server = await Server.StartAsync();
        server.StorePlan(server.SampleId, Cases.Table4);
        Assert.Contains(
            "never change",
            Assert
                .Throws<SqliteException>(() => server.Get<Database>().Write(store => store.Database.ExecuteSqlRaw(sql)))
                .Message
        );
    }

    [Theory]
    [InlineData("http://127.0.0.1:5080", false)]
    [InlineData("http://[::1]:5080", false)]
    [InlineData("http://localhost:5080", false)]
    [InlineData("https://0.0.0.0:5443", false)]
    [InlineData("http://0.0.0.0:5080", true)]
    [InlineData("http://[::]:5080", true)]
    public void Plain_http_beyond_loopback_is_warned_of(string url, bool warned) =>
        Assert.Equal(warned, Dashboard.IsPlainHttpBeyondLoopback(url));

    private static async Task<HttpResponseMessage> PostFormAsync(
        HttpClient browser,
        string address,
        string name,
        string password
    )
    {
        var hidden = Regex
            .Matches(await browser.GetStringAsync(address), "type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]+)\"")
            .Select(field => KeyValuePair.Create(field.Groups[1].Value, field.Groups[2].Value));
        return await browser.PostAsync(
            address,
            new FormUrlEncodedContent([.. hidden, new("name", name), new("password", password)])
        );
    }
}
