using UavRecon.Web.Maps;

namespace UavRecon.Web.Hosting;

internal static class BrowserGuards
{
    public static Task AddHeaders(HttpContext context, RequestDelegate next)
    {
        var tiles = context.RequestServices.GetRequiredService<MapService>().TileOrigin;
        context.Response.OnStarting(() =>
        {
            // MudBlazor, Leaflet and ApexCharts all set inline styles. Scripts come from this server alone.
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy =
                $"default-src 'self'; img-src 'self' data: blob: {tiles}; style-src 'self' 'unsafe-inline'; "
                + "object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";
            headers.XContentTypeOptions = "nosniff";

            // OpenStreetMap's tile policy asks for a Referer; the origin alone gives no address away.
            headers["Referrer-Policy"] = "strict-origin-when-cross-origin";
            return Task.CompletedTask;
        });
        return next(context);
    }

    /// <summary>A browser sends its cookies along with another site's posts and WebSockets, and names that site as the origin.</summary>
    public static Task RefuseOtherOrigins(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var origin = request.Headers.Origin.ToString();
        var foreign = origin.Length > 0 && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
        return foreign && request.Headers.Authorization.Count == 0
            ? throw new RefusedException(Refusal.Forbidden, Text.OtherOrigin)
            : next(context);
    }
}
