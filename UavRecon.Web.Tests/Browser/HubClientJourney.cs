using System.Net;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Tests.Browser;

/// <summary>Another system's page, with SignalR's own browser client and only a token.</summary>
public class HubClientJourney : BrowserTest
{
    private const string Watch = """
        async ({ token, runId }) => {
          const options = { accessTokenFactory: () => token, transport: signalR.HttpTransportType.WebSockets };
          const hub = new signalR.HubConnectionBuilder().withUrl('/hubs/runs', options).build();
          await hub.start();
          let status;
          return new Promise((resolve, error) => hub.stream('Watch', runId).subscribe({
            next: update => status = update.status, complete: () => resolve(status), error,
          }));
        }
        """;

    [Fact]
    public async Task A_token_in_the_query_opens_the_hub_and_nothing_else_and_is_never_logged()
    {
        var token = Server.Token(Role.Viewer);
        var runId = Server.StartRun(Server.SampleId, new RunRequest { Iterations = 10 });
        await Server.FinishAsync(runId);
        await Server.StopAsync();
        var talkative = ("Logging__LogLevel__Microsoft.AspNetCore", "Trace");
        using var server = await ServerProcess.StartAsync(Server.Folder, launcher: null, talkative);
        var page = await OpenAsync($"{server.Address}/healthz");
        var client = "wwwroot-assets/node_modules/@microsoft/signalr/dist/browser/signalr.min.js";
        await page.EvaluateAsync($"() => {{ {File.ReadAllText(Path.Combine(Scratch.Repository, client))}\n }}");
        var socketAddress = "";
        page.WebSocket += (_, socket) => socketAddress = socket.Url;

        var status = await page.EvaluateAsync<string>(Watch, new { token, runId });

        Assert.Equal("finished", status);
        Assert.Contains($"access_token={token}", socketAddress);
        var elsewhere = await page.APIRequest.GetAsync($"{server.Address}/api/scenarios?access_token={token}");
        Assert.Equal((int)HttpStatusCode.Unauthorized, elsewhere.Status);
        Assert.Contains("/hubs/runs", server.Log);
        Assert.DoesNotContain(token, server.Log);
    }
}
