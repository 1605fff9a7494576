using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Replanning;

/// <summary>A mission at one minute, as its log has it.</summary>
public sealed class MissionState
{
    private readonly Dictionary<string, DroneTracker> trackers = [];
    private readonly Dictionary<string, double> closedAt = [];
    private readonly Dictionary<string, double> zonedAt = [];
    private readonly Dictionary<string, Findings> found = [];
    private readonly Dictionary<string, SurveySpots> spots = [];
    private readonly List<CheckedPlan> plansSoFar = [];
    private readonly SiteLedger ledger = new();
    private readonly List<SurveyEntry> surveyEntries = [];
    private readonly MissionWorld world;

    internal MissionState(List<LogEntry> entries, MissionWorld world, double minute)
    {
        this.world = world;
        Minute = minute;
        Plan = entries.FindLast(entry => entry.Plan is not null)!.Plan!.Plan;
        foreach (var drone in world.Everything.Drones)
        {
            trackers[drone.Id] = new DroneTracker(drone, world.Everything, closedAt);
        }

        TrackEntries.ThatCount(entries).ForEach(Apply);

        Drones = [.. Scenario.Drones.Select(drone => trackers[drone.Id].StatusAt(minute) with { Drone = drone })];
        Visits = [.. Scenario.Drones.SelectMany(drone => trackers[drone.Id].VisitsAt(minute))];
        var visitsTo = Visits.ToLookup(visit => visit.Leg.To.Id);
        Sites = [.. Scenario.Sites.Select(site => StatusOf(site, visitsTo[site.Id]))];
        Surveys = [.. Scenario.Surveys.Select(survey => StatusOf(survey, visitsTo[survey.StopId]))];
    }

    public double Minute { get; }

    /// <summary>The plan in force.</summary>
    public CheckedPlan Plan { get; }

    /// <summary>The whole mission as the reports leave it: every site, flown or not, and the open centers.</summary>
    public Scenario Scenario => world.Open;

    /// <summary>As <see cref="Scenario"/>, and also the sites that were removed and the centers that closed.</summary>
    public Scenario EverythingKnown => world.Everything;

    public IReadOnlyList<SiteStatus> Sites { get; }

    public IReadOnlyList<SurveyStatus> Surveys { get; }

    public IReadOnlyList<DroneStatus> Drones { get; }

    /// <summary>Assumed: the legs that the drones have flown so far, under any plan.</summary>
    public IEnumerable<Leg> FlownLegs => Visits.Where(visit => visit.IsDone).Select(visit => visit.Leg);

    /// <summary>It tells a new plan from the same one read again.</summary>
    internal int PlansSoFar => plansSoFar.Count;

    /// <summary>Every leg of every plan, drone by drone.</summary>
    internal List<Visit> Visits { get; }

    public IEnumerable<SiteStatus> SitesThatAre(SiteState state) => Sites.Where(site => site.State == state);

    /// <summary>Of the mission's highest priority at its start, or higher. None is, where all are equal.</summary>
    public bool IsUrgent(Site site) => site.Priority >= Scenario.UrgentPriority;

    /// <summary>Known: what pilots and staff have found there.</summary>
    public Findings FindingsAt(string siteId) => found.GetValueOrDefault(siteId, Findings.None);

    /// <summary>Known: the same for a survey, place by place.</summary>
    public IReadOnlyList<SurveySpot> SpotsIn(string surveyId) => spots.GetValueOrDefault(surveyId)?.All ?? [];

    /// <summary>Known: at all sites and spots together. Null if no one has given a count.</summary>
    public long? PeopleFound()
    {
        var everywhere = found.Values.Concat(spots.Values.SelectMany(each => each.All).Select(spot => spot.Found));
        var counts = everywhere.Select(each => each.PeopleFound).OfType<int>().ToList();
        return counts.Count == 0 ? null : counts.Sum(count => (long)count);
    }

    internal double? ClosingOf(CommandCenter center) => closedAt.TryGetValue(center.Id, out var minute) ? minute : null;

    private bool Counts(Visit visit, Site site)
    {
        // No pilot is taken to have flown into a zone once it was reported.
        var zone = zonedAt.Count == 0 ? null : Scenario.ZoneAt(site.Position);
        var isBarred = zone is not null && zonedAt.TryGetValue(zone.Id, out var since) && visit.Minute > since;
        return !isBarred && ledger.Counts(visit, site, Scenario);
    }

