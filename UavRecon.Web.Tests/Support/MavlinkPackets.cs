using static System.Buffers.Binary.BinaryPrimitives;

namespace UavRecon.Web.Tests.Support;

/// <summary>MAVLink 2 as an aircraft sends it. It shares no code with the product's reader.</summary>
internal static class MavlinkPackets
{
    public static byte[] Position(int system, double second, Position lonLat, double height)
    {
        var payload = new byte[28];
        WriteUInt32LittleEndian(payload, (uint)Math.Round(1000 * second));
        WriteInt32LittleEndian(payload.AsSpan(4), (int)Math.Round(lonLat.Y * 1e7));
        WriteInt32LittleEndian(payload.AsSpan(8), (int)Math.Round(lonLat.X * 1e7));
        WriteInt32LittleEndian(payload.AsSpan(12), (int)(1000 * (height + 100)));
        WriteInt32LittleEndian(payload.AsSpan(16), (int)(1000 * height));
        return Packet(system, message: 33, seed: 104, payload);
    }

    public static byte[] Battery(int system, int percent)
    {
        var payload = new byte[31];
        payload[30] = (byte)percent;
        return Packet(system, message: 1, seed: 124, payload);
    }

    public static byte[] LandedState(int system, bool isFlying) =>
        Packet(system, message: 245, seed: 130, [0, (byte)(isFlying ? 2 : 1)]);

    /// <summary>The records of a sound .tlog of unsigned packets.</summary>
    public static IEnumerable<(double Second, byte[] Packet)> RecordsOf(byte[] tlog)
    {
        for (var at = 0; at < tlog.Length; )
        {
            var length = tlog[at + 9] + (tlog[at + 8] == 0xFD ? 12 : 8);
            yield return (ReadUInt64BigEndian(tlog.AsSpan(at)) / 1e6, tlog[(at + 8)..(at + 8 + length)]);
            at += 8 + length;
        }
    }

    public static byte[] TlogOf(IEnumerable<(double Second, byte[] Packet)> records)
    {
        var tlog = new List<byte>();
        var time = new byte[8];
        foreach (var (second, packet) in records)
        {
            WriteUInt64BigEndian(time, (ulong)(second * 1e6));
            tlog.AddRange([.. time, .. packet]);
        }

        return [.. tlog];
    }

    private static byte[] Packet(int system, byte message, byte seed, byte[] payload)
    {
        byte[] body = [(byte)payload.Length, 0, 0, 0, (byte)system, 1, message, 0, 0, .. payload];
        var crc = 0xFFFF;
        foreach (var each in body.Append(seed))
        {
            var mixed = (byte)(each ^ crc);
            mixed ^= (byte)(mixed << 4);
            crc = (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4);
        }

        return [0xFD, .. body, (byte)crc, (byte)(crc >> 8)];
    }
}
