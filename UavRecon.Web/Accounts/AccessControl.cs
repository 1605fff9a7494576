using System.Collections.Concurrent;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>The one place that decides who may do what. Every service asks it on every call.</summary>
internal sealed class AccessControl(Database database, ChangeNotifier notifier, TimeProvider clock)
{
    // Changes made from the command line come from another process, and must not wait long to be seen.
    private static readonly TimeSpan CacheTime = TimeSpan.FromSeconds(5);

    private volatile ConcurrentDictionary<Caller, CachedGrant> cache = [];

    private volatile Lazy<HashSet<string>> deletedScenarios = ReadDeletedLazily(database);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Null for a caller who is unknown, or whose access has ended.</summary>
    public Grant? Find(Caller caller)
    {
        // If access changes during the read, its result goes into the cache that has been dropped.
        var cacheAtStart = cache;
        var cached = cacheAtStart.GetValueOrDefault(caller);
        if (cached is null || Now - cached.ReadAt > CacheTime)
        {
            cached = new CachedGrant(ReadGrant(caller), Now);
            cacheAtStart[caller] = cached;
        }

        return HasExpired(cached.Grant) ? null : cached.Grant;
    }

    /// <summary>With no scenario, the action concerns them all, which a share link never may.</summary>
    public Grant Require(Caller caller, Role role, string? scenarioId = null)
    {
        var grant = RequireAny(caller);
        if (grant.ScenarioId is not null && grant.ScenarioId != scenarioId)
        {
            throw new RefusedException(Refusal.Forbidden, Text.LinkIsForOneScenario);
        }

        if (grant.Role < role)
        {
            var message = Text.RoleTooLow.With(Display.NameOf(role), Display.NameOf(grant.Role));
            throw new RefusedException(Refusal.Forbidden, message);
        }

        if (scenarioId is not null && IsDeleted(scenarioId))
        {
            throw new RefusedException(Refusal.NotFound, Text.NoSuchScenario);
        }

        return grant;
    }

    /// <summary>Until it is brought back, no one may read anything of a deleted scenario.</summary>
    public bool IsDeleted(string scenarioId) => deletedScenarios.Value.Contains(scenarioId);

    public Grant RequireAny(Caller caller) =>
        Find(caller) ?? throw new RefusedException(Refusal.NotSignedIn, Text.AccessEnded);

    /// <summary>Call after a change to accounts, keys or what is deleted. Pages and hub connections ask again.</summary>
    public void AccessChanged()
    {
        cache = [];
        deletedScenarios = ReadDeletedLazily(database);
        notifier.PublishToAll();
    }

    /// <summary>
    /// Catches what no call announces: links that run out, and changes from the command line. It keeps the cache fresh,
    /// so that drawing a page or feeding a viewer does not wait for the store.
    /// </summary>
    public void RecheckGrants()
    {
        var cacheAtStart = cache;
        foreach (var (caller, cached) in cacheAtStart)
        {
            if (cached.Grant is null)
            {
                continue;
            }

            if (HasExpired(cached.Grant) || ReadGrant(caller) != cached.Grant)
            {
                AccessChanged();
                return;
            }

            cacheAtStart[caller] = cached with { ReadAt = Now };
        }
    }

    private static Lazy<HashSet<string>> ReadDeletedLazily(Database database)
    {
        static HashSet<string> DeletedIds(Store store) =>
            [.. store.Scenarios.Where(row => row.DeletedAt != null).Select(row => row.Id)];

        // In this mode a read that fails is tried again.
        return new Lazy<HashSet<string>>(() => database.Read(DeletedIds), LazyThreadSafetyMode.PublicationOnly);
    }

    private static Grant? GrantOfAccount(Store store, Caller caller) =>
        store
            .Users.Where(user => user.Id == caller.AccountId && user.SecurityStamp == caller.SecurityStamp)
            .Select(user => new Grant(user.UserName!, user.Role, null, null))
            .FirstOrDefault();

    private Grant? GrantOfKey(Store store, string keyId) =>
        AccessKeys
            .Unexpired(store, Now)
            .Where(key => key.Id == keyId)
            .Select(key => new Grant(key.Name, key.Role, key.ScenarioId, key.ExpiresAt))
            .FirstOrDefault();

    private Grant? ReadGrant(Caller caller) =>
        database.Read(store => caller.KeyId is { } keyId ? GrantOfKey(store, keyId) : GrantOfAccount(store, caller));

    private bool HasExpired(Grant? grant) => grant?.ExpiresAt <= Now;

    private sealed record CachedGrant(Grant? Grant, DateTime ReadAt);
}
