namespace UavRecon.Engine.Formats;

internal static class FileNames
{
    /// <summary>Keeps letters and digits of any script, so that no name can leave its folder or upset a file system.</summary>
    public static string Safe(string name, string fallback)
    {
        var words = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var safe = string.Join('-', words);
        return safe.Length == 0 ? fallback : safe.Cut(40);
    }
}
