using System.Collections.Concurrent;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>The one place that decides who may do what. Every service asks it on every call.</summary>
internal sealed class AccessControl(Database database, ChangeNotifier notifier, TimeProvider clock)
{
    // Changes made from the command line come from another process, and must not wait long to be seen.
    private static readonly TimeSpan Memory = TimeSpan.FromSeconds(5);

    private volatile ConcurrentDictionary<Caller, (Grant? Grant, DateTime ReadAt)> known = [];

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public Grant? Find(Caller caller)
    {
        var cache = known;
        if (!cache.TryGetValue(caller, out var entry) || Now - entry.ReadAt > Memory)
        {
            cache[caller] = entry = (Read(caller), Now);
        }

        return entry.Grant?.ExpiresAt <= Now ? null : entry.Grant;
    }

    /// <summary>With no scenario, the action concerns them all, which a share link never may.</summary>
    public Grant Require(Caller caller, Role role, string? scenarioId = null)
    {
        var grant = RequireAny(caller);
        return grant.ScenarioId is not null && grant.ScenarioId != scenarioId
                ? throw new RefusedException(Refusal.Forbidden, Text.LinkIsForOneScenario)
            : grant.Role < role
                ? throw new RefusedException(
                    Refusal.Forbidden,
                    Text.RoleTooLow.With(Display.NameOf(role), Display.NameOf(grant.Role))
                )
            : grant;
    }

    public Grant RequireAny(Caller caller) =>
        Find(caller) ?? throw new RefusedException(Refusal.NotSignedIn, Text.AccessEnded);

    /// <summary>Call after any change to accounts or keys. Open pages and hub connections then ask again.</summary>
    public void AccessChanged()
    {
        known = [];
        notifier.PublishToAll();
    }

    /// <summary>Catches what no call announces: links that run out, and changes from the command line.</summary>
    public void Review()
    {
        if (known.Any(entry => entry.Value.Grant is { } grant && (grant.ExpiresAt <= Now || Read(entry.Key) != grant)))
        {
            AccessChanged();
        }
    }

    private Grant? Read(Caller caller) =>
        database.Read(store =>
        {
            var now = Now;
            return caller.KeyId is not null
                ? store
                    .Keys.Where(key => key.Id == caller.KeyId && (key.ExpiresAt == null || key.ExpiresAt > now))
                    .Select(key => new Grant(key.Name, key.Role, key.ScenarioId, key.ExpiresAt))
                    .FirstOrDefault()
                : store
                    .Users.Where(user => user.Id == caller.AccountId && user.SecurityStamp == caller.SecurityStamp)
                    .Select(user => new Grant(user.UserName!, user.Role, null, null))
                    .FirstOrDefault();
        });
}
