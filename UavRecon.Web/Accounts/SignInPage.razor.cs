namespace UavRecon.Web.Accounts;

public partial class SignInPage
{
    private async Task SubmitAsync()
    {
        var result = await SignIn.PasswordSignInAsync(
            Posted("name").Trim(),
            Posted("password"),
            isPersistent: true,
            lockoutOnFailure: true
        );
        Fault =
            result.Succeeded ? null
            : result.IsLockedOut ? Text.LockedOut
            : Text.WrongPassword;
        if (result.Succeeded)
        {
            GoTo(Context.Request.Query["returnUrl"]);
        }
    }
}
