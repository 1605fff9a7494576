using UavRecon.Web.Storage;

namespace UavRecon.Web.Sharing;

/// <summary>API tokens, which admins manage, and share links, which planners manage too.</summary>
internal sealed class KeyService(Database database, AccessControl access, TimeProvider clock)
{
    public const int MostShareDays = 365;

    public string CreateToken(Caller caller, string name, Role role) =>
        Issue(KeyKind.Token, new Grant(name, role), access.Require(caller, Role.Admin));

    public string CreateShareLink(Caller caller, string scenarioId, string name, Role role, TimeSpan lifetime)
    {
        var issuer = access.Require(caller, Role.Planner, scenarioId);
        if (role > Role.Reviewer || lifetime <= TimeSpan.Zero || lifetime.TotalDays > MostShareDays)
        {
            throw new BadInputException(Text.ShareLinkLimits.With(MostShareDays));
        }

        return Issue(
            KeyKind.ShareLink,
            new Grant(name, role, scenarioId, clock.GetUtcNow().UtcDateTime + lifetime),
            issuer
        );
    }

    /// <summary>One scenario's share links; with null, every token and link.</summary>
    public List<KeyRow> List(Caller caller, string? scenarioId)
    {
        access.Require(caller, scenarioId is null ? Role.Admin : Role.Planner, scenarioId);
        return database.Read(store =>
            store
                .Keys.Where(key => key.Kind != KeyKind.Setup && (scenarioId == null || key.ScenarioId == scenarioId))
                .OrderByDescending(key => key.CreatedAt)
                .ToList()
        );
    }

    public void Revoke(Caller caller, string keyId)
    {
        access.Require(caller, Role.Planner);
        database.Write(store =>
        {
            var key = store.Keys.Find(keyId) ?? throw RefusedException.NotFound();
            store.Record(
                access.Require(caller, key.Kind == KeyKind.ShareLink ? Role.Planner : Role.Admin),
                LogAction.RevokedKey,
                key.ScenarioId,
                key.Name
            );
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
