using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>What one flight does at sites and surveys, held against the sortie that it is taken to be.</summary>
internal sealed class FlightVisits
{
    // Of a longer gap in a track, nothing is known.
    private const double LongestGapSeconds = 65;

    // Over a shorter time, the scatter of positions looks like speed.
    private const double SmoothingSeconds = 3;

    // Slower than an autopilot's last metres before it lands.
    private const double LevelMps = 0.35;

    private readonly Drone drone;
    private readonly Dictionary<string, Stay> stays = [];
    private readonly HashSet<string> passed = [];
    private readonly HashSet<string> ofEarlierOrders = [];
    private readonly FlightLanes lanes;
    private readonly List<Surveyed> flownUnderEarlierOrders = [];
    private readonly List<NotSurveyed> leftOfEarlierOrders = [];
    private MissionState state;
    private IReadOnlyList<Sortie> sorties;
    private Sortie? expected;

    public FlightVisits(Drone drone, MissionState state, Position near)
    {
        this.drone = drone;
        this.state = state;
        sorties = SortiesIn(state);
        expected = Status?.FirstUnreportedSortie;
        lanes = new FlightLanes(new Plane(state.Scenario.Coordinates, near));
        lanes.Follow(sorties);
    }

    private DroneStatus? Status => state.Drones.FirstOrDefault(status => status.Drone.Id == drone.Id);

    /// <summary>A new plan may take the drone up in the air, or let it end its sortie first.</summary>
    public void Update(MissionState next)
    {
        if (next.PlansSoFar == state.PlansSoFar)
        {
            state = next;
            return;
        }

        var before = LikeliestSortie();
        ofEarlierOrders.UnionWith(before?.Sites.Select(site => site.Id) ?? []);
        flownUnderEarlierOrders.AddRange(lanes.TakeNews(before));
        leftOfEarlierOrders.AddRange(lanes.Left(before));
        ForgetStaysToBeMadeAgain(next.Plan);

        state = next;
        sorties = SortiesIn(state);
        expected = sorties is [{ From: Airborne } first, ..] ? first : null;
        lanes.Follow(sorties);
    }

    public List<Surveyed> FollowLanes(Sighting point) => WithEarlierNews(lanes.Add(point, expected));

    /// <summary>All that it has flown of surveys, and that the log has not been told of.</summary>
    public List<Surveyed> TakeLanesFlown() => WithEarlierNews(lanes.TakeNews(LikeliestSortie()));

    /// <summary>What it was to fly of surveys and has not, but for what a later plan has given away.</summary>
    public IEnumerable<NotSurveyed> LanesMissed()
    {
        var wanted = state
            .Surveys.Where(status => !status.IsConfirmedWhole)
            .Select(status => status.Survey.Id)
            .ToHashSet();
        var left = lanes.NotIn(state.Plan, leftOfEarlierOrders).Concat(lanes.Left(LikeliestSortie()));
        return left.Where(report => wanted.Contains(report.Survey));
    }

    /// <summary>Counts the time between two points towards the site under both, if any.</summary>
    public (Site Site, Stay Stay)? Add(Sighting before, Sighting now, RecentTrack recent, Vicinity vicinity)
    {
        var under = vicinity.SitesUnder(now.Position).ToList();
        if (under.Count == 0)
        {
            return null;
        }

        passed.UnionWith(under.Select(site => site.Id));
        under.RemoveAll(site => vicinity.Metres(site.Position, before.Position) > Vicinity.OverSiteMetres);
        var earlier = recent.Before(SmoothingSeconds);
        var isAfterGap = now.Second - before.Second > LongestGapSeconds;
        if (under.Count == 0 || isAfterGap || IsOnItsWayUpOrDown(earlier, now, vicinity))
        {
            return null;
        }

        // Sites may lie on top of each other, and each needs its own time.
        var ownFirst = under.OrderBy(site => !LegsTo(site).Any()).ToList();
        var site = ownFirst.Find(each => !StayAt(each).IsOver || !StayAt(each).IsCredited) ?? ownFirst[0];
        var isHovering = IsSlow(before, now, vicinity) || IsSlow(earlier, now, vicinity);
        StayAt(site).Add(before.Second, now.Second, isHovering);
        return (site, StayAt(site));
    }

