using System.Buffers.Binary;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>A ground station's log: MAVLink packets, each after the Unix microsecond at which it came.</summary>
internal static class Tlog
{
    private const int TimeBytes = 8;
    private const int LongestDamagedStart = 4_096;

    public static bool IsOne(ReadOnlySpan<byte> bytes)
    {
        for (var at = 0; at < Math.Min(bytes.Length, LongestDamagedStart); at++)
        {
            if (
                SecondAt(bytes[at..]) is not null
                && new MavlinkFrame(bytes[(at + TimeBytes)..]).State == FrameState.Sound
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One log for each aircraft in it.</summary>
    public static List<FlightLog> Read(string name, ReadOnlySpan<byte> bytes)
    {
        var systems = new SortedDictionary<byte, (MavlinkVehicle Vehicle, List<Sighting> Points)>();
        var dropped = 0;
        var isAstray = false;
        while (!bytes.IsEmpty)
        {
            var second = SecondAt(bytes);
            var frame = new MavlinkFrame(second is null ? [] : bytes[TimeBytes..]);
            if (frame.State is FrameState.Damaged or FrameState.Cut)
            {
                dropped += isAstray ? 0 : 1;
                isAstray = true;
                bytes = bytes[1..];
                continue;
            }

            if (frame.State == FrameState.Sound)
            {
                if (!systems.TryGetValue(frame.System, out var system))
                {
                    system = systems[frame.System] = (new MavlinkVehicle(), []);
                }

                if (system.Vehicle.Hear(frame, second!.Value) is { } point)
                {
                    system.Points.Add(point);
                }
            }

            isAstray = false;
            bytes = bytes[(TimeBytes + frame.Length)..];
        }

        return
        [
            .. systems.Select(system => new FlightLog(name, TrackSource.Tlog, system.Value.Points)
            {
                TelemetryId = ((int)system.Key).Invariant(),
                Dropped = dropped,
            }),
        ];
    }

    /// <summary>Null unless a record may begin here.</summary>
    private static double? SecondAt(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length <= TimeBytes || !MavlinkFrame.IsStart(bytes[TimeBytes]))
        {
            return null;
        }

        var second = BinaryPrimitives.ReadUInt64BigEndian(bytes) / 1e6;
        return LogTimes.IsPlausible(second) ? second : null;
    }
}
