using System.CommandLine;
using System.Net;
using UavRecon.Web.Hosting;
using UavRecon.Web.Missions.Live;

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
    private readonly Option<string?> mavlink = new("--mavlink")
    {
        Description = "Listen for MAVLink on this UDP port of loopback, or on ADDRESS:PORT (default: off)",
    };

    public ServeCommand()
        : base("Plans drone reconnaissance after a disaster. With no command, serves the dashboard.")
    {
        Add(urls);
        Add(data);
        Add(tiles);
        Add(mavlink);
        SetAction(RunAsync);
    }

    private static void ListenForMavlink(ParseResult given, Dashboard dashboard, string address)
    {
        var listener = dashboard.App.Services.GetRequiredService<MavlinkListener>();
        listener.Start(address);
        given.Say(Text.MavlinkListening.With(listener.Address));
        if (!IPAddress.IsLoopback(listener.Address!.Address))
        {
            given.Say(Text.CliMavlinkOpen);
        }
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancel)
    {
        var dataFolder = given.GetRequiredValue(data);
        var addresses = given.GetRequiredValue(urls);
        await using var dashboard = await Dashboard.StartAsync(dataFolder, addresses, given.GetValue(tiles));
        if ((given.GetValue(mavlink) ?? dashboard.App.Configuration["Mavlink"]) is { } address)
        {
            ListenForMavlink(given, dashboard, address);
        }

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
