using System.Diagnostics;
using System.Text.RegularExpressions;

namespace UavRecon.Web.Tests.Cli;

/// <summary>Runs the shell blocks of the manual as they are written.</summary>
public class ManualTests
{
    [Fact]
    public async Task The_commands_and_the_curl_exchange_in_the_manual_work()
    {
        await using var server = await Server.StartAsync();
        using var scratch = new Scratch();
        scratch.Write(
            "zhengzhou.json",
            File.ReadAllText(Path.Combine(Scratch.Repository, "UavRecon.Engine", "Scenarios", "zhengzhou.json"))
        );
        scratch.Write("sites.csv", Engine.ImportTests.Clean);
        var blocks = Regex.Matches(
            File.ReadAllText(Path.Combine(Scratch.Repository, "docs", "commands-and-api.md")),
            "```sh\n(.*?)```",
            RegexOptions.Singleline
        );
        var script =
            $"set -euo pipefail\nuavrecon() {{ dotnet \"$PROGRAM\" \"$@\"; }}\n{string.Concat(blocks.Select(block => block.Groups[1].Value))}";
        var shell = new ProcessStartInfo("bash", [scratch.Write("manual.sh", script)])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PROGRAM"] = typeof(Server).Assembly.Location.Replace("UavRecon.Web.Tests.dll", "uavrecon.dll"),
                ["URL"] = server.Address,
                ["DATA"] = server.Folder,
            },
        };

        using var process = Process.Start(shell)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), await process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, error);
        Assert.Contains("\"format\": \"uavrecon.plan/1\"", await output);
        Assert.Contains("\"openapi\"", await output);
        Assert.NotEmpty(Directory.GetFiles(scratch.PathOf("missions"), "*.plan"));
    }
}
