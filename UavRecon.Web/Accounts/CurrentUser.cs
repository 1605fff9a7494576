using Microsoft.AspNetCore.Components.Authorization;

namespace UavRecon.Web.Accounts;

/// <summary>The caller behind an open page.</summary>
internal sealed class CurrentUser(AuthenticationStateProvider authentication, AccessControl access)
{
    public Caller Caller => field ??= ReadCaller();

    public Grant? Grant => access.Find(Caller);

    /// <summary>For showing or hiding controls. The services decide what is really allowed.</summary>
    public bool Is(Role role) => Grant?.Role >= role;

    private Caller ReadCaller()
    {
        // The state is set before the first component renders, so this never waits.
        var state = authentication.GetAuthenticationStateAsync().GetAwaiter().GetResult();
        return Caller.Of(state.User);
    }
}
