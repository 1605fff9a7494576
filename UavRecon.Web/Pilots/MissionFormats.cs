using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Exports;

namespace UavRecon.Web.Pilots;

/// <summary>The formats that a pilot may have. The others hold every drone's route.</summary>
internal static class MissionFormats
{
    public static IReadOnlyList<ExportFormat> All { get; } =
    [ExportFormat.Qgc, ExportFormat.Wpl, ExportFormat.DjiPilot, ExportFormat.DjiFly, ExportFormat.Litchi];

    public static ExportFormat Parse(string? name)
    {
        var format = FormatNames.Parse(name ?? FormatNames.Default);
        return All.Contains(format) ? format : throw RefusedException.NotFound();
    }
}
