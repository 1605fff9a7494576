using System.CommandLine;
using UavRecon.Web.Hosting;

namespace UavRecon.Web.Cli;

internal static class ServeCommand
{
    public static RootCommand Create()
    {
        var data = Terminal.DataOption();
        var urls = new Option<string>("--urls")
        {
            Description = "Addresses to serve on, separated by semicolons",
            DefaultValueFactory = _ => "http://127.0.0.1:5080",
        };
        var tiles = new Option<string?>("--tiles")
        {
            Description = "Map tile address with {z}, {x} and {y}, or \"none\" (default: OpenStreetMap)",
        };
        var root = new RootCommand(
            "Plans drone reconnaissance after a disaster. With no command, serves the dashboard."
        )
        {
            urls,
            data,
            tiles,
        };
        root.SetAction(
            async (given, cancel) =>
            {
                await using var dashboard = await Dashboard.StartAsync(
                    given.GetRequiredValue(data),
                    given.GetRequiredValue(urls),
                    given.GetValue(tiles)
                );
                if (dashboard.ServesPlainHttpBeyondLoopback)
                {
                    given.Say(Text.CliPlainHttp);
                }

                given.Say(
                    dashboard.SetupLink is { } link
                        ? Text.CliFirstStart.With(link)
                        : Text.CliServing.With(dashboard.Address)
                );
                await dashboard.App.WaitForShutdownAsync(cancel);
                return CommandLine.Done;
            }
        );
        return root;
    }
}
