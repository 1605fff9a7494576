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
using UavRecon.Web.Sharing;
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
        Action<IServiceCollection>? replace
    )
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Dashboard).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder
            .Configuration.AddJsonFile(Path.Combine(database.Folder, "settings.json"), optional: true)
            .AddEnvironmentVariables();
        builder
            .WebHost.UseUrls(urls)
            .UseStaticWebAssets()
            .ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Limits.FileBytes + 1);

        // The framework's own request logs hold addresses, and a share link's address is its secret.
        builder
            .Logging.ClearProviders()
            .AddJsonConsole(json => json.TimestampFormat = "o")
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);

        var services = builder.Services;
        AddServices(services, database, TileSource.From(builder.Configuration, tiles));
        services
            .AddHostedService(provider => provider.GetRequiredService<RunWorker>())
            .AddHostedService(provider => provider.GetRequiredService<StudyWorker>())
            .AddHostedService<AccessWatcher>();
        services
            .AddDataProtection()
            .SetApplicationName("uavrecon")
            .PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(database.Folder, "keys")));
        services.AddSignIn(database).AddLanguages().AddRateLimits().AddProblemDetails().AddOpenApi();
        services.AddSignalR(hub => hub.KeepAliveInterval = TimeSpan.FromSeconds(4));
        services
            .AddRazorComponents()
            .AddInteractiveServerComponents(circuit =>
                circuit.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(1)
            );
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        replace?.Invoke(services);

        var app = builder.Build();
        app.UseForwardedHeaders(
            new ForwardedHeadersOptions
            {
                ForwardedHeaders =
                    ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
            }
        );
        app.UseRequestLocalization()
            .Use(BrowserGuards.AddHeaders)
            .Use(ErrorResponses.Answer)
            .Use(BrowserGuards.RefuseOtherOrigins);
        app.UseStaticFiles(
            new StaticFileOptions
            {
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
            }
        );
        app.UseRouting().UseRateLimiter().UseAuthentication().UseAuthorization().Use(PageGuard.Check).UseAntiforgery();
        MapRoutes(app);
        Meters.Observe(app.Services);
        return app;
    }

    private static void AddServices(IServiceCollection services, Database database, TileSource? tiles)
    {
        services
            .AddSingleton(provider => new MapService(
                database,
                tiles,
                provider.GetRequiredService<AccessControl>(),
                provider.GetRequiredService<ChangeNotifier>()
            ))
            .AddSingleton<ExportService>();
        services.AddSingleton(database).AddSingleton(TimeProvider.System).AddSingleton<ChangeNotifier>();
        services
            .AddSingleton<AccessControl>()
            .AddSingleton<KeyService>()
            .AddScoped<AccountService>()
            .AddScoped<CurrentUser>();
        services
            .AddSingleton<Revisions>()
            .AddSingleton<ScenarioService>()
            .AddSingleton<PlanService>()
            .AddSingleton<ReviewService>()
            .AddSingleton<MissionService>()
            .AddSingleton<ReplanService>();
        services
            .AddSingleton<RunStore>()
            .AddSingleton<RunService>()
            .AddSingleton<RunWorker>()
            .AddSingleton<StudyService>()
            .AddSingleton<StudyWorker>();
        services.AddMudServices(mud =>
            mud.SnackbarConfiguration = new SnackbarConfiguration
            {
                PositionClass = Defaults.Classes.Position.BottomCenter,
                ShowTransitionDuration = 100,
                HideTransitionDuration = 200,
                VisibleStateDuration = 8_000,
                MaximumOpacity = 100,
            }
        );
    }

    private static void MapRoutes(WebApplication app)
    {
        app.MapGet("/healthz", (Database database) =>
            {
                database.Read(store => store.Scenarios.Any());
                return TypedResults.Text("ok");
            })
            .AllowAnonymous()
            .WithSummary("Answers 200 when the store does");
        app.MapOpenApi("/api/openapi.json");
        app.MapLanguageSwitch();
        app.MapShareLinks();
        app.MapScenarioApi();
        app.MapRunApi();
        app.MapPlanApi();
        app.MapReviewApi();
        app.MapReplanApi();
        app.MapStudyApi();
        app.MapExportApi();
        app.MapTileApi();
        app.MapHub<RunsHub>("/hubs/runs");
        app.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(server => server.ContentSecurityFrameAncestorsPolicy = null);
    }
}
