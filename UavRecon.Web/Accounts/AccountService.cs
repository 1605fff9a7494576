using Microsoft.AspNetCore.Identity;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>People and their roles. Identity hashes the passwords; the rows change in our own transactions, along with the log.</summary>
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
            store.Keys.Remove(
                AccessKeys.Find(store, KeyKind.Setup, secret)
                    ?? throw new RefusedException(Refusal.Forbidden, Text.SetupLinkSpent)
            );
            var account = Named(store, name) ?? store.Users.Add(NewAccount(name)).Entity;
            account.Role = Role.Admin;
            SetPassword(account, password);
            store.Record(Grant.CommandLine, LogAction.AddedAccount, null, $"{account.UserName} ({Role.Admin})");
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
            var account = Named(store, name) is null
                ? store.Users.Add(NewAccount(name)).Entity
                : throw new BadInputException(Text.NameTaken.With(name));
            account.Role = role;
            SetPassword(account, password);
            store.Record(admin, LogAction.AddedAccount, null, $"{account.UserName} ({role})");
            return account;
        });
    }

    public void SetRole(Caller caller, string accountId, Role role) =>
        Manage(caller, accountId, (store, account, admin) =>
        {
            KeepAnAdmin(store, account, role);
            account.Role = role;
            store.Record(admin, LogAction.ChangedRole, null, $"{account.UserName} ({role})");
        });

    public void ResetPassword(Caller caller, string accountId, string password) =>
        Manage(caller, accountId, (store, account, admin) =>
        {
            SetPassword(account, password);
            store.Record(admin, LogAction.ChangedPassword, null, account.UserName!);
        });

    public void Remove(Caller caller, string accountId) => Manage(caller, accountId, (store, account, admin) =>
        {
            KeepAnAdmin(store, account, Role.Viewer);
            store.Users.Remove(account);
            store.Record(admin, LogAction.RemovedAccount, null, account.UserName!);
        });

    public Account ChangeOwnPassword(Caller caller, string current, string password)
    {
        var grant = access.Require(caller, Role.Viewer);
        return Change(store =>
        {
            var account = store.Users.Find(caller.AccountId) ?? throw RefusedException.NotFound();
            if (
                Hasher.VerifyHashedPassword(account, account.PasswordHash!, current)
                == PasswordVerificationResult.Failed
            )
            {
                throw new BadInputException(Text.CurrentPasswordWrong);
            }

            SetPassword(account, password);
            store.Record(grant, LogAction.ChangedPassword, null, grant.Name);
            return account;
        });
    }

    private static Account? Named(Store store, string name)
    {
        var normalized = Normalizer.NormalizeName(name.Trim());
        return store.Users.FirstOrDefault(user => user.NormalizedUserName == normalized);
    }

    private static Account NewAccount(string name) =>
        new()
        {
            UserName = UserInput.Required(name, Limits.IdLength),
            NormalizedUserName = Normalizer.NormalizeName(name.Trim()),
            LockoutEnabled = true,
        };

    /// <summary>The new stamp ends every sign-in made with the old password.</summary>
    private static void SetPassword(Account account, string password)
    {
        if (password.Length is < ShortestPassword or > Limits.NameLength)
        {
            throw new BadInputException(Text.PasswordLength.With(ShortestPassword, Limits.NameLength));
        }

        (account.PasswordHash, account.SecurityStamp) = (
            Hasher.HashPassword(account, password),
            Guid.NewGuid().ToString()
        );
        (account.LockoutEnd, account.AccessFailedCount) = (null, 0);
    }

    private static void KeepAnAdmin(Store store, Account account, Role newRole)
    {
        if (
            newRole != Role.Admin
            && account.Role == Role.Admin
            && store.Users.Count(user => user.Role == Role.Admin) == 1
        )
        {
            throw new RefusedException(Refusal.Conflict, Text.LastAdmin);
        }
    }

    private void Manage(Caller caller, string accountId, Action<Store, Account, Grant> change)
    {
        var admin = access.Require(caller, Role.Admin);
        Change(store =>
        {
            var account = store.Users.Find(accountId) ?? throw RefusedException.NotFound();
            change(store, account, admin);
            return account;
        });
    }

    private Account Change(Func<Store, Account> change)
    {
        var account = database.Write(store =>
        {
            // A sign-in that read the account before this change must not write its old role back.
            var changed = change(store);
            changed.ConcurrencyStamp = Guid.NewGuid().ToString();
            return changed;
        });
        access.AccessChanged();
        return account;
    }
}
