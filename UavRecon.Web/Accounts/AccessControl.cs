using System.Collections.Concurrent;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>The one place that decides who may do what. Every service asks it on every call.</summary>
internal sealed class AccessControl(Database database, ChangeNotifier notifier, TimeProvider clock)
{
    // Changes made from the command line come from another process, and must not wait long to be seen.
    private static readonly TimeSpan CacheTime = TimeSpan.FromSeconds(5);

    private volatile ConcurrentDictionary<Caller, CachedGrant> cache = [];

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

        return grant;
    }

    public Grant RequireAny(Caller caller) =>
        Find(caller) ?? throw new RefusedException(Refusal.NotSignedIn, Text.AccessEnded);

    /// <summary>Call after any change to accounts or keys. Open pages and hub connections then ask again.</summary>
    public void AccessChanged()
    {
        cache = [];
        notifier.PublishToAll();
    }

    /// <summary>Catches what no call announces: links that run out, and changes from the command line.</summary>
    public void RecheckGrants()
    {
        foreach (var (caller, cached) in cache)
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
        }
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
