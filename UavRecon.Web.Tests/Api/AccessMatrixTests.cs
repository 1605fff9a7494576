using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using UavRecon.Engine.Studies;
using UavRecon.Web.Runs;
using UavRecon.Web.Sharing;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Api;

/// <summary>Walks every mapped endpoint and hub method as every kind of caller. A new one fails here until it has a rule.</summary>
public class AccessMatrixTests
{
    private enum Rule
    {
        /// <summary>No credentials needed.</summary>
        Open,

        /// <summary>Any credentials, a link to another scenario too. It shows nothing of this one.</summary>
        Known,
        Viewer,
        Planner,
        Admin,
    }

    private static readonly Dictionary<string, Rule> Rules = new()
    {
        ["/healthz"] = Rule.Open,
        ["/language"] = Rule.Open,
        ["/signin"] = Rule.Open,
        ["/setup"] = Rule.Open,
        ["/share/{secret}"] = Rule.Open,
        ["/"] = Rule.Known,
        ["/account"] = Rule.Known,
        ["/api/openapi.json"] = Rule.Known,
        ["/hubs/runs"] = Rule.Known,
        ["/hubs/runs/negotiate"] = Rule.Known,
        ["/_blazor"] = Rule.Known,
        ["/_blazor/negotiate"] = Rule.Known,
        ["/_blazor/disconnect"] = Rule.Known,
        ["/_blazor/initializers"] = Rule.Known,
        ["/_framework/opaque-redirect"] = Rule.Known,
        ["/admin"] = Rule.Admin,
        ["/scenarios/{ScenarioId}"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/runs/{RunId}"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/plans"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/plans/{PlanId}"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/plans/{PlanId}/brief"] = Rule.Viewer,
        ["GET /api/plans/{id}/export"] = Rule.Viewer,
        ["GET /maps/offline.pmtiles"] = Rule.Known,
        ["GET /maps/tiles/{z}/{x}/{y}"] = Rule.Known,
        ["/scenarios/{ScenarioId}/compare"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/mission"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/wall"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies/{StudyId}"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies/{StudyId}/points/{Number:int}"] = Rule.Viewer,
        ["GET /api/scenarios"] = Rule.Known,
        ["POST /api/scenarios"] = Rule.Planner,
        ["GET /api/scenarios/{id}"] = Rule.Viewer,
        ["PUT /api/scenarios/{id}"] = Rule.Planner,
        ["GET /api/scenarios/{id}/runs"] = Rule.Viewer,
        ["POST /api/scenarios/{id}/runs"] = Rule.Planner,
        ["GET /api/scenarios/{id}/plans"] = Rule.Viewer,
        ["GET /api/runs/{id}"] = Rule.Viewer,
        ["GET /api/runs/{id}/plan"] = Rule.Viewer,
        ["POST /api/runs/{id}/stop"] = Rule.Planner,
        ["GET /api/plans/{id}"] = Rule.Viewer,
        ["POST /api/plans/{id}/publish"] = Rule.Planner,
        ["POST /api/plans/{id}/replan"] = Rule.Planner,
        ["GET /api/studies/{id}/csv"] = Rule.Viewer,
        ["HUB Watch"] = Rule.Viewer,
    };

