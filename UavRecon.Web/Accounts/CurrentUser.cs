using Microsoft.AspNetCore.Components.Authorization;

namespace UavRecon.Web.Accounts;

/// <summary>The caller behind an open page.</summary>
internal sealed class CurrentUser(AuthenticationStateProvider authentication, AccessControl access)
{
    // The state is set before the first component renders, so this never waits.
    public Caller Caller =>
        field ??= Caller.Of(authentication.GetAuthenticationStateAsync().GetAwaiter().GetResult().User);

    public Grant? Grant => access.Find(Caller);

    /// <summary>For showing or hiding controls. The services decide what is really allowed.</summary>
    public bool Is(Role role) => Grant?.Role >= role;
}
