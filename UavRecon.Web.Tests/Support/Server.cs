using System.Net.Http.Headers;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using UavRecon.Web.Hosting;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Support;

/// <summary>The real server on a free loopback port, with a data folder of its own and no map tiles.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private Dashboard? dashboard;

    public string Address { get; private set; } = "http://127.0.0.1:0";

    public string Folder => scratch.Folder;

    public string? SetupLink => dashboard!.SetupLink;

    public IServiceProvider Services => dashboard!.App.Services;

    public Caller Admin => field ??= As(Role.Admin);

    public string SampleId => field ??= Get<ScenarioService>().List(Admin)[^1].Id;

    public static async Task<Server> StartAsync(Action<string>? fillFolder = null)
    {
        var server = new Server();
        fillFolder?.Invoke(server.Folder);
        await server.ResumeAsync();
        return server;
    }

    /// <summary>Waits for something that must happen, and fails loudly if it never does.</summary>
    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (!condition())
        {
            await Task.Delay(20, patience.Token);
        }
    }

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    public AccountService Accounts() => new(Get<Database>(), Get<AccessControl>());

    public string Token(Role role)
    {
        var grant = new Grant($"{role} token", role);
        return Get<Database>().Write(store => AccessKeys.Issue(store, KeyKind.Token, grant, Grant.CommandLine));
    }

    public Caller As(Role role) => CallerOf(KeyKind.Token, Token(role));

    public Caller CallerOf(KeyKind kind, string secret)
    {
        var key = Get<Database>().Read(store => AccessKeys.Find(store, kind, secret));
        return new Caller(KeyId: key!.Id);
    }

    public HttpClient Client(Role? role) => Client(role is null ? null : Token(role.Value));

    public HttpClient Client(string? token)
    {
        var handler = new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false };
        var client = new HttpClient(handler) { BaseAddress = new Uri(Address) };
        if (token is not null)
        {
            client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
        }

        return client;
    }

    public HubConnection Hub(string? token, string? cookie = null) =>
        new HubConnectionBuilder()
            .WithUrl($"{Address}/hubs/runs", options =>
            {
                options.AccessTokenProvider = () => Task.FromResult(token);
                options.Headers["Cookie"] = cookie ?? "none=none";
            })
            .Build();

    public string Add(Scenario scenario) => Get<ScenarioService>().Create(Admin, () => scenario);

    public Scenario Scenario(string id) => Get<ScenarioService>().Open(Admin, id).Scenario;

    public string StorePlan(string scenarioId, Plan plan)
    {
        var (row, scenario) = Get<ScenarioService>().Open(Admin, scenarioId);
        var assessed = Planner.Assess(scenario, plan);
        var database = Get<Database>();
        var stored = database.Write(store =>
            PlanService.Add(store, scenarioId, row.Revision, PlanSource.Hand, "test", assessed)
        );
        return stored.Id;
    }

    public string StartRun(string scenarioId, RunRequest request) =>
        Get<RunService>().Start(Admin, scenarioId, () => request);

    public RunState Run(string runId) => Get<RunService>().Get(Admin, runId);

    public async Task<RunState> FinishAsync(string runId)
    {
        await UntilAsync(() => !Run(runId).IsActive);
        return Run(runId);
    }

    public async Task StopAsync()
    {
        if (dashboard is not null)
        {
            await dashboard.DisposeAsync();
            dashboard = null;
        }
    }

    /// <summary>Starts on the same folder and port as before.</summary>
    public async Task ResumeAsync()
    {
        dashboard = await Dashboard.StartAsync(Folder, Address, "none", services =>
            services.AddLogging(logs => logs.SetMinimumLevel(LogLevel.Error))
        );
        Address = dashboard.Address;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        scratch.Dispose();
    }
}
