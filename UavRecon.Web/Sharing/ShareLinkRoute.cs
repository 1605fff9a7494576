using Microsoft.AspNetCore.Authentication;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Sharing;

/// <summary>Trades a share link for a cookie, so that the secret leaves the address bar at once.</summary>
internal static class ShareLinkRoute
{
    /// <summary>As "?to=", it has a link open the situation report first. It allows nothing more or less.</summary>
    public const string ToReport = "report";

    public static void MapShareLinks(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/share/{secret}", OpenAsync).AllowAnonymous().ExcludeFromDescription();

    private static async Task<IResult> OpenAsync(
        string secret,
        string? to,
        Caller caller,
        HttpContext context,
        Database database,
        AccessControl access
    )
    {
        var key = database.Read(store => AccessKeys.Find(store, KeyKind.ShareLink, secret));
        if (key is null || access.IsDeleted(key.ScenarioId!))
        {
            throw new RefusedException(Refusal.NotSignedIn, Text.ShareLinkEnded);
        }

        // Someone whose account allows at least as much stays signed in to it.
        var hasBetterAccount = caller.AccountId is not null && access.Find(caller)?.Role >= key.Role;
        if (!hasBetterAccount)
        {
            await SignInAsync(context, key);
        }

        var scenarioId = key.ScenarioId!;
        if (to == ToReport)
        {
            return Results.Redirect(Links.Situation(scenarioId));
        }

        return Results.Redirect(key.Role == Role.Viewer ? Links.Wall(scenarioId) : Links.Plans(scenarioId));
    }

    private static Task SignInAsync(HttpContext context, KeyRow key)
    {
        var untilLinkEnds = new AuthenticationProperties
        {
            IsPersistent = true,
            AllowRefresh = false,
            ExpiresUtc = DateTime.SpecifyKind(key.ExpiresAt!.Value, DateTimeKind.Utc),
        };
        return context.SignInAsync(SignInSchemes.Cookie, Caller.ForKey(key.Id, SignInSchemes.Cookie), untilLinkEnds);
    }
}
