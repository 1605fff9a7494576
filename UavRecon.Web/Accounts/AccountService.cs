using Microsoft.AspNetCore.Identity;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>
/// People and their roles. Identity hashes the passwords; the rows change in our own transactions, along with the log.
/// </summary>
internal sealed class AccountService(Database database, AccessControl access)
{
    public const int ShortestPassword = 10;

    private static readonly PasswordHasher<Account> Hasher = new();
    private static readonly UpperInvariantLookupNormalizer Normalizer = new();

    public bool HasAdmin => database.Read(store => store.Users.Any(user => user.Role == Role.Admin));

    public bool IsSetupKey(string? secret) =>
        database.Read(store => AccessKeys.Find(store, KeyKind.Setup, secret)) is not null;

    /// <summary>Spends a setup link: makes an admin, or makes an existing account one with a new password.</summary>
    public Account SetUpAdmin(string? secret, string name, string password) =>
        Change(store =>
        {
            var key = AccessKeys.Find(store, KeyKind.Setup, secret);
            if (key is null)
            {
                throw new RefusedException(Refusal.Forbidden, Text.SetupLinkSpent);
            }

            store.Keys.Remove(key);
            var account = FindByName(store, name) ?? AddAccount(store, name);
            account.Role = Role.Admin;
            SetPassword(account, password);
            store.Record(Grant.CommandLine, LogAction.AddedAccount, scenarioId: null, NameAndRole(account));
            return account;
        });

    public List<Account> List(Caller caller)
    {
        access.Require(caller, Role.Admin);
        return database.Read(store => store.Users.OrderBy(user => user.NormalizedUserName).ToList());
    }

    public Account Add(Caller caller, string name, string password, Role role)
    {
        var admin = access.Require(caller, Role.Admin);
        return Change(store =>
        {
            if (FindByName(store, name) is not null)
            {
                throw new BadInputException(Text.NameTaken.With(name));
            }

            var account = AddAccount(store, name);
            account.Role = role;
            SetPassword(account, password);
            store.Record(admin, LogAction.AddedAccount, scenarioId: null, NameAndRole(account));
            return account;
        });
    }

    public void SetRole(Caller caller, string accountId, Role role)
    {
        var admin = access.Require(caller, Role.Admin);
        Change(accountId, (store, account) =>
        {
            if (role != Role.Admin)
            {
                RefuseIfLastAdmin(store, account);
            }

            account.Role = role;
            store.Record(admin, LogAction.ChangedRole, scenarioId: null, NameAndRole(account));
        });
    }

    public void ResetPassword(Caller caller, string accountId, string password)
    {
        var admin = access.Require(caller, Role.Admin);
        Change(accountId, (store, account) =>
        {
            SetPassword(account, password);
            store.Record(admin, LogAction.ChangedPassword, scenarioId: null, account.UserName!);
        });
    }

    public void Remove(Caller caller, string accountId)
    {
        var admin = access.Require(caller, Role.Admin);
        Change(accountId, (store, account) =>
        {
            RefuseIfLastAdmin(store, account);
            store.Users.Remove(account);
            store.Record(admin, LogAction.RemovedAccount, scenarioId: null, account.UserName!);
        });
    }

    public Account ChangeOwnPassword(Caller caller, string current, string password)
    {
        var grant = access.Require(caller, Role.Viewer);
        return Change(caller.AccountId, (store, account) =>
        {
            var verdict = Hasher.VerifyHashedPassword(account, account.PasswordHash!, current);
            if (verdict == PasswordVerificationResult.Failed)
            {
                throw new BadInputException(Text.CurrentPasswordWrong);
            }

            SetPassword(account, password);
            store.Record(grant, LogAction.ChangedPassword, scenarioId: null, grant.Name);
        });
    }

    private static string NameAndRole(Account account) => $"{account.UserName} ({account.Role})";

    private static Account? FindByName(Store store, string name)
    {
        var normalized = Normalizer.NormalizeName(name.Trim());
        return store.Users.FirstOrDefault(user => user.NormalizedUserName == normalized);
    }

    private static Account AddAccount(Store store, string name)
    {
        var account = new Account
        {
            UserName = UserInput.Required(name, Limits.IdLength),
            NormalizedUserName = Normalizer.NormalizeName(name.Trim()),
            LockoutEnabled = true,
        };
        store.Users.Add(account);
        return account;
    }

    private static void SetPassword(Account account, string password)
    {
        if (password.Length is < ShortestPassword or > Limits.NameLength)
        {
            throw new BadInputException(Text.PasswordLength.With(ShortestPassword, Limits.NameLength));
        }

        account.PasswordHash = Hasher.HashPassword(account, password);
        account.LockoutEnd = null;
        account.AccessFailedCount = 0;

        // The new stamp ends every sign-in made with the old password.
        account.SecurityStamp = Guid.NewGuid().ToString();
    }

    private static void RefuseIfLastAdmin(Store store, Account account)
    {
        if (account.Role == Role.Admin && store.Users.Count(user => user.Role == Role.Admin) == 1)
        {
            throw new RefusedException(Refusal.Conflict, Text.LastAdmin);
        }
    }

    private Account Change(string? accountId, Action<Store, Account> change) =>
        Change(store =>
        {
            var account = store.Users.Find(accountId) ?? throw RefusedException.NotFound();
            change(store, account);
            return account;
        });

    /// <param name="change">Returns the account that it has changed.</param>
    private Account Change(Func<Store, Account> change)
    {
        var account = database.Write(store =>
        {
            var changed = change(store);

            // A sign-in that read the account before this change must not write its old role back.
            changed.ConcurrencyStamp = Guid.NewGuid().ToString();
            return changed;
        });
        access.AccessChanged();
        return account;
    }
}
