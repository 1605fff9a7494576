using System.Net;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Hosting;

/// <summary>A running server on one data folder.</summary>
internal sealed class Dashboard(WebApplication app, IDisposable folderLock) : IAsyncDisposable
{
    public WebApplication App => app;

    public string Address =>
        app
            .Urls.First()
            .Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
            .Replace("[::]", "localhost", StringComparison.Ordinal);

    /// <summary>The one-time link that makes the first admin; null once there is one.</summary>
    public string? SetupLink { get; private set; }

    public bool ServesPlainHttpBeyondLoopback => app.Urls.Any(IsPlainHttpBeyondLoopback);

    public static bool IsPlainHttpBeyondLoopback(string url) =>
        BindingAddress.Parse(url) is { Scheme: "http", IsUnixPipe: false } address
        && address.Host != "localhost"
        && !(IPAddress.TryParse(address.Host, out var ip) && IPAddress.IsLoopback(ip));

    public static async Task<Dashboard> StartAsync(
        string dataFolder,
        string urls,
        string? tiles,
        Action<IServiceCollection>? replace = null
    )
    {
        var folderLock = Database.LockForServing(dataFolder);
        try
        {
            var dashboard = new Dashboard(
                DashboardBuilder.Build(Database.Open(dataFolder), urls, tiles, replace),
                folderLock
            );
            await dashboard.ListenAsync(urls);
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

    private async Task ListenAsync(string urls)
    {
        app.Services.GetRequiredService<ScenarioService>().LoadSampleIntoNewStore();
        try
        {
            await app.StartAsync();
        }
        catch (Exception error)
            when (error
                    is IOException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
                        or System.Net.Sockets.SocketException
            )
        {
            await app.DisposeAsync();
            throw new BadInputException(Text.CliCannotListen.With(urls, error.Message));
        }

        var secret = app
            .Services.GetRequiredService<Database>()
            .Write(store => store.Users.Any(user => user.Role == Role.Admin) ? null : AccessKeys.IssueSetup(store));
        SetupLink = secret is null ? null : $"{Address}/setup?key={secret}";
    }
}
