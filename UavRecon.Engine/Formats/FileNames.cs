namespace UavRecon.Engine.Formats;

internal static class FileNames
{
    private const int LongestName = 40;

    /// <summary>
    /// Keeps letters and digits of any script, so that no name can leave its folder or upset a file system.
    /// </summary>
    public static string Safe(string name, string fallback)
    {
        var spaced = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? fallback : string.Join('-', words).Cut(LongestName);
    }
}
