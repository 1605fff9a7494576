namespace UavRecon.Web.Accounts;

/// <summary>The role that a page needs for the scenario in its address, or for all scenarios if it names none.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(Role role) : Attribute
{
    public Role Role { get; } = role;
}

internal static class PageGuard
{
    /// <summary>A page's content comes later, from services that check again. This gives its address the honest status.</summary>
    public static Task Check(HttpContext context, RequestDelegate next)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<NeedsAttribute>() is { } needs)
        {
            context
                .RequestServices.GetRequiredService<AccessControl>()
                .Require(Caller.Of(context.User), needs.Role, context.GetRouteValue("ScenarioId") as string);
        }

        return next(context);
    }
}