    [Fact]
    public async Task Every_endpoint_and_hub_method_keeps_its_rule_for_every_caller()
    {
        await using var server = await Server.StartAsync();
        var run = await server.FinishAsync(server.StartRun(server.SampleId, new RunRequest { Iterations = 100 }));
        var study = server
            .Get<StudyService>()
            .Start(server.Admin, server.SampleId, new StudyRequest(StudyKind.OneMore) { Iterations = 100 });
        var ids = new Dictionary<string, string>
        {
            ["scenarios"] = server.SampleId,
            ["runs"] = run.Id,
            ["plans"] = run.PlanId!,
            ["studies"] = study,
            ["share"] = Link(server, server.SampleId),
        };
        (string Name, string? Token, string? Cookie, Rule Reach)[] callers =
        [
            ("nobody", null, null, Rule.Open),
            ("a made-up token", "uav_guess", null, Rule.Open),
            ("a link used as a token", ids["share"], null, Rule.Open),
            (
                "a link to another scenario",
                null,
                await CookieAsync(server, Link(server, server.Add(new Scenario()))),
                Rule.Known
            ),
            ("a link to this scenario", null, await CookieAsync(server, ids["share"]), Rule.Viewer),
            ("viewer", server.Token(Role.Viewer), null, Rule.Viewer),
            ("reviewer", server.Token(Role.Reviewer), null, Rule.Viewer),
            ("planner", server.Token(Role.Planner), null, Rule.Planner),
            ("admin", server.Token(Role.Admin), null, Rule.Admin),
        ];

        var (wrong, used) = (new List<string>(), new HashSet<string>());
        foreach (var (method, pattern) in Endpoints(server))
        {
            var key = Rules.ContainsKey(pattern) ? pattern : $"{method} {pattern}";
            Assert.True(Rules.TryGetValue(key, out var rule), $"{key} has no rule.");
            used.Add(key);
            var path = Regex
                .Replace(pattern, @"(\w+)/\{[^}]+\}", match =>
                    $"{match.Groups[1]}/{ids.GetValueOrDefault(match.Groups[1].Value, "0")}"
                )
                .Replace("{x}/{y}", "0/0");
            foreach (var (name, token, cookie, reach) in callers)
            {
                var status =
                    method == "HUB"
                        ? await HubStatusAsync(server, pattern, run.Id, token, cookie)
                        : await StatusAsync(server, method, path, token, cookie);
                if (reach >= rule ? status is 401 or 403 or >= 500 : status != (reach == Rule.Open ? 401 : 403))
                {
                    wrong.Add($"{method} {pattern} answers {status} to {name}");
                }
            }
        }

        Assert.Equal("", string.Join('\n', wrong));
        Assert.Empty(Rules.Keys.Except(used));
    }

    internal static async Task<string> CookieAsync(Server server, string secret) =>
        (await server.Client(token: null).GetAsync($"/share/{secret}"))
            .Headers.GetValues("Set-Cookie")
            .Single()
            .Split(';')[0];

    private static string Link(Server server, string scenarioId) =>
        server
            .Get<KeyService>()
            .CreateShareLink(server.Admin, scenarioId, "Guest", Role.Reviewer, TimeSpan.FromDays(1));

    private static IEnumerable<(string Method, string Pattern)> Endpoints(Server server) =>
        server
            .Get<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(endpoint =>
                (endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]).Select(method =>
                    (method, "/" + endpoint.RoutePattern.RawText!.Trim('/'))
                )
            )
            .Concat(
                typeof(RunsHub)
                    .Assembly.GetTypes()
                    .Where(type => type.IsSubclassOf(typeof(Hub)))
                    .SelectMany(hub =>
                        hub.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                    )
                    .Where(method => method.GetBaseDefinition() == method)
                    .Select(method => ("HUB", method.Name))
            );

    private static async Task<int> StatusAsync(Server server, string method, string path, string? token, string? cookie)
    {
        using var client = server.Client(token);
        using var request = new HttpRequestMessage(new HttpMethod(method), path)
        {
            Content = method == "GET" ? null : new StringContent("{\"nonsense\": 1}"),
        };
        request.Headers.Add("Cookie", cookie ?? "none=none");
        return (int)(await client.SendAsync(request)).StatusCode;
    }

    private static async Task<int> HubStatusAsync(
        Server server,
        string method,
        string runId,
        string? token,
        string? cookie
    )
    {
        await using var hub = server.Hub(token, cookie);
        try
        {
            await hub.StartAsync();
            return await hub.StreamAsync<RunUpdate>(method, runId).CountAsync() > 0 ? 200 : 500;
        }
        catch (Exception error) when (error is HttpRequestException or HubException)
        {
            return (int?)(error as HttpRequestException)?.StatusCode
                ?? (error.Message.Contains(Text.LinkIsForOneScenario, StringComparison.Ordinal) ? 403 : 500);
        }
    }
}
