using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Admin;

/// <summary>Where a setup link leads: makes the first admin, or recovers one.</summary>
public partial class SetupPage
{
    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    private string? Key => Context.Request.Query["key"];

    private bool IsKeyGood => Accounts.IsSetupKey(Key);

    private string? ShownFault => IsKeyGood ? Fault : Text.SetupLinkSpent;

    private async Task SubmitAsync()
    {
        var isSetUp = await SignInAfterAsync(() => Accounts.SetUpAdmin(Key, Posted("name"), Posted("password")));
        if (!isSetUp)
        {
            return;
        }

        // On a new server this leads straight to the sample.
        var scenarios = Scenarios.List(Caller);
        GoTo(scenarios is [var only] ? Links.Workspace(only.Id) : "/");
    }
}
