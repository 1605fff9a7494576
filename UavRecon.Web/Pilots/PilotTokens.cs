using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Pilots;

/// <summary>
/// A link's secret: its row's id, signed. It is the same each time, so a brief can be printed again, and the store
/// alone does not give it away.
/// </summary>
internal sealed class PilotTokens(Database database)
{
    private const int KeyBytes = 32;
    private const int SignatureBytes = 16;

    private readonly Lock reading = new();
    private byte[]? key;

    public string Of(string linkId)
    {
        var signature = HMACSHA256.HashData(Key(), Encoding.UTF8.GetBytes(linkId));
        return $"{linkId}-{Base64Url.EncodeToString(signature.AsSpan(0, SignatureBytes))}";
    }

    /// <summary>Null for a token that this server did not make.</summary>
    public string? LinkIdOf(string token)
    {
        var linkId = token.Split('-')[0];
        var expected = Encoding.UTF8.GetBytes(Of(linkId));
        return CryptographicOperations.FixedTimeEquals(expected, Encoding.UTF8.GetBytes(token)) ? linkId : null;
    }

    /// <summary>The file appears only once it is whole.</summary>
    private static void WriteNewKey(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        var partial = $"{path}.partial";
        using (var file = new FileStream(partial, options))
        {
            file.Write(RandomNumberGenerator.GetBytes(KeyBytes));
            file.Flush(flushToDisk: true);
        }

        File.Move(partial, path);
    }

    /// <summary>It lies beside the cookies' keys, so a backup holds it.</summary>
    private byte[] Key()
    {
        lock (reading)
        {
            if (key is not null)
            {
                return key;
            }

            var folder = Directory.CreateDirectory(Path.Combine(database.Folder, "keys"));
            var path = Path.Combine(folder.FullName, "pilot-links.key");
            if (!File.Exists(path))
            {
                WriteNewKey(path);
            }

            key = File.ReadAllBytes(path);
            return key;
        }
    }
}
