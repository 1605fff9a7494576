using System.IO.Compression;
using System.Text;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Storage;

/// <summary>A scenario as the store keeps it: its file, gzipped.</summary>
internal static class PackedScenario
{
    public static byte[] FileOf(Scenario scenario) => Encoding.UTF8.GetBytes(ScenarioFile.Write(scenario));

    public static Scenario Parse(byte[] file) => ScenarioFile.Parse(Encoding.UTF8.GetString(file));

    public static byte[] Pack(Scenario scenario) => Compress(FileOf(scenario));

    public static Scenario Unpack(byte[] packed) => Parse(Expand(packed));

    public static byte[] Compress(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Expand(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var expanded = new MemoryStream();
        gzip.CopyTo(expanded);
        return expanded.ToArray();
    }
}
