using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>The sites, surveys, centers, fleet, zones and wind that a mission's log leaves.</summary>
internal sealed class MissionWorld
{
    private readonly OrderedDictionary<string, Site> sites = [];
    private readonly OrderedDictionary<string, CommandCenter> centers = [];
    private readonly OrderedDictionary<string, DroneModel> models = [];
    private readonly OrderedDictionary<string, Drone> drones = [];
    private readonly OrderedDictionary<string, NoFlyZone> zones = [];
    private readonly OrderedDictionary<string, Survey> surveys = [];
    private readonly HashSet<string> removedSurveys = [];
    private readonly HashSet<string> removedSites = [];
    private readonly HashSet<string> closedCenters = [];
    private readonly HashSet<string> removedZones = [];
    private readonly HashSet<string> changedByReport = [];
    private readonly Dictionary<string, double> movedAt = [];
    private readonly Dictionary<MissionEvent, string> repeatedIds = new(ReferenceEqualityComparer.Instance);
    private Scenario settings;
    private Wind? reportedWind;

    public MissionWorld(List<LogEntry> entries, Terrain? terrain)
    {
        var first = entries[0].Plan!.Plan.Scenario;
        settings = first;
        TakeIn(first, minute: 0);
        foreach (var entry in entries.Skip(1))
        {
            if (entry.Event is { } happened)
            {
                Apply(happened);
            }
            else if (!entry.Plan!.IsReplan)
            {
                TakeIn(entry.Plan.Plan.Scenario, entry.Minute);
            }
        }

        Everything = settings with
        {
            Wind = reportedWind ?? settings.Wind,
            Terrain = terrain ?? entries.Last(entry => entry.Plan is not null).Plan!.Plan.Scenario.Terrain,
            UrgentPriority = UrgentPriorityOf(first),
            Sites = [.. sites.Values],
            CommandCenters = [.. centers.Values],
            Models = [.. models.Values],
            Drones = [.. drones.Values],
            Surveys = [.. surveys.Values],
            NoFlyZones = [.. zones.Values.Where(zone => !removedZones.Contains(zone.Id))],
        };
        Open = Everything with
        {
            Sites = [.. sites.Values.Where(site => !removedSites.Contains(site.Id))],
            CommandCenters = [.. centers.Values.Where(center => !closedCenters.Contains(center.Id))],
            Surveys = [.. surveys.Values.Where(survey => !removedSurveys.Contains(survey.Id))],
            Drones = [.. drones.Values.Select(InOpenCenters)],
        };
    }

    /// <summary>With the sites and surveys that were removed, and the centers that have closed.</summary>
    public Scenario Everything { get; }

    public Scenario Open { get; }

    public bool HasHadSite(string id) => sites.ContainsKey(id);

    public bool HasHadCenter(string id) => centers.ContainsKey(id);

    public bool HasHadZone(string id) => zones.ContainsKey(id);

    public bool HasHadSurvey(string id) => surveys.ContainsKey(id);

    public bool HasDrone(string id) => drones.ContainsKey(id);

    /// <summary>Whether a site got another place, or a survey other ground or lanes, then or later.</summary>
    public bool HasMovedSince(string stopId, double minute) =>
        movedAt.TryGetValue(stopId, out var moved) && moved >= minute;

    /// <summary>
    /// The id that an event adds although the mission has it already. Such an event has changed nothing.
    /// </summary>
    public string? RepeatedIdOf(MissionEvent happened) => repeatedIds.GetValueOrDefault(happened);

    /// <summary>It keeps its number, and so its colour, whichever drones drop out.</summary>
    private Drone InOpenCenters(Drone drone) =>
        drone with
        {
            Number = Everything.NumberOf(drone.Id),
            StartCenter = IfOpen(drone.StartCenter),
            EndCenter = IfOpen(drone.EndCenter),
        };

    private string? IfOpen(string? center) => center is not null && closedCenters.Contains(center) ? null : center;

    /// <summary>
    /// The highest priority at the start. Where all were equal then, it is the highest that has been reported since.
    /// </summary>
    private int? UrgentPriorityOf(Scenario first) =>
        first.UrgentPriority ?? HighestIfUnequal(first.Sites) ?? HighestIfUnequal([.. sites.Values]);

