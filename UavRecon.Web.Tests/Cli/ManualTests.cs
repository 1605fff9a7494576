using System.Diagnostics;
using System.Text.RegularExpressions;

namespace UavRecon.Web.Tests.Cli;

/// <summary>Runs the shell blocks of the manual as they are written.</summary>
public class ManualTests
{
    private const string Preamble = """
        set -euo pipefail
        uavrecon() { dotnet "$PROGRAM" "$@"; }
        """;

    [Fact]
    public async Task The_commands_and_the_curl_exchange_in_the_manual_work()
    {
        await using var server = await Server.StartAsync();
        using var scratch = new Scratch();
        scratch.Write("zhengzhou.json", ReadFromRepository("UavRecon.Engine/Scenarios/zhengzhou.json"));
        scratch.Write("sites.csv", Engine.ImportTests.Clean);
        var script = scratch.Write("manual.sh", $"{Preamble}\n{ShellBlocksOf("docs/commands-and-api.md")}");
        var shell = new ProcessStartInfo("bash", [script])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PROGRAM"] = Path.Combine(AppContext.BaseDirectory, "uavrecon.dll"),
                ["URL"] = server.Address,
                ["DATA"] = server.Folder,
            },
        };

        // Both streams are read at once, or a full pipe would stall the shell.
        using var process = Process.Start(shell)!;
        var readingOutput = process.StandardOutput.ReadToEndAsync();
        var error = await process.StandardError.ReadToEndAsync();
        var output = await readingOutput;
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, error);
        Assert.Contains("\"format\": \"uavrecon.plan/1\"", output);
        Assert.Contains("\"openapi\"", output);
        Assert.NotEmpty(Directory.GetFiles(scratch.PathOf("missions"), "*.plan"));
    }

    private static string ReadFromRepository(string path) => File.ReadAllText(Path.Combine(Scratch.Repository, path));

    private static string ShellBlocksOf(string page)
    {
        var blocks = Regex.Matches(ReadFromRepository(page), "```sh\n(.*?)```", RegexOptions.Singleline);
        return string.Concat(blocks.Select(block => block.Groups[1].Value));
    }
}
