using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Tracking;
using static System.Buffers.Binary.BinaryPrimitives;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>What one MAVLink system has last said of itself, which goes with each of its positions.</summary>
internal sealed class MavlinkVehicle
{
    private const int LongestPayload = 255;
    private const byte GroundStation = 6;
    private const byte NoAutopilot = 8;
    private const byte ArmedFlag = 128;
    private const byte LandedUnknown = 0;
    private const byte LandedOnGround = 1;

    // What has not been said again for so long is no longer taken as true.
    private const double FreshSeconds = 10;

    // Cameras, gimbals and ground stations share a system's id, and some send positions of their own.
    private readonly HashSet<byte> otherComponents = [];
    private Said<bool>? armed;
    private Said<bool>? flying;
    private Said<double>? battery;
    private Said<double>? firstPack;

    /// <summary>Of its last position.</summary>
    public uint MillisecondsSinceBoot { get; private set; }

    /// <summary>Null unless the packet is a position, and the aircraft has a fix.</summary>
    public Sighting? Hear(in MavlinkFrame frame, double second)
    {
        Span<byte> payload = stackalloc byte[LongestPayload];
        frame.Payload.CopyTo(payload);
        if (frame.Message == MavlinkMessage.Heartbeat)
        {
            NoteKindOf(frame.Component, type: payload[4], autopilot: payload[5]);
        }

        if (otherComponents.Contains(frame.Component))
        {
            return null;
        }

        switch (frame.Message)
        {
            case MavlinkMessage.Heartbeat:
                armed = new((payload[6] & ArmedFlag) != 0, second);
                break;
            case MavlinkMessage.ExtendedSysState:
                flying = payload[1] == LandedUnknown ? null : new(payload[1] != LandedOnGround, second);
                break;
            case MavlinkMessage.SysStatus:
                battery = Percent(payload[30], second);
                break;
            case MavlinkMessage.BatteryStatus when payload[32] == 0:
                firstPack = Percent(payload[35], second);
                break;
            case MavlinkMessage.GlobalPositionInt:
                return ReadPosition(payload, second);
        }

        return null;
    }

    /// <summary>It is -1 where the autopilot does not know.</summary>
    private static Said<double>? Percent(byte sent, double second) => sent <= 100 ? new(sent, second) : null;

    private void NoteKindOf(byte component, byte type, byte autopilot)
    {
        if (type == GroundStation || autopilot == NoAutopilot)
        {
            otherComponents.Add(component);
        }
        else
        {
            otherComponents.Remove(component);
        }
    }

    private Sighting? ReadPosition(ReadOnlySpan<byte> payload, double second)
    {
        MillisecondsSinceBoot = ReadUInt32LittleEndian(payload);
        var lat = ReadInt32LittleEndian(payload[4..]) / 1e7;
        var lon = ReadInt32LittleEndian(payload[8..]) / 1e7;

        // Armed says nothing, since a drone may idle on the ground.
        var isDisarmed = armed?.At(second) == false;
        var sighting = new Sighting(second, new Position(lon, lat))
        {
            AltitudeMetres = ReadInt32LittleEndian(payload[12..]) / 1e3,
            HeightMetres = ReadInt32LittleEndian(payload[16..]) / 1e3,
            BatteryPercent = battery?.At(second) ?? firstPack?.At(second),
            IsFlying = isDisarmed ? false : flying?.At(second),
        };
        return sighting.IfPlausible();
    }

    private sealed record Said<T>(T Value, double Second)
        where T : struct
    {
        public T? At(double now) => Math.Abs(now - Second) <= FreshSeconds ? Value : null;
    }
}
