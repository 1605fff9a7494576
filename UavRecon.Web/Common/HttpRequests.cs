namespace UavRecon.Web.Common;

internal static class HttpRequests
{
    /// <summary>A program is answered with a status and JSON, and a person's browser with a page.</summary>
    public static bool IsFromProgram(this HttpRequest request)
    {
        if (request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/hubs"))
        {
            return true;
        }

        return !request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
    }
}
