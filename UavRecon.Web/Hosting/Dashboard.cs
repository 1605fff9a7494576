using System.Net;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.HttpOverrides;
using MudBlazor;
using MudBlazor.Services;
using UavRecon.Web.Exports;
using UavRecon.Web.Maps;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Hosting;

/// <summary>A running server on one data folder.</summary>
internal sealed class Dashboard(WebApplication app, IDisposable folderLock) : IAsyncDisposable
{
    public WebApplication App => app;

    public string Address => app.Urls.First().Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal).Replace("[::]", "localhost", StringComparison.Ordinal);

    /// <summary>The one-time link that makes the first admin; null once there is one.</summary>
    public string? SetupLink { get; private set; }

    public bool ServesPlainHttpBeyondLoopback => app.Urls.Any(IsPlainHttpBeyondLoopback);

    public static bool IsPlainHttpBeyondLoopback(string url) => BindingAddress.Parse(url) is { Scheme: "http", IsUnixPipe: false } address
        && address.Host != "localhost" && !(IPAddress.TryParse(address.Host, out var ip) && IPAddress.IsLoopback(ip));

    public static async Task<Dashboard> StartAsync(string dataFolder, string urls, string? tiles, Action<IServiceCollection>? replace = null)
    {
        var folderLock = Database.LockForServing(dataFolder);
        try
        {
            var dashboard = new Dashboard(Build(Database.Open(dataFolder), urls, tiles, replace), folderLock);
            await dashboard.ListenAsync(urls);
            return dashboard;
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    private static void AddServices(IServiceCollection services, Database database, TileSource? tiles)
    {
        services.AddSingleton(provider => new MapService(database, tiles, provider.GetRequiredService<Gate>(), provider.GetRequiredService<Bulletin>())).AddSingleton<ExportService>();
        services.AddSingleton(database).AddSingleton(TimeProvider.System).AddSingleton<Bulletin>();
        services.AddSingleton<Gate>().AddSingleton<KeyService>().AddScoped<AccountService>().AddScoped<Visitor>();
        services.AddSingleton<Revisions>().AddSingleton<ScenarioService>().AddSingleton<PlanService>().AddSingleton<ReviewService>().AddSingleton<MissionService>().AddSingleton<ReplanService>();
        services.AddSingleton<RunService>().AddSingleton<RunWorker>().AddSingleton<StudyService>().AddSingleton<StudyWorker>();
        services.AddMudServices(mud => mud.SnackbarConfiguration = new SnackbarConfiguration
        {
            PositionClass = Defaults.Classes.Position.BottomCenter,
            ShowTransitionDuration = 100,
            HideTransitionDuration = 200,
            VisibleStateDuration = 8_000,
            MaximumOpacity = 100,
        });
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folderLock.Dispose();
    }

    private static WebApplication Build(Database database, string urls, string? tiles, Action<IServiceCollection>? replace)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Dashboard).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.Configuration.AddJsonFile(Path.Combine(database.Folder, "settings.json"), optional: true).AddEnvironmentVariables();
        builder.WebHost.UseUrls(urls).UseStaticWebAssets().ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Limits.FileBytes + 1);

        // The framework's own request logs hold addresses, and a share link's address is its secret.
        builder.Logging.ClearProviders().AddJsonConsole(json => json.TimestampFormat = "o").AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddFilter("Microsoft", LogLevel.Warning).AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error).AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);

        var services = builder.Services;
        AddServices(services, database, TileSource.From(builder.Configuration, tiles));
        services.AddHostedService(provider => provider.GetRequiredService<RunWorker>()).AddHostedService(provider => provider.GetRequiredService<StudyWorker>()).AddHostedService<ExpiryWatch>();
        services.AddDataProtection().SetApplicationName("uavrecon").PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(database.Folder, "keys")));
        services.AddSignIn(database).AddLanguages().AddRequestRate().AddProblemDetails().AddOpenApi();
        services.AddSignalR(hub => hub.KeepAliveInterval = TimeSpan.FromSeconds(4));
        services.AddRazorComponents().AddInteractiveServerComponents(circuit => circuit.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(1));
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        replace?.Invoke(services);

        var app = builder.Build();
        app.UseForwardedHeaders(new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost });
        app.UseRequestLocalization().Use(BrowserGuards.AddHeaders).Use(Problems.Answer).Use(BrowserGuards.RefuseOtherOrigins);
        app.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache" });
        app.UseRouting().UseRateLimiter().UseAuthentication().UseAuthorization().Use(PageGuard.Check).UseAntiforgery();
        MapRoutes(app);
        Meters.Observe(app.Services);
        return app;
    }

    private static void MapRoutes(WebApplication app)
    {
        app.MapGet("/healthz", (Database database) =>
        {
            database.Read(store => store.Scenarios.Any());
            return TypedResults.Text("ok");
        }).AllowAnonymous().WithSummary("Answers 200 when the store does");
        app.MapOpenApi("/api/openapi.json");
        app.MapLanguageSwitch();
        app.MapShareLinks();
        app.MapScenarioApi();
        app.MapRunApi();
        app.MapPlanApi();
        StudyService.MapDownload(app);
        ExportService.MapDownload(app);
        MapService.MapTiles(app);
        app.MapHub<RunsHub>("/hubs/runs");
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(server => server.ContentSecurityFrameAncestorsPolicy = null);
    }

    private async Task ListenAsync(string urls)
    {
        app.Services.GetRequiredService<ScenarioService>().LoadSampleIntoNewStore();
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or InvalidOperationException or FormatException or ArgumentException or System.Net.Sockets.SocketException)
        {
            await app.DisposeAsync();
            throw new BadInputException(Text.CliCannotListen.With(urls, error.Message));
        }

        var secret = app.Services.GetRequiredService<Database>().Write(store => store.Users.Any(user => user.Role == Role.Admin) ? null : AccessKeys.IssueSetup(store));
        SetupLink = secret is null ? null : $"{Address}/setup?key={secret}";
    }
}
