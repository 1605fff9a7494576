using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Admin;

public partial class SetupPage
{
    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    private string? Key => Context.Request.Query["key"];

    // On a new server this leads straight to the sample.
    private async Task SubmitAsync()
    {
        if (await SignInAfterAsync(() => Accounts.SetUpAdmin(Key, Posted("name"), Posted("password"))))
        {
            GoTo(Scenarios.List(Caller.Of(Context.User)) is [var only] ? Links.Workspace(only.Id) : "/");
        }
    }
}
