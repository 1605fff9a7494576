namespace UavRecon.Web.Accounts;

public partial class SignInPage
{
    private async Task SubmitAsync()
    {
        var name = Posted("name").Trim();
        var password = Posted("password");
        var result = await SignIn.PasswordSignInAsync(name, password, isPersistent: true, lockoutOnFailure: true);
        if (!result.Succeeded)
        {
            Fault = result.IsLockedOut ? Text.LockedOut : Text.WrongPassword;
            return;
        }

        GoTo(Context.Request.Query["returnUrl"]);
    }
}
