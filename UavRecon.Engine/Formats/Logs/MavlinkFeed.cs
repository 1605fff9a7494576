using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>How many packets were taken, and how many dropped for each cause.</summary>
public readonly record struct PacketCounts(long Taken, long Damaged, long Cut, long Flooding);

/// <summary>
/// Reads live MAVLink, datagram by datagram. No bytes can make it throw or grow. It is for one thread at a time.
/// </summary>
public sealed class MavlinkFeed
{
    // Ten times what a fast telemetry link carries of the messages that are read.
    private const double PacketsPerSecond = 500;
    private const double BurstPackets = 2_000;

    // An aircraft's clock that moves further than this has started again, or is another aircraft's.
    private const double LongestStepSeconds = 60;
    private const double LongestOvertakingSeconds = 2;

    private readonly Dictionary<byte, Sender> senders = [];

    public PacketCounts Counts { get; private set; }

    /// <summary>Returns the positions in it, each with its system's id.</summary>
    /// <param name="second">When it arrived, on a clock that never goes back.</param>
    public List<(int System, Sighting Sighting)> Read(ReadOnlySpan<byte> datagram, double second)
    {
        var positions = new List<(int, Sighting)>();
        var isAstray = false;
        while (!datagram.IsEmpty)
        {
            var frame = new MavlinkFrame(datagram);
            if (frame.State == FrameState.Sound && Take(frame, second) is { } sighting)
            {
                positions.Add((frame.System, sighting));
            }

            // After damage, only a checksum shows where packets begin again.
            var isPassedOver =
                frame.State == FrameState.OtherMessage && !isAstray && EndsWell(datagram[frame.Length..]);
            if (frame.State == FrameState.Sound || isPassedOver)
            {
                Counts = Counts with { Taken = Counts.Taken + (isPassedOver ? 1 : 0) };
                datagram = datagram[frame.Length..];
                isAstray = false;
                continue;
            }

            if (!isAstray)
            {
                CountFault(frame.State);
            }

            isAstray = true;
            datagram = datagram[1..];
        }

        return positions;
    }

    private static bool EndsWell(ReadOnlySpan<byte> rest) => rest.IsEmpty || MavlinkFrame.IsStart(rest[0]);

    private void CountFault(FrameState state) =>
        Counts =
            state == FrameState.Cut
                ? Counts with
                {
                    Cut = Counts.Cut + 1,
                }
                : Counts with
                {
                    Damaged = Counts.Damaged + 1,
                };

    private Sighting? Take(in MavlinkFrame frame, double second)
    {
        if (!senders.TryGetValue(frame.System, out var sender))
        {
            sender = senders[frame.System] = new Sender();
        }

        if (!sender.MaySend(second))
        {
            Counts = Counts with { Flooding = Counts.Flooding + 1 };
            return null;
        }

        Counts = Counts with { Taken = Counts.Taken + 1 };
        return sender.Vehicle.Hear(frame, second) is { } sighting ? sender.OnOwnClock(sighting) : null;
    }

    /// <summary>Each system has its own allowance, so that one that floods does not silence the others.</summary>
    private sealed class Sender
    {
        private double allowance = BurstPackets;
        private double lastPacketSecond;
        private (double Arrived, double SinceBoot, double Second)? lastPosition;

        public MavlinkVehicle Vehicle { get; } = new();

        public bool MaySend(double second)
        {
            allowance = Math.Min(BurstPackets, allowance + (PacketsPerSecond * Math.Max(0, second - lastPacketSecond)));
            lastPacketSecond = second;
            if (allowance < 1)
            {
                return false;
            }

            allowance--;
            return true;
        }

        /// <summary>
        /// A radio link delivers in bursts, so the aircraft's clock is used. Null for a packet out of turn.
        /// </summary>
        public Sighting? OnOwnClock(Sighting arrived)
        {
            var sinceBoot = Vehicle.MillisecondsSinceBoot / 1000.0;
            var second = arrived.Second;
            if (lastPosition is { } last)
            {
                var step = sinceBoot - last.SinceBoot;
                var waited = arrived.Second - last.Arrived;
                if (step is < 0 and >= -LongestOvertakingSeconds && waited <= LongestOvertakingSeconds)
                {
                    return null;
                }

                second = last.Second + (step is > 0 and <= LongestStepSeconds ? step : waited);
            }

            lastPosition = (arrived.Second, sinceBoot, second);
            return arrived with { Second = second };
        }
    }
}
