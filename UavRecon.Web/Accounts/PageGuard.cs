namespace UavRecon.Web.Accounts;

/// <summary>
/// Gives a page's address the honest HTTP status. Its content comes later, from services that check again.
/// </summary>
internal static class PageGuard
{
    public static Task Check(HttpContext context, RequestDelegate next)
    {
        var needs = context.GetEndpoint()?.Metadata.GetMetadata<NeedsAttribute>();
        if (needs is not null)
        {
            var access = context.RequestServices.GetRequiredService<AccessControl>();
            var scenarioId = context.GetRouteValue("ScenarioId") as string;
            access.Require(Caller.Of(context.User), needs.Role, scenarioId);
        }

        return next(context);
    }
}
