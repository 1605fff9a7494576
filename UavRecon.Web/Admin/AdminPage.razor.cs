using Microsoft.AspNetCore.Components;
using UavRecon.Web.Review;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Admin;

/// <summary>The server's settings: accounts, the offline map, tokens and links, and the whole log.</summary>
public partial class AdminPage
{
    private List<Account> accounts = [];
    private List<LogLine> log = [];

    // The account whose password the form sets. With none, the form adds an account.
    private Account? resetting;
    private string name = "";
    private string password = "";
    private Role role;
    private string? fault;

    [Inject]
    private AccountService Accounts { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private static IEnumerable<(string, string)> Roles => Display.Choices<Role>();

    private string SubmitLabel => resetting is null ? Text.AddPerson : Text.Save;

    protected override void Load()
    {
        accounts = Accounts.List(Caller);
        log = LogLine.Of(Review.Log(Caller, scenarioId: null));
    }

    private static string RoleLabel(Account account) => $"{Text.Role}, {account.UserName}";

    private static string DeleteLabel(Account account) => $"{Text.Delete} {account.UserName}";

    private void SetRole(Account account, string chosen) =>
        Accounts.SetRole(Caller, account.Id, Enum.Parse<Role>(chosen));

    private void Remove(Account account) => Try(() => Accounts.Remove(Caller, account.Id));

    private void BeginReset(Account account) => resetting = account;

    private void CancelReset() => resetting = null;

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

            name = "";
            password = "";
            resetting = null;
        });
}
