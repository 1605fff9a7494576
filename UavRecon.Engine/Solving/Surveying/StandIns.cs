using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// Surveys as sites, each for a few lanes. The search for sites then settles which drone goes where and how much it
/// takes on, and its plan becomes a roster.
/// </summary>
internal sealed class StandIns
{
    private const int LeastInABattery = 3;
    private const int LeastForADrone = 6;
    private const int MostStandIns = 1_500;

    private readonly WorkBoard board;
    private readonly Reach reach;
    private readonly Dictionary<string, Job> patchOf = [];
    private readonly Dictionary<string, int> siteOf;
    private readonly double paceMinutes;

    public StandIns(WorkBoard board)
    {
        this.board = board;
        var whole = board.Scenario;
        reach = new Reach(whole);
        siteOf = whole.Sites.Index().ToDictionary(site => site.Item.Id, site => site.Index);

        var flights = whole.Drones.Select(reach.FlightOf).ToList();
        paceMinutes = flights.Sum(flight => flight.UsableBattery) / flights.Sum(flight => flight.RangeKm);
        var allKm = board.Sweeps().Sum(KmOf);
        var wantedKm = Math.Min(
            flights.Min(flight => flight.RangeKm) / LeastInABattery,
            allKm / LeastForADrone / flights.Count
        );
        var patches = board.Sweeps().SelectMany(sweep => Cut(sweep, Math.Max(wantedKm, allKm / MostStandIns)));
        var sites = patches.Zip(FreshIds.ForPlaces(whole, "~"), StandInFor).ToList();
        Scenario = (
            whole with
            {
                Sites = [.. whole.Sites, .. sites],
                Surveys = [],
                UrgentPriority = whole.Sites.Count == 0 ? null : whole.LowestUrgentPriority(),
            }
        ).InAirspaceOf(whole);

        var model = whole.ModelOf(whole.Drones[0]);
        var inspecting = whole.Sites.Sum(site => 1 + SortieModel.InspectionMinutes(whole, site, model));
        SiteShare = inspecting / Math.Max(1e-9, inspecting + (allKm * paceMinutes));
    }

    public Scenario Scenario { get; }

    /// <summary>Roughly how much of all work is at sites, from 0 to 1.</summary>
    public double SiteShare { get; }

    /// <summary>Each drone's jobs. In a survey it gets one patch, as large as its stand-ins were together.</summary>
    public List<Job>[] JobsOf(Plan plan)
    {
        var routes = board.Scenario.Drones.Select(drone =>
            plan.Routes.FirstOrDefault(route => route.Drone == drone.Id)
        );
        var taken = new HashSet<string>();
        List<Job>[] jobs = [.. routes.Select(route => route is null ? [] : JobsOf(route, taken))];
        foreach (var sweep in board.Sweeps())
        {
            Gather(jobs, sweep);
        }

        return jobs;
    }

    private double KmOf(Job patch) => Enumerable.Range(patch.Start, patch.Count).Sum(item => board.PartAt(item).Km);

    private IEnumerable<Job> Cut(Job sweep, double km)
    {
        var count = Math.Min(sweep.Count, (int)Math.Ceiling(KmOf(sweep) / km));
        return Enumerable.Range(0, count).Select(index => new Job(Border(index), Border(index + 1)));

        int Border(int index) => sweep.Start + (sweep.Count * index / count);
    }

    private Site StandInFor(Job patch, string id)
    {
        patchOf[id] = patch;
        var parts = Enumerable.Range(patch.Start, patch.Count).Select(board.PartAt).ToList();
        var survey = parts[0].Survey;
        var site = new Site(id, MiddleOf(parts), BaseMinutes: 0, survey.Priority, TrappedPeople: 0);

        // Along a line, the flight from one stand-in to the next is itself the work.
        var gainedKm = survey.IsLine ? board.Scenario.Airspace().StraightKm(parts[0].Path[0], parts[^1].Path[^1]) : 0;
        var lanes = parts.DistinctBy(part => part.Lane).Count();
        var turnMinutes = 2 * board.CostsOf(0).OfPart(patch.Start, isReversed: false).Restart;
        var turnKm = (survey.LaneMetres / 1000 ?? 0) + (turnMinutes / paceMinutes);
        var km = Math.Max(0, KmOf(patch) - gainedKm) + ((lanes - 1) * turnKm);

        // At the edge of reach a patch takes several sorties, and its stand-in must still fit one.
        var aKm = site with { LaneKm = 1 };
        var roomKm = reach.UnlikeDrones.Select(drone =>
            reach.Room(site, drone) / reach.FlightOf(drone).Inspection(aKm).Battery
        );
        return site with { LaneKm = Math.Clamp(roomKm.DefaultIfEmpty().Max() / 2, 0, km) };
    }

    /// <summary>It is on a lane, and so in no zone.</summary>
    private Position MiddleOf(List<LanePart> parts)
    {
        var airspace = board.Scenario.Airspace();
        var spots = parts.ConvertAll(part => airspace.Locate(part.Path[0]));
        var mean = new Spot(
            spots.Average(spot => spot.X),
            spots.Average(spot => spot.Y),
            spots.Average(spot => spot.Z)
        );
        return parts[spots.IndexOf(spots.MinBy(spot => spot.ChordTo(mean)))].Path[0];
    }

    /// <summary>A stand-in that is shared goes whole to the first drone that has any of it.</summary>
    private List<Job> JobsOf(Route route, HashSet<string> taken)
    {
        var jobs = new List<Job>();
        foreach (var (index, id) in route.Stops.Index())
        {
            if (siteOf.TryGetValue(id, out var site))
            {
                jobs.Add(Job.Visit(site, route.Shares?[index] ?? 1));
            }
            else if (patchOf.TryGetValue(id, out var patch) && taken.Add(id))
            {
                jobs.Add(patch);
            }
        }

        return jobs;
    }

    /// <summary>Nothing changes where that would give a drone ground that is out of its reach.</summary>
    private void Gather(List<Job>[] jobs, Job sweep)
    {
        var owners = jobs.Select((ofDrone, drone) => (Drone: drone, Patches: ofDrone.FindAll(IsInSweep)))
            .Where(owner => owner.Patches.Count > 0)
            .OrderBy(owner => owner.Patches.Average(patch => patch.Start));
        var gathered = new List<(int Drone, Job Patch)>();
        var start = sweep.Start;
        foreach (var (drone, patches) in owners)
        {
            gathered.Add((drone, new Job(start, start + patches.Sum(patch => patch.Count))));
            start = gathered[^1].Patch.End;
        }

        if (start < sweep.End || !gathered.TrueForAll(each => CanFlyAll(each.Drone, each.Patch)))
        {
            return;
        }

        foreach (var (drone, patch) in gathered)
        {
            var first = jobs[drone].FindIndex(IsInSweep);
            jobs[drone].RemoveAll(IsInSweep);
            jobs[drone].Insert(first, patch);
        }

        bool IsInSweep(Job job) => sweep.Holds(job.Start);
    }

    private bool CanFlyAll(int drone, Job patch) =>
        Enumerable.Range(patch.Start, patch.Count).All(item => board.CanFly(drone, item));
}
