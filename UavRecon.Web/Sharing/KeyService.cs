using UavRecon.Web.Storage;

namespace UavRecon.Web.Sharing;

/// <summary>API tokens, which admins manage, and share links, which planners manage too.</summary>
internal sealed class KeyService(Database database, AccessControl access, TimeProvider clock)
{
    public const int MostShareDays = 365;
    public const Role HighestSharedRole = Role.Reviewer;

    public string CreateToken(Caller caller, string name, Role role)
    {
        var issuer = access.Require(caller, Role.Admin);
        return Issue(KeyKind.Token, new Grant(name, role), issuer);
    }

    public string CreateShareLink(Caller caller, string scenarioId, string name, Role role, TimeSpan lifetime)
    {
        var issuer = access.Require(caller, Role.Planner, scenarioId);
        if (role > HighestSharedRole || lifetime <= TimeSpan.Zero || lifetime.TotalDays > MostShareDays)
        {
            throw new BadInputException(Text.ShareLinkLimits.With(MostShareDays));
        }

        var expiresAt = clock.GetUtcNow().UtcDateTime + lifetime;
        return Issue(KeyKind.ShareLink, new Grant(name, role, scenarioId, expiresAt), issuer);
    }

    /// <summary>One scenario's share links; with null, every token and link.</summary>
    public List<KeyRow> List(Caller caller, string? scenarioId)
    {
        var neededRole = scenarioId is null ? Role.Admin : Role.Planner;
        access.Require(caller, neededRole, scenarioId);
        return database.Read(store =>
        {
            var keys = store.Keys.Where(key => key.Kind != KeyKind.Setup);
            if (scenarioId is not null)
            {
                keys = keys.Where(key => key.ScenarioId == scenarioId);
            }

            return keys.OrderByDescending(key => key.CreatedAt).ToList();
        });
    }

    public void Revoke(Caller caller, string keyId)
    {
        access.Require(caller, Role.Planner);
        database.Write(store =>
        {
            var key = store.Keys.Find(keyId) ?? throw RefusedException.NotFound();
            var neededRole = key.Kind == KeyKind.ShareLink ? Role.Planner : Role.Admin;
            var grant = access.Require(caller, neededRole);
            store.Record(grant, LogAction.RevokedKey, key.ScenarioId, key.Name);
            store.Keys.Remove(key);
        });
        access.AccessChanged();
    }

    private string Issue(KeyKind kind, Grant grant, Grant issuer)
    {
        var secret = database.Write(store => AccessKeys.Issue(store, kind, grant, issuer));
        access.AccessChanged();
        return secret;
    }
}