    /// <summary>The sites that it was to inspect and has not, but for those that a later plan has given away.</summary>
    public IEnumerable<string> Missed()
    {
        var planned = state.Plan.Routes.SelectMany(route => route.Sites).Select(site => site.Id);
        var ordered = LikeliestSortie()?.Sites.Select(site => site.Id) ?? [];
        var due = ofEarlierOrders.Except(planned).Union(ordered);
        return due.Where(site => stays.GetValueOrDefault(site) is not { IsCredited: true });
    }

    private static bool IsSlow(Sighting from, Sighting to, Vicinity vicinity) =>
        vicinity.Metres(from.Position, to.Position) <= Stay.HoverMps * (to.Second - from.Second);

    /// <summary>Launch points are often on a site, which a climb or a landing there does not inspect.</summary>
    private static bool IsOnItsWayUpOrDown(Sighting from, Sighting to, Vicinity vicinity) =>
        vicinity.CenterAt(to.Position) is not null
        && Math.Abs(to.Level - from.Level ?? 0) > LevelMps * (to.Second - from.Second);

    private IReadOnlyList<Sortie> SortiesIn(MissionState present) =>
        present.Plan.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id)?.Sorties ?? [];

    /// <summary>Otherwise the first stay would confirm a reopened site as soon as the drone flew past it.</summary>
    private void ForgetStaysToBeMadeAgain(CheckedPlan plan)
    {
        foreach (var site in plan.Scenario.Sites.Where(site => site.InspectedPercent == 0))
        {
            if (stays.GetValueOrDefault(site.Id) is { IsCredited: true })
            {
                stays.Remove(site.Id);
            }
        }
    }

    private List<Surveyed> WithEarlierNews(List<Surveyed> news)
    {
        news.AddRange(flownUnderEarlierOrders);
        flownUnderEarlierOrders.Clear();
        return news;
    }

    /// <summary>Earlier sorties may have gone unrecorded, so where it flew outweighs what the log expects.</summary>
    private Sortie? LikeliestSortie()
    {
        var best = expected;
        foreach (var sortie in sorties.Where(sortie => Evidence(sortie) > Evidence(best)))
        {
            best = sortie;
        }

        return best;
    }

    /// <summary>
    /// The expected sortie may cross the sites of others. Only a stay, or two passes, speak against it.
    /// </summary>
    private int Evidence(Sortie? sortie)
    {
        var sites = sortie?.Sites.Select(site => site.Id).Distinct().ToList() ?? [];
        var stayedAt = sites.Count(site => stays.GetValueOrDefault(site) is { IsCredited: true });
        var done = stayedAt + lanes.MostlyFlownOf(sortie);
        return sites.Count(passed.Contains) + (2 * done) + (ReferenceEquals(sortie, expected) ? 1 : 0);
    }

    private IEnumerable<Leg> LegsTo(Site site)
    {
        var withSite = sorties.Prepend(expected).FirstOrDefault(sortie => sortie?.Sites.Any(IsIt) == true);
        return withSite?.Legs.Where(leg => IsIt(leg.To)) ?? [];

        bool IsIt(Place place) => place.Id == site.Id;
    }

    private Stay StayAt(Site site)
    {
        if (stays.TryGetValue(site.Id, out var known))
        {
            return known;
        }

        var legs = LegsTo(site).ToList();
        if (legs.Count > 0)
        {
            return stays[site.Id] = new Stay(60 * legs.Sum(leg => leg.HoverMinutes), legs.Sum(leg => leg.Share));
        }

        // Another drone's site takes a real stop, however short its inspection.
        var minutes = SortieModel.InspectionMinutes(state.Scenario, site, state.Scenario.ModelOf(drone));
        return stays[site.Id] = new Stay(Math.Max(60 * minutes, 2 * SmoothingSeconds), share: 1);
    }
}
