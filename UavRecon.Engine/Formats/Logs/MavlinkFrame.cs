using System.Buffers.Binary;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>The messages that are read. All others are passed over.</summary>
internal enum MavlinkMessage
{
    Heartbeat = 0,
    SysStatus = 1,
    GlobalPositionInt = 33,
    BatteryStatus = 147,
    ExtendedSysState = 245,
}

internal enum FrameState
{
    Sound,

    /// <summary>A checksum cannot be checked without knowing the message.</summary>
    OtherMessage,
    Damaged,
    Cut,
}

/// <summary>One packet of MAVLink 1 or 2. A signature is passed over unchecked.</summary>
internal readonly ref struct MavlinkFrame
{
    private const byte StartOfVersion1 = 0xFE;
    private const byte StartOfVersion2 = 0xFD;
    private const byte SignedFlag = 1;
    private const int SignatureBytes = 13;
    private const int ChecksumBytes = 2;

    /// <param name="bytes">From where the packet should start, and perhaps beyond its end.</param>
    public MavlinkFrame(ReadOnlySpan<byte> bytes)
    {
        State = bytes.IsEmpty || IsStart(bytes[0]) ? FrameState.Cut : FrameState.Damaged;
        var isVersion2 = bytes is [StartOfVersion2, ..];
        var headerBytes = isVersion2 ? 10 : 6;
        if (State == FrameState.Damaged || bytes.Length < headerBytes)
        {
            return;
        }

        var flags = isVersion2 ? bytes[2] : 0;
        var payloadEnd = headerBytes + bytes[1];
        Length = payloadEnd + ChecksumBytes + (flags == SignedFlag ? SignatureBytes : 0);
        if (bytes.Length < Length)
        {
            return;
        }

        System = bytes[isVersion2 ? 5 : 3];
        Component = bytes[isVersion2 ? 6 : 4];
        Message = (MavlinkMessage)(isVersion2 ? bytes[7] | (bytes[8] << 8) | (bytes[9] << 16) : bytes[5]);
        Payload = bytes[headerBytes..payloadEnd];
        if (flags > SignedFlag)
        {
            State = FrameState.Damaged;
        }
        else if (SeedOf(Message) is { } seed)
        {
            var sent = BinaryPrimitives.ReadUInt16LittleEndian(bytes[payloadEnd..]);
            State = sent == Checksum(bytes[1..payloadEnd], seed) ? FrameState.Sound : FrameState.Damaged;
        }
        else
        {
            State = FrameState.OtherMessage;
        }
    }

    public FrameState State { get; }

    public int Length { get; }

    public byte System { get; }

    public byte Component { get; }

    public MavlinkMessage Message { get; }

    /// <summary>Version 2 cuts off its trailing zeros.</summary>
    public ReadOnlySpan<byte> Payload { get; }

    public static bool IsStart(byte first) => first is StartOfVersion1 or StartOfVersion2;

    /// <summary>The specification's CRC_EXTRA, which stands for the message's layout.</summary>
    private static byte? SeedOf(MavlinkMessage message) =>
        message switch
        {
            MavlinkMessage.Heartbeat => 50,
            MavlinkMessage.SysStatus => 124,
            MavlinkMessage.GlobalPositionInt => 104,
            MavlinkMessage.BatteryStatus => 154,
            MavlinkMessage.ExtendedSysState => 130,
            _ => null,
        };

    /// <summary>CRC-16/MCRF4XX.</summary>
    private static int Checksum(ReadOnlySpan<byte> bytes, byte seed)
    {
        var crc = 0xFFFF;
        foreach (var each in bytes)
        {
            crc = Accumulate(crc, each);
        }

        return Accumulate(crc, seed);
    }

    private static int Accumulate(int crc, byte next)
    {
        crc ^= next;
        for (var bit = 0; bit < 8; bit++)
        {
            crc = (crc >> 1) ^ ((crc & 1) * 0x8408);
        }

        return crc;
    }
}
