using System.IO.Compression;

namespace UavRecon.Engine.Formats.Export;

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
