using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Identity;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>A plain form post, not a live page, since only an HTTP response can set the sign-in cookie.</summary>
[ExcludeFromInteractiveRouting]
public abstract class FormPage : ComponentBase
{
    [CascadingParameter]
    protected HttpContext Context { get; set; } = default!;

    protected string? Fault { get; set; }

    [Inject]
    private protected AccountService Accounts { get; set; } = default!;

    [Inject]
    private protected SignInManager<Account> SignIn { get; set; } = default!;

    private protected Caller Caller => Caller.Of(Context.User);

    /// <summary>The value of a form field, or "" if none was posted.</summary>
    protected string Posted(string name) =>
        Context.Request.HasFormContentType ? Context.Request.Form[name].ToString() : "";

    protected void GoTo(string? address) => Context.Response.Redirect(Links.LocalOrHome(address));

    /// <summary>Signs in as the account that the change returns, or shows why it was refused.</summary>
    private protected async Task<bool> SignInAfterAsync(Func<Account> change)
    {
        Account? account = null;
        Fault = Attempt.FaultOf(() => account = change());
        if (account is null)
        {
            return false;
        }

        await SignIn.SignInAsync(account, isPersistent: true);
        return true;
    }
}
