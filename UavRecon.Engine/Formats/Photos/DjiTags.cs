using System.Globalization;
using System.Text.RegularExpressions;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>
/// The height and the gimbal's direction, which DJI aircraft write as XMP. The tags are picked out of the text, so that
/// a fault elsewhere in it costs nothing.
/// </summary>
internal static partial class DjiTags
{
    private const double MostMetres = 10_000;

    public static ReadOnlySpan<byte> Preamble => "http://ns.adobe.com/xap/1.0/\0"u8;

    public static PhotoFacts AddTo(PhotoFacts facts, string? xmp)
    {
        var tags = Tag().Matches(xmp ?? "").ToLookup(tag => tag.Groups[1].Value, tag => tag.Groups[2].Value);
        var pitch = Number("GimbalPitchDegree", 180);
        var yaw = Number("GimbalYawDegree", 360);

        // Zero for both is taken as a gimbal that was not recorded, and not as one exactly level and due north.
        var isRecorded = pitch != 0 || yaw != 0;
        return facts with
        {
            AboveTakeOffMetres = Number("RelativeAltitude", MostMetres),
            AboveSeaMetres = Number("AbsoluteAltitude", MostMetres),
            PitchDegrees = isRecorded ? pitch : null,
            YawDegrees = isRecorded ? yaw : null,
        };

        double? Number(string name, double most)
        {
            var isNumber = double.TryParse(tags[name].FirstOrDefault(), CultureInfo.InvariantCulture, out var value);
            return isNumber && Math.Abs(value) <= most ? value : null;
        }
    }

    /// <summary>As an attribute, or as the element that some editors turn it into.</summary>
    [GeneratedRegex("""drone-dji:(\w+)\s*(?:=\s*["']|>)\s*([-+]?[0-9.]+)\s*["'<]""")]
    private static partial Regex Tag();
}
