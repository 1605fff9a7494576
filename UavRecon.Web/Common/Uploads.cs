namespace UavRecon.Web.Common;

internal static class Uploads
{
    /// <summary>Reads a whole file or request body, and refuses it as soon as it passes the size limit.</summary>
    public static async Task<byte[]> ReadAsync(Stream stream)
    {
        using var content = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (await stream.ReadAsync(buffer) is > 0 and var count)
        {
            content.Write(buffer, 0, count);
            if (content.Length > Limits.FileBytes)
            {
                throw new BadInputException(Text.FileTooLarge.With(Limits.FileBytes >> 20));
            }
        }

        return content.ToArray();
    }

    public static async Task<byte[]> ReadAsync(Microsoft.AspNetCore.Components.Forms.IBrowserFile file)
    {
        await using var stream = file.OpenReadStream(long.MaxValue);
        return await ReadAsync(stream);
    }
}
