using Microsoft.AspNetCore.Components;
using UavRecon.Web.Review;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Admin;

public partial class AdminPage
{
    private List<Account> accounts = [];
    private List<LogLine> log = [];
    private Account? resetting;
    private string name = "",
        password = "";
    private string? fault;
    private Role role;

    [Inject]
    private AccountService Accounts { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private static IEnumerable<(string, string)> Roles => Display.Choices<Role>();

    protected override void Load() => (accounts, log) = (Accounts.List(Caller), LogLine.Of(Review.Log(Caller, null)));

    private void Submit() =>
        fault = Attempt.FaultOf(() =>
        {
            if (resetting is null)
            {
                Accounts.Add(Caller, name, password, role);
            }
            else
            {
                Accounts.ResetPassword(Caller, resetting.Id, password);
            }

            (name, password, resetting) = ("", "", null);
        });
}
