using System.Threading.RateLimiting;

namespace UavRecon.Web.Hosting;

/// <summary>Far above what a room full of people needs. It keeps a runaway script, or a password guesser, from starving the rest.</summary>
internal static class RateLimits
{
    public const int ApiBurst = 1_000,
        ApiPerSecond = 200,
        FormBurst = 60,
        FormsPerSecond = 2;

    public static IServiceCollection AddRateLimits(this IServiceCollection services) =>
        services.AddRateLimiter(limits =>
        {
            limits.OnRejected = (_, _) => throw new RefusedException(Refusal.Busy, Text.TooManyRequests);
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
                context.Request.Path.StartsWithSegments("/api")
                    ? Bucket($"api {context.Connection.RemoteIpAddress}", ApiBurst, ApiPerSecond)
                : context.Request.Path.Value?.TrimEnd('/').ToLowerInvariant() is "/signin" or "/setup" or "/account"
                && HttpMethods.IsPost(context.Request.Method)
                    ? Bucket($"form {context.Connection.RemoteIpAddress}", FormBurst, FormsPerSecond)
                : RateLimitPartition.GetNoLimiter("")
            );
        });

    private static RateLimitPartition<string> Bucket(string key, int burst, int perSecond) =>
        RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = burst,
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        });
}
