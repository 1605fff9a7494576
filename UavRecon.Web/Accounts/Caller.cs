using System.Security.Claims;

namespace UavRecon.Web.Accounts;

/// <summary>Who is asking: an account or a key. It holds no role, since that may change while a page is open.</summary>
internal sealed record Caller(string? AccountId = null, string? SecurityStamp = null, string? KeyId = null)
{
    private const string SecurityStampClaim = "AspNet.Identity.SecurityStamp";
    private const string KeyClaim = "uavrecon:key";

    public static Caller Of(ClaimsPrincipal? user) =>
        new(
            user?.FindFirstValue(ClaimTypes.NameIdentifier),
            user?.FindFirstValue(SecurityStampClaim),
            user?.FindFirstValue(KeyClaim)
        );

    /// <summary>Lets an endpoint take its caller as a parameter.</summary>
    public static ValueTask<Caller?> BindAsync(HttpContext context) => ValueTask.FromResult<Caller?>(Of(context.User));

    public static ClaimsPrincipal ForKey(string keyId, string scheme) =>
        new(new ClaimsIdentity([new Claim(KeyClaim, keyId)], scheme));
}
