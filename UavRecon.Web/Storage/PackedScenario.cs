using System.IO.Compression;
using System.Text;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Storage;

/// <summary>A scenario as the store keeps it: its file, gzipped, since every edit keeps a whole copy.</summary>
internal static class PackedScenario
{
    public static byte[] Pack(Scenario scenario)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(ScenarioFile.Write(scenario)));
        }

        return packed.ToArray();
    }

    public static Scenario Unpack(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var reader = new StreamReader(gzip);
        return ScenarioFile.Parse(reader.ReadToEnd());
    }
}
