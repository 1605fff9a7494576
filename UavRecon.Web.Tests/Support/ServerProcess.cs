using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text.RegularExpressions;
using UavRecon.Web.Hosting;

namespace UavRecon.Web.Tests.Support;

/// <summary>The real program in a process of its own, for what cannot be done to the tests' own process.</summary>
internal sealed class ServerProcess : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> log = [];

    private ServerProcess(Process process) => this.process = process;

    public string Address { get; private set; } = "";

    public int Id => process.Id;

    public string Log => string.Join('\n', log);

    /// <param name="launcher">A command that ends by running the arguments that follow it, in the same process.</param>
    public static async Task<ServerProcess> StartAsync(
        string folder,
        string[]? launcher = null,
        params (string Name, string Value)[] environment
    )
    {
        string[] program = ["dotnet", typeof(Dashboard).Assembly.Location];
        string[] flags = ["--urls", "http://127.0.0.1:0", "--data", folder, "--tiles", "none"];
        string[] command = [.. launcher ?? [], .. program, .. flags];
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardError = true };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        var server = new ServerProcess(Process.Start(start)!);
        await server.WaitUntilReadyAsync();
        return server;
    }

    public HttpClient Client(string token)
    {
        var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(Address) };
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
        return client;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private async Task WaitUntilReadyAsync()
    {
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        var ready = new Regex(@"is ready[\s\S]*?(http://127\.0\.0\.1:\d+)");
        await Server.UntilAsync(() => ready.IsMatch(Log) || process.HasExited);
        Assert.False(process.HasExited, Log);
        Address = ready.Match(Log).Groups[1].Value;
    }
}
