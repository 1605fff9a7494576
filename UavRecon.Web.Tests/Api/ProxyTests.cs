using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;
using UavRecon.Web.Hosting;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Tests.Api;

/// <summary>The manual's nginx block, as it is printed, in a real nginx.</summary>
public sealed class ProxyTests : IAsyncLifetime
{
    private readonly Scratch scratch = new();
    private Server server = default!;
    private Process nginx = default!;
    private int port;

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        port = FreePort();
        var manual = File.ReadAllText(Path.Combine(Scratch.Repository, "docs", "server.md"));
        var block = Regex.Match(manual, "```nginx(.+?)```", RegexOptions.Singleline).Groups[1].Value;
        var configuration = $$"""
            daemon off; master_process off; pid nginx.pid; events {}
            http {
              access_log access.log;
              client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
              server { listen 127.0.0.1:{{port}}; {{block.Replace("http://127.0.0.1:5080", server.Address)}} }
            }
            """;
        var program = File.Exists("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
        var file = scratch.Write("nginx.conf", configuration);
        nginx = Process.Start(program, ["-p", scratch.Folder, "-c", file, "-e", "stderr"]);
        await Server.UntilAsync(() => File.Exists(scratch.PathOf("nginx.pid")) || nginx.HasExited);
    }

    public async ValueTask DisposeAsync()
    {
        nginx.Kill();
        await nginx.WaitForExitAsync();
        nginx.Dispose();
        await server.DisposeAsync();
        scratch.Dispose();
    }

    [Fact]
    public async Task Each_client_has_its_own_rate_limit_and_cannot_pick_its_address()
    {
        using var guesser = ClientAt("127.0.0.2");
        using var colleague = ClientAt("127.0.0.3");

        var guesses = Enumerable
            .Range(0, 3 * RateLimits.FormBurst)
            .Select(turn => SignInAsync(guesser, $"127.0.1.{turn}"));
        Assert.Contains(HttpStatusCode.TooManyRequests, await Task.WhenAll(guesses));

        var tries = Enumerable.Range(0, RateLimits.FormBurst / 2).Select(_ => SignInAsync(colleague, "127.0.0.2"));
        Assert.All(await Task.WhenAll(tries), status => Assert.Equal(HttpStatusCode.BadRequest, status));
    }

    [Fact]
    public async Task WebSockets_and_the_host_get_through_and_no_secret_is_logged()
    {
        var runId = server.StartRun(server.SampleId, new RunRequest { Iterations = 10 });
        var address = $"http://127.0.0.1:{port}/hubs/runs?access_token={server.Token(Role.Viewer)}";
        await using var hub = new HubConnectionBuilder()
            .WithUrl(address, HttpTransportType.WebSockets, options =>
            {
                options.Headers["Origin"] = $"http://127.0.0.1:{port}";
            })
            .Build();
        using var client = ClientAt("127.0.0.2");
        client.DefaultRequestHeaders.Add("Origin", $"http://127.0.0.1:{port}");
        client.DefaultRequestHeaders.Add("X-Forwarded-Host", "chosen.invalid");

        await hub.StartAsync();

        Assert.NotEmpty(await hub.StreamAsync<RunUpdate>("Watch", runId).ToListAsync());
        Assert.Equal("ok", await client.GetStringAsync("/healthz"));
        Assert.DoesNotContain("uav_", File.ReadAllText(scratch.PathOf("access.log")));
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static async Task<HttpStatusCode> SignInAsync(HttpClient client, string claimedAddress)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/signin");
        request.Headers.Add("X-Forwarded-For", claimedAddress);
        return (await client.SendAsync(request)).StatusCode;
    }

    private HttpClient ClientAt(string loopbackAddress)
    {
        var handler = new SocketsHttpHandler { UseProxy = false, MaxConnectionsPerServer = 20 };
        handler.ConnectCallback = async (_, cancel) =>
        {
            var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Parse(loopbackAddress), 0));
            await socket.ConnectAsync(IPAddress.Loopback, port, cancel);
            return new NetworkStream(socket, ownsSocket: true);
        };
        return new HttpClient(handler) { BaseAddress = new Uri($"http://127.0.0.1:{port}") };
    }
}