    private static int? HighestIfUnequal(IReadOnlyList<Site> among)
    {
        var areUnequal = among.Any(site => site.Priority != among[0].Priority);
        return areUnequal ? among.Max(site => site.Priority) : null;
    }

    /// <summary>A plan for a whole scenario adds to the mission. It drops nothing, and undoes no report.</summary>
    private void TakeIn(Scenario scenario, double minute)
    {
        settings = scenario;
        foreach (var site in scenario.Sites.Where(site => !changedByReport.Contains(site.Id)))
        {
            NoteMove(site, minute);
            sites[site.Id] = site;
        }

        foreach (var survey in scenario.Surveys.Where(survey => !changedByReport.Contains(survey.StopId)))
        {
            NoteMove(survey, minute);
            surveys[survey.Id] = survey;
        }

        foreach (var center in scenario.CommandCenters)
        {
            centers[center.Id] = center;
        }

        foreach (var model in scenario.Models)
        {
            models[model.Id] = model;
        }

        foreach (var drone in scenario.Drones)
        {
            drones.TryAdd(drone.Id, drone);
        }

        foreach (var zone in scenario.NoFlyZones)
        {
            zones.TryAdd(zone.Id, zone);
        }
    }

    private void NoteMove(Site site, double minute)
    {
        if (sites.TryGetValue(site.Id, out var before) && !SiteLedger.IsSamePlace(before, site, settings))
        {
            movedAt[site.Id] = minute;
        }
    }

    private void NoteMove(Survey survey, double minute)
    {
        if (!surveys.TryGetValue(survey.Id, out var before))
        {
            return;
        }

        if (before.LaneMetres != survey.LaneMetres || !before.Corners.SequenceEqual(survey.Corners))
        {
            movedAt[survey.StopId] = minute;
        }
    }

    private void Apply(MissionEvent happened)
    {
        // One with no minute comes after all others, at whatever minute the log is read.
        var minute = happened.Minute ?? double.PositiveInfinity;
        switch (happened)
        {
            case SiteAdded added when removedSites.Remove(added.Site.Id):
                NoteMove(added.Site, minute);
                sites[added.Site.Id] = added.Site;
                break;
            case SiteAdded added:
                Add(added, added.Site, sites, mayReplace: false);
                break;
            case SiteChanged changed when sites.ContainsKey(changed.Site.Id):
                NoteMove(changed.Site, minute);
                sites[changed.Site.Id] = changed.Site;
                changedByReport.Add(changed.Site.Id);
                break;
            case PriorityChanged changed when sites.TryGetValue(changed.Site, out var site):
                sites[site.Id] = site with { Priority = changed.Priority };
                changedByReport.Add(site.Id);
                break;
            case SiteRemoved removed:
                removedSites.Add(removed.Site);
                break;
            case CenterAdded added:
                Add(added, added.Center, centers, mayReplace: closedCenters.Remove(added.Center.Id));
                break;
            case CenterClosed closed:
                closedCenters.Add(closed.Center);
                break;
            case DroneAdded added:
                AddDrone(added);
                break;
            case ZoneAdded added:
                zones[added.Zone.Id] = added.Zone;
                removedZones.Remove(added.Zone.Id);
                break;
            case ZoneRemoved removed:
                removedZones.Add(removed.Zone);
                break;
            case SurveyAdded added:
                NoteMove(added.Survey, minute);
                surveys[added.Survey.Id] = added.Survey;
                removedSurveys.Remove(added.Survey.Id);
                changedByReport.Add(added.Survey.StopId);
                break;
            case SurveyRemoved removed:
                removedSurveys.Add(removed.Survey);
                break;
            case WindChanged changed:
                reportedWind = changed.Wind;
                break;
        }
    }

    private void AddDrone(DroneAdded added)
    {
        if (added.Model is { } model)
        {
            models.TryAdd(model.Id, model);
        }

        Add(added, added.Drone, drones, mayReplace: false);
    }

    private void Add<T>(MissionEvent happened, T record, OrderedDictionary<string, T> records, bool mayReplace)
        where T : ScenarioRecord
    {
        if (records.ContainsKey(record.Id) && !mayReplace)
        {
            repeatedIds[happened] = record.Id;
            return;
        }

        records[record.Id] = record;
    }
}
