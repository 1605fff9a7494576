using Microsoft.AspNetCore.Components.Forms;

namespace UavRecon.Web.Common;

internal static class Uploads
{
    private const int BufferBytes = 64 * 1024;
    private const int BytesPerMegabyte = 1 << 20;

    public static string TooLargeMessage => Text.FileTooLarge.With(Limits.FileBytes / BytesPerMegabyte);

    /// <summary>Reads a whole file or request body, and refuses it as soon as it passes the size limit.</summary>
    public static async Task<byte[]> ReadAsync(Stream stream)
    {
        using var content = new MemoryStream();
        var buffer = new byte[BufferBytes];
        while (true)
        {
            var count = await stream.ReadAsync(buffer);
            if (count == 0)
            {
                return content.ToArray();
            }

            content.Write(buffer, 0, count);
            if (content.Length > Limits.FileBytes)
            {
                throw new BadInputException(TooLargeMessage);
            }
        }
    }

    public static async Task<byte[]> ReadAsync(IBrowserFile file)
    {
        // Blazor's own limit is lifted, since its refusal is not written for users.
        await using var stream = file.OpenReadStream(maxAllowedSize: long.MaxValue);
        return await ReadAsync(stream);
    }
}
