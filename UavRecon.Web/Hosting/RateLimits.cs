using System.Threading.RateLimiting;

namespace UavRecon.Web.Hosting;

/// <summary>
/// Far above what a room full of people needs. They keep a runaway script, or a password guesser, from starving the
/// rest.
/// </summary>
internal static class RateLimits
{
    public const int ApiBurst = 1_000;
    public const int ApiPerSecond = 200;
    public const int PilotBurst = 300;
    public const int PilotsPerSecond = 50;
    public const int FormBurst = 60;
    public const int FormsPerSecond = 2;

    public static IServiceCollection AddRateLimits(this IServiceCollection services) =>
        services.AddRateLimiter(limits =>
        {
            limits.OnRejected = (_, _) => throw new RefusedException(Refusal.Busy, Text.TooManyRequests);
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(LimitFor);
        });

    private static RateLimitPartition<string> LimitFor(HttpContext context)
    {
        var client = context.Connection.RemoteIpAddress;
        if (context.Request.Path.StartsWithSegments("/api"))
        {
            return Bucket($"api {client}", ApiBurst, ApiPerSecond);
        }

        if (context.Request.Path.StartsWithSegments("/pilot"))
        {
            return Bucket($"pilot {client}", PilotBurst, PilotsPerSecond);
        }

        // Many trackers may share one address, behind a mobile network or a router.
        if (context.Request.Path.StartsWithSegments("/track"))
        {
            return Bucket($"track {client}", ApiBurst, ApiPerSecond);
        }

        if (IsPasswordFormPost(context.Request))
        {
            return Bucket($"form {client}", FormBurst, FormsPerSecond);
        }

        return RateLimitPartition.GetNoLimiter("");
    }

    private static bool IsPasswordFormPost(HttpRequest request)
    {
        var path = request.Path.Value?.TrimEnd('/').ToLowerInvariant();
        return HttpMethods.IsPost(request.Method) && path is "/signin" or "/setup" or "/account";
    }

    private static RateLimitPartition<string> Bucket(string key, int burst, int perSecond) =>
        RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = burst,
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        });
}
