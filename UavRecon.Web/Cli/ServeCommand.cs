using System.CommandLine;
using UavRecon.Web.Hosting;

namespace UavRecon.Web.Cli;

internal sealed class ServeCommand : RootCommand
{
    private readonly Option<string> data = CommonOptions.DataFolder();
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Addresses to serve on, separated by semicolons",
        DefaultValueFactory = _ => "http://127.0.0.1:5080",
    };
    private readonly Option<string?> tiles = new("--tiles")
    {
        Description = "Map tile address with {z}, {x} and {y}, or \"none\" (default: OpenStreetMap)",
    };

    public ServeCommand()
        : base("Plans drone reconnaissance after a disaster. With no command, serves the dashboard.")
    {
        Add(urls);
        Add(data);
        Add(tiles);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancel)
    {
        var dataFolder = given.GetRequiredValue(data);
        var addresses = given.GetRequiredValue(urls);
        await using var dashboard = await Dashboard.StartAsync(dataFolder, addresses, given.GetValue(tiles));
        if (dashboard.ServesPlainHttpBeyondLoopback)
        {
            given.Say(Text.CliPlainHttp);
        }

        if (dashboard.SetupLink is { } link)
        {
            given.Say(Text.CliFirstStart.With(link));
        }
        else
        {
            given.Say(Text.CliServing.With(dashboard.Address));
        }

        await dashboard.App.WaitForShutdownAsync(cancel);
        return CommandLine.Done;
    }
}
