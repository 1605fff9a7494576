using Microsoft.AspNetCore.Components;
using UavRecon.Web.Review;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Admin;

/// <summary>The server's settings: accounts, the offline map, tokens and links, and the whole log.</summary>
public partial class AdminPage
{
    private readonly Submission submission = new();
    private List<Account> accounts = [];
    private List<LogLine> log = [];

    // The account whose password the form sets. With none, the form adds an account.
    private Account? resetting;
    private string name = "";
    private string password = "";
    private Role role;

    [Inject]
    private AccountService Accounts { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private static IEnumerable<(string, string)> Roles => Display.Choices<Role>();

    private string SubmitLabel => resetting is null ? Text.AddPerson : Text.Save;

    protected override Action Read()
    {
        var listed = Accounts.List(Caller);
        var lines = LogLine.Of(Review.Log(Caller, scenarioId: null));
        return () => (accounts, log) = (listed, lines);
    }

    private static string RoleLabel(Account account) => $"{Text.Role}, {account.UserName}";

    private static string DeleteLabel(Account account) => $"{Text.Delete} {account.UserName}";

    private Task SetRoleAsync(Account account, string chosen) =>
        StoreThreads.RunAsync(() => Accounts.SetRole(Caller, account.Id, Enum.Parse<Role>(chosen)));

    private async Task RemoveAsync(Account account) => await TryAsync(() => Accounts.Remove(Caller, account.Id));

    private void BeginReset(Account account) => resetting = account;

    private void CancelReset() => resetting = null;

    private async Task SubmitAsync()
    {
        if (await submission.RunAsync(() => StoreThreads.RunAsync(SaveAccount)))
        {
            name = "";
            password = "";
            resetting = null;
        }
    }

    private void SaveAccount()
    {
        if (resetting is { } account)
        {
            Accounts.ResetPassword(Caller, account.Id, password);
        }
        else
        {
            Accounts.Add(Caller, name, password, role);
        }
    }
}
