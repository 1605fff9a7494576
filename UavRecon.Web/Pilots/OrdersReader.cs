using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Exports;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Pilots;

/// <summary>Picks one pilot's part out of a mission. Only reports move it on, and never the clock.</summary>
internal sealed class OrdersReader(Pilot pilot, PlanService plans, TimeProvider clock)
{
    private readonly Mission mission = pilot.Mission;
    private readonly MissionState? state = pilot.Mission.RecentState(clock);

    private DroneStatus? Status => state?.Drones.FirstOrDefault(status => status.Drone.Id == pilot.DroneId);

    private bool IsReportedLost => Status is { State: DroneState.Lost, IsReported: true };

    /// <param name="path">That of the pilot's link.</param>
    public PilotOrders Read(string path, ExportFormat format)
    {
        var orders = new PilotOrders(pilot.DroneLabel, mission.Scenario.Name, FormatNames.Of(format));
        if (mission.Plan is not { } inForce)
        {
            return orders;
        }

        var export = ExportService.Prepare(inForce, mission.Row, mission.Scenario, format);
        var sortiesLeft = SortiesLeft(inForce);
        var sitesBehind = SitesBehind(sortiesLeft).ToLookup(IsDueFromPilot);
        var surveysBehind = SurveysBehind(sortiesLeft);
        return orders with
        {
            Minute = state?.Minute,
            PlanId = inForce.Row.Id,
            PlanTitle = inForce.Title,
            EarlierPlanId = mission.Entries.SkipLast(1).LastOrDefault()?.PlanId,
            Change = ChangeOf(inForce),
            Alerts = [.. AlertsOf(inForce)],
            MayBeUpOnOldOrders = MayBeUpOnOldOrders(),
            Sorties = [.. sortiesLeft.Select(sortie => Describe(sortie, export, path))],
            DueSites = [.. sitesBehind[true].Select(status => Describe(status.Site)), .. surveysBehind[true]],
            EarlierSites = [.. sitesBehind[false].Select(status => Describe(status.Site)), .. surveysBehind[false]],
            FileNotes = pilot.Route is { } route ? export.NotesFor(route.Drone) : [],
            SetByHand = SetByHand(export),
        };
    }

    private List<string> SetByHand(PlanExport export) =>
        pilot.Route is { } route ? [.. export.SetByHandFor(route.Drone), Exporter.MissionCaution] : [];

    private List<Sortie> SortiesLeft(StoredPlan inForce)
    {
        var sorties = pilot.Route?.Sorties ?? [];
        if (IsReportedLost)
        {
            return [];
        }

        // Before the start, or before the minute of a re-plan, none of its sorties can have been flown.
        if (!IsBeingFlown(inForce))
        {
            return [.. sorties];
        }

        return [.. sorties.Where(sortie => sortie.Number >= Status?.FirstUnreportedSortie?.Number)];
    }

    private bool IsBeingFlown(StoredPlan inForce) =>
        mission.Entries.LastOrDefault(entry => entry.Minute <= state?.Minute)?.PlanId == inForce.Row.Id;

    private IEnumerable<SiteStatus> SitesBehind(List<Sortie> sortiesLeft)
    {
        var ids = pilot.OwnSites();
        ids.ExceptWith(sortiesLeft.SelectMany(sortie => sortie.Sites).Select(site => site.Id));
        return state?.Sites.Where(status => ids.Contains(status.Site.Id)) ?? [];
    }

    /// <summary>
    /// A site that is still planned for this drone, but in no sortie left, is in the one it is finishing.
    /// </summary>
    private bool IsDueFromPilot(SiteStatus status) =>
        status.State is SiteState.Due or SiteState.Planned && status.Drone?.Id == pilot.DroneId;

    /// <summary>By whether word of them is due. Of an earlier plan's, there are only those of which it is.</summary>
    private ILookup<bool, PilotSite> SurveysBehind(List<Sortie> sortiesLeft)
    {
        bool IsAhead(SurveyTask task) =>
            task.IsInForce(mission) && sortiesLeft.Exists(left => left.Number == task.Sortie);
        bool IsDue(SurveyTask task) => state is not null && task.Unanswered(state).Any();

        var behind = SurveyTask.AllOf(pilot).Where(task => !IsAhead(task) && (task.IsInForce(mission) || IsDue(task)));
        return behind.ToLookup(IsDue, task => task.Describe(mission, state));
    }

    private bool MayBeUpOnOldOrders()
    {
        if (mission.Entries.Count < 2 || Status is not { State: DroneState.Airborne } status)
        {
            return false;
        }

        return pilot.Route?.Sorties.Any(sortie => sortie.TakeOffMinute == status.Sortie?.TakeOffMinute) != true;
    }

