using System.Net;
using System.Text;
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
        var browser = server.Client(token: null);
        var link = server.SetupLink!;

        var firstUse = await PostFormAsync(browser, link, "Ada", Password);
        Assert.Equal(Links.Workspace(server.SampleId), RedirectOf(firstUse));
        var secondUse = await PostFormAsync(server.Client(token: null), link, "Eve", Password);
        Assert.Contains("has been used", await secondUse.Content.ReadAsStringAsync());

        await server.StopAsync();
        await server.ResumeAsync();
        Assert.Null(server.SetupLink);
        var adminPage = await browser.GetAsync("/admin");
        Assert.Equal(HttpStatusCode.OK, adminPage.StatusCode);
        Assert.Equal(["Ada"], server.Accounts().List(server.Admin).Select(account => account.UserName));
    }

    [Fact]
    public async Task Five_wrong_passwords_lock_an_account_and_the_data_folder_recovers_it()
    {
        await using var server = await Server.StartAsync();
        var accounts = server.Accounts();
        accounts.Add(server.Admin, "Ada", Password, Role.Viewer);
        var earlierBrowser = server.Client(token: null);
        await PostFormAsync(earlierBrowser, "/signin", "ada", Password);

        var browser = server.Client(token: null);
        for (var attempt = 0; attempt < 5; attempt++)
        {
            await PostFormAsync(browser, "/signin", "Ada", "guess");
        }

        var locked = await PostFormAsync(browser, "/signin", "Ada", Password);
        Assert.Contains("Too many wrong passwords", await locked.Content.ReadAsStringAsync());

        var recovery = await Scratch.RunAsync("admin", "recover", "--data", server.Folder);
        await PostFormAsync(browser, recovery.Output.Trim(), "Ada", "a new long password");
        var withNewPassword = await browser.GetAsync("/admin");
        var withOldPassword = await earlierBrowser.GetAsync("/api/scenarios");
        Assert.Equal(HttpStatusCode.OK, withNewPassword.StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, withOldPassword.StatusCode);

        var onlyAdmin = accounts.List(server.Admin)[0];
        Assert.Equal(Text.LastAdmin, Attempt.FaultOf(() => accounts.Remove(server.Admin, onlyAdmin.Id)));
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

        var signIn = await PostFormAsync(server.Client(token: null), $"/signin?{query}", "Ada", Password);
        var languageSwitch = await server.Client(token: null).GetAsync($"/language?{query}");

        Assert.Equal(given, RedirectOf(signIn));
        Assert.Equal(given, RedirectOf(languageSwitch));
    }

    [Fact]
    public async Task Forged_posts_are_refused_and_scripts_are_limited_to_this_server()
    {
        await using var server = await Server.StartAsync();
        server.Accounts().Add(server.Admin, "Ada", Password, Role.Planner);
        var browser = server.Client(token: null);

        var form = new FormUrlEncodedContent([
            new("_handler", "signin"),
            new("name", "Ada"),
            new("password", Password),
        ]);
        var withoutAntiforgeryToken = await browser.PostAsync("/signin", form);
        Assert.Equal(HttpStatusCode.BadRequest, withoutAntiforgeryToken.StatusCode);

        await PostFormAsync(browser, "/signin", "Ada", Password);
        browser.DefaultRequestHeaders.Add("Origin", "http://127.0.0.1:1");
        var fromOtherOrigin = await browser.PostAsync($"/api/scenarios/{server.SampleId}/runs", null);
        Assert.Equal(HttpStatusCode.Forbidden, fromOtherOrigin.StatusCode);
        Assert.StartsWith("default-src 'self';", fromOtherOrigin.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_hub_connection_is_dropped_when_its_link_is_revoked_or_runs_out(bool revoked)
    {
        await using var server = await Server.StartAsync();
        var keys = server.Get<KeyService>();
        var secret = keys.CreateShareLink(server.Admin, server.SampleId, "Wall", Role.Viewer, TimeSpan.FromDays(1));
        var cookie = await AccessMatrixTests.CookieAsync(server, secret);
        await using var hub = server.Hub(token: null, cookie);
        await hub.StartAsync();

        var keyId = server.CallerOf(KeyKind.ShareLink, secret).KeyId!;
        if (revoked)
        {
            keys.Revoke(server.Admin, keyId);
        }
        else
        {
            ExpireNow(server.Get<Database>(), keyId);
        }

        await Server.UntilAsync(() => hub.State == HubConnectionState.Disconnected);
        var link = await server.Client(token: null).GetAsync($"/share/{secret}");
        Assert.Equal(HttpStatusCode.Unauthorized, link.StatusCode);
    }

    [Fact]
    public async Task A_token_from_the_command_line_works_at_once_and_is_stored_only_as_a_hash()
    {
        await using var server = await Server.StartAsync();
        var command = await Scratch.RunAsync("token", "create", "--role", "viewer", "--data", server.Folder);
        var token = command.Output.Trim();

        Assert.Contains(server.SampleId, await server.Client(token).GetStringAsync("/api/scenarios"));
        var storeFiles = Directory.GetFiles(server.Folder, "uavrecon.db*");
        Assert.All(storeFiles, file => Assert.DoesNotContain(token, ReadWhileInUse(file)));
    }

    [Theory]
    [InlineData("UPDATE Log SET Who = 'someone else'")]
    [InlineData("DELETE FROM Log")]
    [InlineData("UPDATE Plans SET MakespanMinutes = 1")]
    public async Task The_store_itself_refuses_to_alter_the_log_or_a_plan(string sql)
    {
        await using var server = await Server.StartAsync();
        server.StorePlan(server.SampleId, Cases.Table4);
        var database = server.Get<Database>();

        var refusal = Assert.Throws<SqliteException>(() => database.Write(store => store.Database.ExecuteSqlRaw(sql)));
        Assert.Contains("never change", refusal.Message);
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

    private static string? RedirectOf(HttpResponseMessage response) => response.Headers.Location?.OriginalString;

    /// <summary>Behind the services' backs, so that no call announces it.</summary>
    private static void ExpireNow(Database database, string keyId) =>
        database.Write(store =>
        {
            var key = store.Keys.Where(row => row.Id == keyId);
            key.ExecuteUpdate(update => update.SetProperty(row => row.ExpiresAt, DateTime.UtcNow));
        });

    private static string ReadWhileInUse(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var reader = new StreamReader(file, Encoding.Latin1);
        return reader.ReadToEnd();
    }

    /// <summary>As a browser would: it loads the form first, and sends its hidden fields back.</summary>
    private static async Task<HttpResponseMessage> PostFormAsync(
        HttpClient browser,
        string address,
        string name,
        string password
    )
    {
        var page = await browser.GetStringAsync(address);
        var hiddenInputs = Regex.Matches(page, "type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]+)\"");
        var hidden = hiddenInputs.Select(input => KeyValuePair.Create(input.Groups[1].Value, input.Groups[2].Value));
        var form = new FormUrlEncodedContent([.. hidden, new("name", name), new("password", password)]);
        return await browser.PostAsync(address, form);
    }
}
