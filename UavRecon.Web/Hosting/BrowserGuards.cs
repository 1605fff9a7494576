using UavRecon.Web.Maps;

namespace UavRecon.Web.Hosting;

/// <summary>Keeps other sites from using the pages, or a signed-in browser's cookie.</summary>
internal static class BrowserGuards
{
    public static Task AddHeaders(HttpContext context, RequestDelegate next)
    {
        var tileOrigin = context.RequestServices.GetRequiredService<MapService>().TileOrigin;
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy = ContentSecurityPolicy(tileOrigin);
            headers.XContentTypeOptions = "nosniff";

            // OpenStreetMap's tile policy asks for a Referer; the origin alone gives no address away.
            headers["Referrer-Policy"] = "strict-origin-when-cross-origin";
            return Task.CompletedTask;
        });
        return next(context);
    }

    /// <summary>
    /// A browser sends its cookies along with another site's posts and WebSockets, and names that site as the origin.
    /// </summary>
    public static Task RefuseOtherOrigins(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var origin = request.Headers.Origin.ToString();
        var isOwnOrigin = origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
        var hasToken = SignInSchemes.TokenOf(request) is not null;
        if (origin.Length > 0 && !isOwnOrigin && !hasToken)
        {
            throw new RefusedException(Refusal.Forbidden, Text.OtherOrigin);
        }

        return next(context);
    }

    /// <summary>MudBlazor, Leaflet and ApexCharts all set inline styles. Scripts come from this server alone.</summary>
    private static string ContentSecurityPolicy(string tileOrigin) =>
        string.Join(
            "; ",
            "default-src 'self'",
            $"img-src 'self' data: blob: {tileOrigin}",
            "style-src 'self' 'unsafe-inline'",
            "object-src 'none'",
            "base-uri 'self'",
            "form-action 'self'",
            "frame-ancestors 'none'"
        );
}
