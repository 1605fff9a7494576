using System.Xml;
using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

internal static class XmlText
{
    public static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static string Write(XElement root) =>
        $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";

    /// <summary>XML cannot hold control characters, even escaped.</summary>
    public static string Legal(string text) =>
        string.Concat(text.Select(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter) ? letter : ' '));

    public static string Tuple(Position lonLat) => "{0:0.########},{1:0.########}".With(lonLat.X, lonLat.Y);
}
