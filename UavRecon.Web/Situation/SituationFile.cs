using System.Text;
using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>The report as a file to save or send.</summary>
internal sealed record SituationFile(string Name, string ContentType, byte[] Content)
{
    public static readonly string[] Formats = ["xlsx", "geojson", "kmz"];

    /// <exception cref="BadInputException">There is no such format, or it is a map of a bare grid.</exception>
    public static SituationFile Of(SituationReport report, string? format, Func<Photo, byte[]?> thumbnailOf)
    {
        var title = SituationWords.Title(report);
        var name = FormattableString.Invariant($"situation-at-minute-{Math.Floor(report.Minute)}.{format}");
        switch (format)
        {
            case "xlsx":
                const string workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
                return new SituationFile(name, workbook, new SituationWorkbook(report).Write());
            case "geojson":
                var json = MarkGeoJson.Write(title, new SituationMap(report, _ => null).Marks());
                return new SituationFile(name, "application/geo+json", Encoding.UTF8.GetBytes(json));
            case "kmz":
                var kmz = MarkKmz.Write(title, new SituationMap(report, thumbnailOf).Marks());
                return new SituationFile(name, "application/vnd.google-earth.kmz", kmz);
            default:
                var message = Text.SituationFormats.With(string.Join(", ", Formats));
                throw new BadInputException([new Fault("", "format", message)]);
        }
    }
}
