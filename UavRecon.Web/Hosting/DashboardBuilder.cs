using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.HttpOverrides;
using MudBlazor;
using MudBlazor.Services;
using UavRecon.Web.Admin;
using UavRecon.Web.Exports;
using UavRecon.Web.Importing;
using UavRecon.Web.Maps;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Flights;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Pilots;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Sharing;
using UavRecon.Web.Situation;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Hosting;

/// <summary>Puts the web application together: its services, the order of its middleware, and its routes.</summary>
internal static class DashboardBuilder
{
    public static WebApplication Build(
        Database database,
        string urls,
        string? tiles,
        Action<IServiceCollection>? replaceServices
    )
    {
        var builder = CreateBuilder(database, urls);
        ConfigureLogging(builder.Logging);
        AddFeatures(builder.Services, database, TileSource.From(builder.Configuration, tiles));
        AddHttp(builder.Services, database);
        AddPages(builder.Services);
        replaceServices?.Invoke(builder.Services);

        var app = builder.Build();
        UseMiddleware(app);
        MapRoutes(app);
        Meters.Observe(app.Services);
        return app;
    }

    private static WebApplicationBuilder CreateBuilder(Database database, string urls)
    {
        var options = new WebApplicationOptions
        {
            ApplicationName = typeof(Dashboard).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        };
        var builder = WebApplication.CreateBuilder(options);

        // The environment comes last, so that it overrides the file.
        builder.Configuration.AddJsonFile(Path.Combine(database.Folder, "settings.json"), optional: true);
        builder.Configuration.AddEnvironmentVariables();

        builder.WebHost.UseUrls(urls);
        builder.WebHost.UseStaticWebAssets();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Limits.FileBytes + 1);
        return builder;
    }

    private static void ConfigureLogging(ILoggingBuilder logging)
    {
        logging.ClearProviders();
        logging.AddJsonConsole(json => json.TimestampFormat = "o");
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        logging.AddFilter("Microsoft", LogLevel.Warning);

        // These log addresses, which hold links' secrets and the hub's token. Turning up the rest leaves them quiet.
        logging.AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.Warning);
        logging.AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
        logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
    }

    private static void AddFeatures(IServiceCollection services, Database database, TileSource? tiles)
    {
        services.AddSingleton(database);
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<ChangeNotifier>();

        services.AddSingleton<AccessControl>();
        services.AddSingleton<KeyService>();
        services.AddScoped<AccountService>();
        services.AddScoped<CurrentUser>();

        services.AddSingleton<TerrainStore>();
        services.AddSingleton<TerrainService>();
        services.AddSingleton<Revisions>();
        services.AddSingleton<ScenarioService>();
        services.AddSingleton<PlanService>();
        services.AddSingleton<RunStore>();
        services.AddSingleton<RunService>();
        services.AddSingleton<RunWorker>();
        services.AddSingleton<StudyService>();
        services.AddSingleton<StudyWorker>();
        services.AddSingleton<MissionLogs>();
        services.AddSingleton<MissionService>();
        services.AddSingleton<ReportService>();
        services.AddSingleton<LiveTracks>();
        services.AddSingleton<MavlinkSources>();
        services.AddSingleton<MavlinkListener>();
        services.AddSingleton<TelemetryService>();
        services.AddSingleton<FlightService>();
        services.AddSingleton<TrackerService>();
        services.AddSingleton<ReplanService>();
        services.AddSingleton<PhotoStore>();
        services.AddSingleton<PhotoIntake>();
        services.AddSingleton<PhotoService>();
        services.AddSingleton<PhotoFiles>();
        services.AddSingleton<SituationService>();
        services.AddSingleton<ExportService>();
        services.AddSingleton<PilotTokens>();
        services.AddSingleton<PilotLinkService>();
        services.AddSingleton<PilotService>();
        services.AddSingleton<ReviewService>();
        services.AddSingleton(provider => new MapService(
            database,
            tiles,
            provider.GetRequiredService<AccessControl>(),
            provider.GetRequiredService<ChangeNotifier>()
        ));

        services.AddHostedService(provider => provider.GetRequiredService<RunWorker>());
        services.AddHostedService(provider => provider.GetRequiredService<StudyWorker>());
        services.AddHostedService(provider => provider.GetRequiredService<LiveTracks>());
        services.AddHostedService<AccessWatcher>();
    }

    private static void AddHttp(IServiceCollection services, Database database)
    {
        var cookieKeys = new DirectoryInfo(Path.Combine(database.Folder, "keys"));
        services.AddDataProtection().SetApplicationName("uavrecon").PersistKeysToFileSystem(cookieKeys);
        services.AddSignIn(database);
        services.AddLanguages();
        services.AddRateLimits();
        services.AddProblemDetails();
        services.AddOpenApi();
        services.AddSignalR(hub => hub.KeepAliveInterval = TimeSpan.FromSeconds(4));
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
    }

    private static void AddPages(IServiceCollection services)
    {
        var components = services.AddRazorComponents();
        components.AddInteractiveServerComponents(circuit =>
            circuit.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(1)
        );

        var snackbars = new SnackbarConfiguration
        {
            PositionClass = Defaults.Classes.Position.BottomCenter,
            ShowTransitionDuration = 100,
            HideTransitionDuration = 200,
            VisibleStateDuration = 8_000,
            MaximumOpacity = 100,
        };
        services.AddMudServices(mud => mud.SnackbarConfiguration = snackbars);
        services.AddTransient<MudLocalizer, MudWords>();
    }

    /// <summary>In the order that a request passes through them.</summary>
    private static void UseMiddleware(WebApplication app)
    {
        var behindProxy = new ForwardedHeadersOptions
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
        };
        var staticFiles = new StaticFileOptions { OnPrepareResponse = file => AddFileHeaders(file.Context.Response) };

        app.UseForwardedHeaders(behindProxy);
        app.UseRequestLocalization();
        app.Use(BrowserGuards.AddHeaders);
        app.Use(ErrorResponses.Answer);
        app.Use(BrowserGuards.RefuseOtherOrigins);
        app.UseStaticFiles(staticFiles);
        app.UseRouting();
        app.UseRateLimiter();
        app.Use(MoveToStoreThreads);
        app.UseAuthentication();
        app.UseAuthorization();
        app.Use(PageGuard.Check);
        app.UseAntiforgery();
    }

    /// <summary>Nearly every request asks the store. A live connection lasts for hours, and asks for itself.</summary>
    private static Task MoveToStoreThreads(HttpContext context, RequestDelegate next)
    {
        var path = context.Request.Path;
        var isLiveConnection = path.StartsWithSegments(Links.RunsHub) || path.StartsWithSegments("/_blazor");
        return isLiveConnection ? next(context) : StoreThreads.StayAsync(() => next(context));
    }

    private static void AddFileHeaders(HttpResponse response)
    {
        response.Headers.CacheControl = "no-cache";

        // Without this, the pilots' service worker could serve only the folder that its script lies in.
        response.Headers["Service-Worker-Allowed"] = Links.Pilot("");
    }

    private static void MapRoutes(WebApplication app)
    {
        MapHealthCheck(app);
        app.MapOpenApi("/api/openapi.json");
        app.MapLanguageSwitch();
        app.MapShareLinks();
        app.MapScenarioApi();
        app.MapImportApi();
        app.MapAircraftApi();
        app.MapRunApi();
        app.MapPlanApi();
        app.MapReviewApi();
        app.MapReplanApi();
        app.MapMissionApi();
        app.MapPhotoApi();
        app.MapSituationApi();
        app.MapFlightApi();
        app.MapTrackerRoutes();
        app.MapStudyApi();
        app.MapExportApi();
        app.MapPilotRoutes();
        app.MapTileApi();
        app.MapTerrainApi();
        app.MapHub<RunsHub>(Links.RunsHub);

        // BrowserGuards sets the whole content security policy.
        var pages = app.MapRazorComponents<App>();
        pages.AddInteractiveServerRenderMode(server => server.ContentSecurityFrameAncestorsPolicy = null);
    }

    private static void MapHealthCheck(WebApplication app)
    {
        var route = app.MapGet("/healthz", (Database database) =>
        {
            database.Read(store => store.Scenarios.Any());
            return TypedResults.Text("ok");
        });
        route.AllowAnonymous().WithSummary("Answers 200 when the store does");
    }
}