    private SiteStatus StatusOf(Site site, IEnumerable<Visit> visits) =>
        ledger.StatusOf(site, [.. visits.Where(visit => Counts(visit, site))], Minute);

    private SurveyStatus StatusOf(Survey survey, IEnumerable<Visit> visits)
    {
        var entries = surveyEntries.Where(entry => entry.Report.Survey == survey.Id);
        return SurveyLedger.StatusOf(Scenario, survey, [.. visits.Where(visit => !IsBarredStretch(visit))], entries);
    }

    /// <summary>No pilot is taken to have flown a stretch through a zone that had been reported.</summary>
    private bool IsBarredStretch(Visit visit)
    {
        if (zonedAt.Count == 0 || visit.Leg.To is not Stretch stretch || Scenario.Airspace().IsClear(stretch.Path))
        {
            return false;
        }

        return visit.Minute > zonedAt.Values.Min();
    }

    private void Apply(LogEntry entry)
    {
        if (entry.Plan is { } plan)
        {
            foreach (var tracker in trackers.Values)
            {
                tracker.Order(plan, PlansSoFar, entry.Minute);
            }

            plansSoFar.Add(plan.Plan);
            return;
        }

        var happened = entry.Event! with { Minute = entry.Minute };
        if (ledger.Overrules(happened, PlansSoFar) || IsOfFormerPlace(happened, entry.Minute))
        {
            return;
        }

        if (EventSubjects.DroneOf(happened) is { } drone)
        {
            trackers.GetValueOrDefault(drone)?.Hear(happened, entry.Minute);
        }

        if (EventSubjects.SiteOf(happened) is { } site)
        {
            found[site] = FindingsAt(site).After(happened);
        }

        switch (happened)
        {
            case SiteSeen seen:
                ledger.Confirm(seen);
                NoteWordOf(seen.Site);
                break;
            case SiteNotSeen notSeen:
                ledger.Reopen(notSeen, PlansSoFar);
                break;
            case Finding { Survey: not null } finding:
                ApplyInSurvey(finding, entry);
                break;
            case Finding { LookAgain: true } finding:
                Apply(entry with { Event = new SiteNotSeen(finding.Site) });
                break;
            case SurveyReport report:
                var isOfFormerShape = world.HasMovedSince(Survey.StopPrefix + report.Survey, entry.Minute);
                surveyEntries.Add(new SurveyEntry(report, PlansSoFar, isOfFormerShape));
                spots.GetValueOrDefault(report.Survey)?.Hear(report, PlansSoFar);
                break;
            case CenterClosed closed:
                closedAt.TryAdd(closed.Center, entry.Minute);
                break;
            case ZoneAdded added:
                zonedAt[added.Zone.Id] = entry.Minute;
                break;
            case CenterAdded added:
                Reopen(added.Center.Id, entry.Minute);
                break;
        }
    }

    /// <summary>A track shows only that a drone stayed where the site was then thought to be.</summary>
    private bool IsOfFormerPlace(MissionEvent happened, double minute) =>
        happened is SiteSeen { Source: not null } seen && world.HasMovedSince(seen.Site, minute);

    private void ApplyInSurvey(Finding finding, LogEntry entry)
    {
        // It may be dated before the report that adds its survey.
        if (EverythingKnown.Surveys.FirstOrDefault(each => each.Id == finding.Survey) is not { } survey)
        {
            return;
        }

        spots.TryAdd(survey.Id, new SurveySpots(SurveyGround.Of(EverythingKnown, survey)));
        spots[survey.Id].Hear(finding, PlansSoFar);
        foreach (var reopening in spots[survey.Id].ReopenedBy(finding, plansSoFar))
        {
            Apply(entry with { Event = reopening });
        }
    }

    private void NoteWordOf(string site)
    {
        foreach (var tracker in trackers.Values)
        {
            tracker.NoteSeen(site);
        }
    }

    /// <summary>A drone that the closing has kept on the ground did not fly in the meantime.</summary>
    private void Reopen(string center, double minute)
    {
        foreach (var tracker in trackers.Values)
        {
            tracker.StayIfKeptDown(minute);
        }

        closedAt.Remove(center);
    }
}
