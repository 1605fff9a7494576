namespace UavRecon.Web.Widgets;

internal static class Aria
{
    /// <summary>Razor leaves out an attribute whose value is false, but ARIA needs the word.</summary>
    public static string Flag(bool value) => value ? "true" : "false";
}
