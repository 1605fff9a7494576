using System.Xml;
using System.Xml.Linq;

namespace UavRecon.Engine.Formats.Export;

internal static class XmlText
{
    private const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""";

    public static string Write(XElement root)
    {
        var body = root.ToString().ReplaceLineEndings("\n");
        return $"{Declaration}\n{body}\n";
    }

    /// <summary>XML cannot hold control characters, even escaped.</summary>
    public static string Legal(string text) => string.Concat(text.Select(letter => IsLegal(letter) ? letter : ' '));

    private static bool IsLegal(char letter) => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter);
}
