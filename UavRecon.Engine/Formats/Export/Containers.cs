using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

internal static class XmlText
{
    public static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static string Write(XElement root) => $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";

    /// <summary>XML cannot hold control characters, even escaped.</summary>
    public static string Legal(string text) => string.Concat(text.Select(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter) ? letter : ' '));

    public static string Tuple(Position lonLat) => "{0:0.########},{1:0.########}".With(lonLat.X, lonLat.Y);
}

internal static class Zip
{
    /// <summary>With a fixed date, so that the same plan gives the same bytes.</summary>
    public static byte[] Of(IEnumerable<ExportFile> files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                var entry = archive.CreateEntry(file.Name);
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(file.Content);
            }
        }

        return packed.ToArray();
    }
}