    private string? ChangeOf(StoredPlan inForce)
    {
        if (mission.Entries is not [.., var earlier, _])
        {
            return null;
        }

        // A re-plan's changes hold only against the plan that it was made from.
        if (inForce.Resumption?.EarlierPlanId != earlier.PlanId)
        {
            return Text.PilotReadAllAnew;
        }

        var change = plans.AsReplanned(inForce)!.Changes.FirstOrDefault(each => each.Drone.Id == pilot.DroneId);
        return change?.Message;
    }

    private IEnumerable<string> AlertsOf(StoredPlan inForce)
    {
        if (IsReportedLost)
        {
            return [Text.PilotReportedLost];
        }

        // These name a drone by its label, and not by its id.
        var stranded = inForce.Resumption?.Stranded.Where(each => each.Drone == pilot.DroneLabel) ?? [];
        var inZones = inForce.Resumption?.InZones.Where(each => each.Drone == pilot.DroneLabel) ?? [];
        var dangers = mission.Reports.Where(report =>
            report is { IsPending: true, IsWithdrawn: false, Event: ZoneAdded or CenterClosed }
        );
        return
        [
            .. stranded.Select(each => each.Message),
            .. inZones.Select(each => each.Message),
            .. dangers.Select(report => Text.PilotNotYetInOrders.With(WordsOf(report.Event))),
        ];
    }

    private PilotFile? FileOf(Sortie sortie, PlanExport export, string path)
    {
        if (export.Refusals.Count > 0 || export.FileNameOf(sortie) is not { } name)
        {
            return null;
        }

        // Phones keep files by their address, so a new height or camera setting must give a new one.
        var query = $"format={FormatNames.Of(export.Format)}&revision={mission.Row.Revision}";
        return new PilotFile(name, $"{path}/plans/{mission.Plan!.Row.Id}/sorties/{sortie.Number}?{query}");
    }

    private PilotSortie Describe(Sortie planned, PlanExport export, string path)
    {
        var file = FileOf(planned, export, path);
        var brief = file is null ? null : export.BriefOf(planned);
        var sortie = brief?.Flown ?? planned;
        var title = Text.PilotSortie.With(sortie.Number, pilot.Route!.Sorties.Count);
        var start =
            sortie.From is CommandCenter
                ? Text.PilotTakeOffPlanned.With(sortie.From.Label, Display.Clock(sortie.TakeOffMinute))
                : Text.PilotGoesOnInTheAir;
        var end = Text.PilotLandingPlanned.With(sortie.To.Label, Display.Clock(sortie.LandingMinute));
        return new PilotSortie(sortie.Number, title, start, end, file, [.. WorkOf(planned)])
        {
            StartsInTheAir = sortie.From is not CommandCenter,
            Notes = brief?.Lines ?? [],
        };
    }

    private IEnumerable<PilotSite> WorkOf(Sortie sortie)
    {
        foreach (var (number, group) in LegGroup.AllOf(sortie).Index().Where(each => each.Item.First.IsWork))
        {
            yield return group.Survey is null
                ? Describe(group.First)
                : new SurveyTask(mission.Plan!.Row.Id, sortie.Number, number, group).Describe(mission, state);
        }
    }

    private PilotSite Describe(Leg visit)
    {
        var site = Describe((Site)visit.To);
        if (!visit.IsShared)
        {
            return site;
        }

        return site with
        {
            Details = $"{site.Details} {Text.PilotSharedSite.With(PlanWords.Share(visit))}",
        };
    }

    private PilotSite Describe(Site site)
    {
        var details = Text.PilotSiteDetails.With(site.Priority, site.TrappedPeople);
        var events = mission.Log?.Events.Where(happened => IsWordOf(site, happened)) ?? [];
        var last = events.OrderBy(happened => happened.Minute).LastOrDefault();
        var word = last is null ? null : Text.PilotInLog.With(Display.Clock(last.Minute ?? 0), WordsOf(last));
        return new PilotSite(site.Id, Text.PilotSite.With(site.Label), details, word);
    }

    private static bool IsWordOf(Site site, MissionEvent happened) =>
        happened switch
        {
            SiteSeen seen => seen.Site == site.Id,
            SiteNotSeen notSeen => notSeen.Site == site.Id,
            Finding finding => finding.LookAgain && finding.Site == site.Id,
            _ => false,
        };

    private string WordsOf(MissionEvent happened) => ReportWords.Of(happened, state?.EverythingKnown);
}
