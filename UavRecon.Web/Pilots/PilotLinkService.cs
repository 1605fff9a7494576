using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Pilots;

/// <summary>
/// Makes and revokes pilots' links, for planners. A drone has at most one, for the mission under way or else the next.
/// </summary>
internal sealed class PilotLinkService(
    Database database,
    PilotTokens tokens,
    AccessControl access,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    /// <summary>A share link sees none: a pilot's link would outlast it.</summary>
    public bool MayManage(Caller caller) => access.Find(caller) is { Role: >= Role.Planner, ScenarioId: null };

    /// <summary>The path of the drone's link; null if it has none that works.</summary>
    public string? Find(Caller caller, string scenarioId, string droneId)
    {
        access.Require(caller, Role.Planner);
        var link = database.Read(store => LinksOf(store, scenarioId, droneId).Find(each => each.RevokedAt is null));
        return link is null ? null : Links.Pilot(tokens.Of(link.Id));
    }

    /// <summary>
    /// Makes the drone's first link of this mission. It never replaces one that a planner has revoked.
    /// </summary>
    public void MakeFirst(Caller caller, string scenarioId, string droneId) =>
        MakeUnless(_ => true, caller, scenarioId, droneId);

    /// <summary>Makes a link, unless the drone has one that works.</summary>
    public void Make(Caller caller, string scenarioId, string droneId) =>
        MakeUnless(link => link.RevokedAt is null, caller, scenarioId, droneId);

    public void Revoke(Caller caller, string scenarioId, string droneId)
    {
        var grant = access.Require(caller, Role.Planner);
        database.Write(store =>
        {
            foreach (var link in LinksOf(store, scenarioId, droneId).Where(each => each.RevokedAt is null))
            {
                link.RevokedAt = clock.GetUtcNow().UtcDateTime;
                store.Record(grant, LogAction.RevokedPilotLink, scenarioId, droneId);
            }
        });
        notifier.Publish(scenarioId);
    }

    private static List<PilotLinkRow> LinksOf(Store store, string scenarioId, string droneId)
    {
        var start = ScenarioService.Find(store, scenarioId).MissionStartedAt;
        var ofMission = store.PilotLinks.Where(link => link.ScenarioId == scenarioId && link.MissionStartedAt == start);
        return [.. ofMission.Where(link => link.Drone == droneId)];
    }

    private void MakeUnless(Predicate<PilotLinkRow> isInTheWay, Caller caller, string scenarioId, string droneId)
    {
        var grant = access.Require(caller, Role.Planner);
        var isMade = database.Write(store =>
        {
            if (LinksOf(store, scenarioId, droneId).Exists(isInTheWay))
            {
                return false;
            }

            var link = new PilotLinkRow
            {
                ScenarioId = scenarioId,
                MissionStartedAt = ScenarioService.Find(store, scenarioId).MissionStartedAt,
                Drone = droneId,
            };
            store.PilotLinks.Add(link);
            store.Record(grant, LogAction.MadePilotLink, scenarioId, droneId);
            return true;
        });
        if (isMade)
        {
            notifier.Publish(scenarioId);
        }
    }
}
