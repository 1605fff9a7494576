using System.Net;
using System.Net.Sockets;
using UavRecon.Engine.Formats.Logs;

namespace UavRecon.Web.Missions.Live;

/// <summary>
/// Listens for MAVLink on a UDP port, once told to. It has no code that sends: nothing here can reach an aircraft.
/// </summary>
internal sealed partial class MavlinkListener(
    MavlinkSources sources,
    TimeProvider clock,
    ILogger<MavlinkListener> logger
) : IDisposable
{
    private const int LargestDatagram = 65_535;
    private const int BufferBytes = 4 << 20;

    private readonly MavlinkFeed feed = new();
    private Socket? socket;
    private volatile bool isStopped;

    /// <summary>Null while it is off.</summary>
    public IPEndPoint? Address { get; private set; }

    public PacketCounts Counts => feed.Counts;

    /// <param name="typed">A port, which is then on loopback, or an address and a port.</param>
    /// <exception cref="BadInputException">It is no address, or cannot be listened on.</exception>
    public void Start(string typed)
    {
        var wanted = Parse(typed);
        socket = new Socket(wanted.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            socket.Bind(wanted);
        }
        catch (SocketException error)
        {
            throw new BadInputException(Text.CliCannotListenForMavlink.With(wanted, error.Message));
        }

        socket.ReceiveBufferSize = BufferBytes;
        Address = (IPEndPoint)socket.LocalEndPoint!;
        sources.Start();

        // A thread of its own, since a search may keep the shared pool's cores busy.
        new Thread(() => Listen(socket)) { IsBackground = true, Name = "MAVLink" }.Start();
    }

    public void Dispose()
    {
        isStopped = true;
        socket?.Dispose();
    }

    private static IPEndPoint Parse(string typed)
    {
        var text = typed.Trim().Replace("localhost", "127.0.0.1", StringComparison.OrdinalIgnoreCase);
        if (ushort.TryParse(text, out var port))
        {
            return new IPEndPoint(IPAddress.Loopback, port);
        }

        if (IPEndPoint.TryParse(text, out var address) && text.EndsWith($":{address.Port}", StringComparison.Ordinal))
        {
            return address;
        }

        throw new BadInputException([new Fault("", "--mavlink", Text.CliMavlinkShape)]);
    }

    [LoggerMessage(LogLevel.Error, "A MAVLink datagram could not be taken in")]
    private static partial void LogFailure(ILogger logger, Exception error);

    private void Listen(Socket bound)
    {
        var datagram = new byte[LargestDatagram];
        var began = clock.GetTimestamp();
        while (!isStopped)
        {
            try
            {
                var length = bound.Receive(datagram);
                var second = clock.GetElapsedTime(began).TotalSeconds;
                foreach (var (system, sighting) in feed.Read(datagram.AsSpan(0, length), second))
                {
                    sources.Hear(system, sighting);
                }
            }
            catch (Exception) when (isStopped)
            {
                return;
            }
            catch (Exception error)
            {
                // An exception that left this thread would end the server.
                LogFailure(logger, error);
            }
        }
    }
}
