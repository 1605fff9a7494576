using System.Net;
using System.Net.Sockets;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Hosting;

/// <summary>A running server on one data folder.</summary>
internal sealed class Dashboard(WebApplication app, IDisposable folderLock) : IAsyncDisposable
{
    public WebApplication App => app;

    /// <summary>Where a browser on this machine finds the server.</summary>
    public string Address
    {
        get
        {
            var listening = app.Urls.First();
            return listening
                .Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
                .Replace("[::]", "localhost", StringComparison.Ordinal);
        }
    }

    /// <summary>The one-time link that makes the first admin; null once there is one.</summary>
    public string? SetupLink { get; private set; }

    public bool ServesPlainHttpBeyondLoopback => app.Urls.Any(IsPlainHttpBeyondLoopback);

    public static bool IsPlainHttpBeyondLoopback(string url)
    {
        var address = BindingAddress.Parse(url);
        if (address.Scheme != "http" || address.IsUnixPipe || address.Host == "localhost")
        {
            return false;
        }

        var isLoopback = IPAddress.TryParse(address.Host, out var ip) && IPAddress.IsLoopback(ip);
        return !isLoopback;
    }

    /// <param name="replaceServices">Has the last word on the services, for tests.</param>
    public static async Task<Dashboard> StartAsync(
        string dataFolder,
        string urls,
        string? tiles,
        Action<IServiceCollection>? replaceServices = null
    )
    {
        var folderLock = Database.LockForServing(dataFolder);
        try
        {
            var database = Database.Open(dataFolder);
            var app = DashboardBuilder.Build(database, urls, tiles, replaceServices);
            app.Services.GetRequiredService<ScenarioService>().LoadSampleIntoNewStore();

            // Made now, so that a wrong setting stops the start and not the first upload.
            app.Services.GetRequiredService<PhotoStore>();

            var dashboard = new Dashboard(app, folderLock);
            await dashboard.ListenAsync(urls);
            dashboard.IssueSetupLinkIfNoAdmin(database);
            return dashboard;
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folderLock.Dispose();
    }

    private static bool IsBadOrBusyAddress(Exception error) =>
        error is IOException or InvalidOperationException or FormatException or ArgumentException or SocketException;

    private async Task ListenAsync(string urls)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (IsBadOrBusyAddress(error))
        {
            await app.DisposeAsync();
            throw new BadInputException(Text.CliCannotListen.With(urls, error.Message));
        }
    }

    private void IssueSetupLinkIfNoAdmin(Database database)
    {
        var secret = database.Write(store =>
        {
            var hasAdmin = store.Users.Any(user => user.Role == Role.Admin);
            return hasAdmin ? null : AccessKeys.IssueSetup(store);
        });
        if (secret is not null)
        {
            SetupLink = $"{Address}/setup?key={secret}";
        }
    }
}
