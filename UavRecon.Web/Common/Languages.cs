using System.Globalization;

namespace UavRecon.Web.Common;

/// <summary>The languages of the pages: English and Simplified Chinese.</summary>
internal static class Languages
{
    public const string English = "en";

    // Not "zh-Hans": without ICU that name changes its letter case, and its resources are not found.
    public const string Chinese = "zh";

    public static string Current => CultureInfo.CurrentUICulture.Name == Chinese ? Chinese : English;
}
