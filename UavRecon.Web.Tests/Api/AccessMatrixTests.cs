using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using UavRecon.Engine.Studies;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Sharing;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Api;

/// <summary>
/// Walks every mapped endpoint and hub method as every kind of caller. A new one fails here until it has a rule.
/// </summary>
public class AccessMatrixTests
{
    private enum Rule
    {
        /// <summary>No credentials needed.</summary>
        Open,

        /// <summary>Any credentials, a link to another scenario too. It shows nothing of this one.</summary>
        Known,
        Viewer,
        Reviewer,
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
        ["GET /pilot/{token}"] = Rule.Open,
        ["GET /pilot/{token}/plans/{planId}/sorties/{number:int}"] = Rule.Open,
        ["POST /pilot/{token}/presses"] = Rule.Open,
        ["POST /pilot/{token}/photos"] = Rule.Open,
        ["POST /pilot/{token}/photos/check"] = Rule.Open,
        ["/track/{token}"] = Rule.Open,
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
        ["/scenarios/{ScenarioId}/mission/photos"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/mission/photos/unplaced"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/mission/report"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/wall"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies/{StudyId}"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/studies/{StudyId}/points/{Number:int}"] = Rule.Viewer,
        ["GET /api/aircraft"] = Rule.Known,
        ["GET /api/scenarios"] = Rule.Known,
        ["POST /api/scenarios"] = Rule.Planner,
        ["GET /api/scenarios/{id}"] = Rule.Viewer,
        ["PUT /api/scenarios/{id}"] = Rule.Planner,
        ["POST /api/scenarios/{id}/cover"] = Rule.Planner,
        ["POST /api/import"] = Rule.Planner,
        ["POST /api/scenarios/{id}/import"] = Rule.Planner,
        ["GET /api/scenarios/{id}/runs"] = Rule.Viewer,
        ["POST /api/scenarios/{id}/runs"] = Rule.Planner,
        ["GET /api/scenarios/{id}/plans"] = Rule.Viewer,
        ["GET /api/runs/{id}"] = Rule.Viewer,
        ["GET /api/runs/{id}/plan"] = Rule.Viewer,
        ["POST /api/runs/{id}/stop"] = Rule.Planner,
        ["GET /api/plans/{id}"] = Rule.Viewer,
        ["POST /api/plans/{id}/publish"] = Rule.Planner,
        ["POST /api/plans/{id}/replan"] = Rule.Planner,
        ["GET /api/scenarios/{id}/mission"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/sites.csv"] = Rule.Viewer,
        ["POST /api/scenarios/{id}/mission"] = Rule.Planner,
        ["DELETE /api/scenarios/{id}/mission"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/events"] = Rule.Planner,
        ["DELETE /api/scenarios/{id}/mission/events/{eventId:long}"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/replan"] = Rule.Planner,
        ["GET /api/scenarios/{id}/mission/report"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/photos"] = Rule.Viewer,
        ["POST /api/scenarios/{id}/mission/photos"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/photos/check"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/photos/match"] = Rule.Reviewer,
        ["POST /api/scenarios/{id}/mission/photos/reviews"] = Rule.Reviewer,
        ["PUT /api/scenarios/{id}/mission/photos/{photoId}/site"] = Rule.Reviewer,
        ["GET /api/scenarios/{id}/mission/photos/{photoId}"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/photos/{photoId}/preview"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/photos/{photoId}/thumbnail"] = Rule.Viewer,
        ["/scenarios/{ScenarioId}/flights"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/flights"] = Rule.Viewer,
        ["GET /api/scenarios/{id}/mission/mavlink"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/tracks"] = Rule.Planner,
        ["POST /api/scenarios/{id}/mission/trackers/{drone}"] = Rule.Planner,
        ["GET /api/studies/{id}/csv"] = Rule.Viewer,
        ["GET /api/terrain"] = Rule.Planner,
        ["POST /api/terrain"] = Rule.Admin,
        ["DELETE /api/terrain/{id}"] = Rule.Admin,
        ["HUB Watch"] = Rule.Viewer,
    };

    [Fact]
    public async Task Every_endpoint_and_hub_method_keeps_its_rule_for_every_caller()
    {
        await using var server = await Server.StartAsync();
        var ids = await MakeOneOfEachAsync(server);
        var callers = await CallersAsync(server, ids["share"]);

        var wrongAnswers = new List<string>();
        var usedRules = new HashSet<string>();
        foreach (var (method, pattern) in HttpEndpoints(server).Concat(HubMethods()))
        {
            var key = Rules.ContainsKey(pattern) ? pattern : $"{method} {pattern}";
            Assert.True(Rules.TryGetValue(key, out var rule), $"{key} has no rule.");
            usedRules.Add(key);
            foreach (var caller in callers)
            {
                var status =
                    method == "HUB"
                        ? await HubStatusAsync(server, pattern, ids["runs"], caller)
                        : await HttpStatusAsync(server, method, PathFor(pattern, ids), caller);
                if (!IsRightAnswer(status, caller, rule))
                {
                    wrongAnswers.Add($"{method} {pattern} answers {status} to {caller.Name}");
                }
            }
        }

        Assert.Equal("", string.Join('\n', wrongAnswers));
        Assert.Empty(Rules.Keys.Except(usedRules));
    }

    [Fact]
    public async Task Nothing_of_a_deleted_scenario_is_served_to_anyone_until_it_is_brought_back()
    {
        await using var server = await Server.StartAsync();
        var ids = await MakeOneOfEachAsync(server);
        var pilotLink = new PilotMission(server).MakeLink();
        Credentials[] callers =
        [
            new("a link", Rule.Viewer, Cookie: await CookieAsync(server, ids["share"])),
            new("admin", Rule.Admin, server.Token(Role.Admin)),
        ];
        var endless = server.StartRun(server.SampleId, new RunRequest { Seconds = 600, Algorithm = "search" });

        server.Get<ScenarioService>().Delete(server.Admin, server.SampleId);

        var ofScenario = HttpEndpoints(server)
            .Where(each => Regex.IsMatch(each.Pattern, @"(scenarios|runs|plans|studies)/\{"));
        var requests = ofScenario.Select(each => (each.Method, Path: PathFor(each.Pattern, ids)));
        var served = new List<string>();
        foreach (var caller in callers)
        {
            foreach (var (method, path) in requests.Append(("GET", pilotLink)))
            {
                var status = await HttpStatusAsync(server, method, path, caller);
                var isBadBody = status == 400 && method != "GET";
                if (status is not (403 or 404) && !isBadBody)
                {
                    served.Add($"{method} {path} answers {status} to {caller.Name}");
                }
            }

            Assert.NotEqual(200, await HubStatusAsync(server, "Watch", ids["runs"], caller));
        }

        Assert.Equal("", string.Join('\n', served));
        Assert.Equal(401, await HttpStatusAsync(server, "GET", $"/share/{ids["share"]}", new("nobody", Rule.Open)));
        await Server.UntilAsync(() => server.Get<RunWorker>().Find(endless) is null);
        server.Get<ScenarioService>().Restore(server.Admin, server.SampleId);
        Assert.Equal(200, await HttpStatusAsync(server, "GET", $"/api/plans/{ids["plans"]}", callers[0]));
        Assert.Equal(JobStatus.Stopped, server.Run(endless).Status);
    }

    /// <summary>Opens a share link, and returns the cookie that it is traded for.</summary>
    internal static async Task<string> CookieAsync(Server server, string secret)
    {
        var response = await server.Client(token: null).GetAsync($"/share/{secret}");
        var header = response.Headers.GetValues("Set-Cookie").Single();
        return header.Split(';')[0];
    }

    private static bool IsRightAnswer(int status, Credentials caller, Rule rule)
    {
        if (caller.Reach >= rule)
        {
            return status is not (401 or 403 or >= 500);
        }

        var isUnknown = caller.Reach == Rule.Open;
        return status == (isUnknown ? 401 : 403);
    }

    /// <summary>An id for each kind of thing, by the word that comes before it in an address.</summary>
    private static async Task<Dictionary<string, string>> MakeOneOfEachAsync(Server server)
    {
        var runId = server.StartRun(server.SampleId, new RunRequest { Iterations = 100 });
        var run = await server.FinishAsync(runId);
        var study = new StudyRequest(StudyKind.OneMore) { Iterations = 100 };
        return new Dictionary<string, string>
        {
            ["scenarios"] = server.SampleId,
            ["runs"] = runId,
            ["plans"] = run.PlanId!,
            ["studies"] = server.Get<StudyService>().Start(server.Admin, server.SampleId, study),
            ["share"] = ShareLink(server, server.SampleId),
        };
    }

    private static async Task<Credentials[]> CallersAsync(Server server, string link)
    {
        var otherLink = ShareLink(server, server.Add(new Scenario()));
        return
        [
            new("nobody", Rule.Open),
            new("a made-up token", Rule.Open, Token: "uav_guess"),
            new("a link used as a token", Rule.Open, Token: link),
            new("a link to another scenario", Rule.Known, Cookie: await CookieAsync(server, otherLink)),
            new("a link to this scenario", Rule.Reviewer, Cookie: await CookieAsync(server, link)),
            new("viewer", Rule.Viewer, server.Token(Role.Viewer)),
            new("reviewer", Rule.Reviewer, server.Token(Role.Reviewer)),
            new("planner", Rule.Planner, server.Token(Role.Planner)),
            new("admin", Rule.Admin, server.Token(Role.Admin)),
        ];
    }

    private static string ShareLink(Server server, string scenarioId)
    {
        var keys = server.Get<KeyService>();
        return keys.CreateShareLink(server.Admin, scenarioId, "Guest", Role.Reviewer, TimeSpan.FromDays(1));
    }

    /// <summary>Fills each blank of a route with the id for the word before it, or else with 0.</summary>
    private static string PathFor(string pattern, Dictionary<string, string> ids)
    {
        var filled = Regex.Replace(pattern, @"(\w+)/\{[^}]+\}", match =>
        {
            var word = match.Groups[1].Value;
            return $"{word}/{ids.GetValueOrDefault(word, "0")}";
        });
        return filled.Replace("{x}/{y}", "0/0");
    }

    private static IEnumerable<(string Method, string Pattern)> HttpEndpoints(Server server)
    {
        foreach (var endpoint in server.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>())
        {
            var pattern = "/" + endpoint.RoutePattern.RawText!.Trim('/');
            var methods = endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"];
            foreach (var method in methods)
            {
                yield return (method, pattern);
            }
        }
    }

    private static IEnumerable<(string Method, string Pattern)> HubMethods()
    {
        var hubs = typeof(RunsHub).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Hub)));
        var declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var methods = hubs.SelectMany(hub => hub.GetMethods(declared));
        var notOverrides = methods.Where(method => method.GetBaseDefinition() == method);
        return notOverrides.Select(method => ("HUB", method.Name));
    }

    private static async Task<int> HttpStatusAsync(Server server, string method, string path, Credentials caller)
    {
        using var client = server.Client(caller.Token);
        using var request = new HttpRequestMessage(new HttpMethod(method), path)
        {
            Content = method == "GET" ? null : new StringContent("{\"nonsense\": 1}"),
        };
        request.Headers.Add("Cookie", caller.Cookie ?? "none=none");
        var response = await client.SendAsync(request);
        return (int)response.StatusCode;
    }

    /// <summary>How a hub's stream went, as the HTTP status that means the same.</summary>
    private static async Task<int> HubStatusAsync(Server server, string method, string runId, Credentials caller)
    {
        await using var hub = server.Hub(caller.Token, caller.Cookie);
        try
        {
            await hub.StartAsync();
            var updates = await hub.StreamAsync<RunUpdate>(method, runId).CountAsync();
            return updates > 0 ? 200 : 500;
        }
        catch (HttpRequestException notConnected)
        {
            return (int?)notConnected.StatusCode ?? 500;
        }
        catch (HubException refused)
        {
            return refused.Message.Contains(Text.LinkIsForOneScenario, StringComparison.Ordinal) ? 403 : 500;
        }
    }

    /// <param name="Reach">The strictest rule that these pass.</param>
    private sealed record Credentials(string Name, Rule Reach, string? Token = null, string? Cookie = null);
}
