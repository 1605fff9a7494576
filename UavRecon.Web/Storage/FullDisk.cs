namespace UavRecon.Web.Storage;

/// <summary>For the files beside the store: a full disk is refused in the store's words, and names no path.</summary>
internal static class FullDisk
{
    private const int UnixNoSpace = 28;
    private const int UnixOverQuota = 122;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool IsCauseOf(Exception error) =>
        error is IOException { HResult: UnixNoSpace or UnixOverQuota or WindowsDiskFull };

    public static async Task RefuseAsync(Task writing)
    {
        try
        {
            await writing;
        }
        catch (IOException error) when (IsCauseOf(error))
        {
            throw new RefusedException(Refusal.StoreUnavailable, Text.DiskFull);
        }
    }
}
