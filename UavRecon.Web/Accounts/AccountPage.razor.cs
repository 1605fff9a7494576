using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Accounts;

public partial class AccountPage
{
    [Inject]
    private AccessControl Access { get; set; } = default!;

    private Caller Me => Caller.Of(Context.User);

    private Grant Grant => field ??= Access.RequireAny(Me);

    private async Task SignOutAsync()
    {
        await Context.SignOutAsync(SignInSchemes.Cookie);
        GoTo("/signin");
    }

    private async Task ChangePasswordAsync()
    {
        if (await SignInAfterAsync(() => Accounts.ChangeOwnPassword(Me, Posted("current"), Posted("password"))))
        {
            GoTo("/");
        }
    }
}
