using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Accounts;

/// <summary>The user's own account: to sign out, or to change the password.</summary>
public partial class AccountPage
{
    [Inject]
    private AccessControl Access { get; set; } = default!;

    private Grant Grant => field ??= Access.RequireAny(Caller);

    /// <summary>True of someone who came by a share link or a token.</summary>
    private bool HasNoPassword => Caller.AccountId is null;

    private async Task SignOutAsync()
    {
        await Context.SignOutAsync(SignInSchemes.Cookie);
        GoTo("/signin");
    }

    private async Task ChangePasswordAsync()
    {
        var current = Posted("current");
        var password = Posted("password");
        var changed = await SignInAfterAsync(() => Accounts.ChangeOwnPassword(Caller, current, password));
        if (changed)
        {
            GoTo("/");
        }
    }
}
