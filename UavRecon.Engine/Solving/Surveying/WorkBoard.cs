using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// All work of a scenario with surveys, as numbered items: its sites, and then the parts of its lanes in the order of
/// their sweeps. Each item has an entry and an exit among the places of <see cref="Points"/>.
/// </summary>
internal sealed class WorkBoard
{
    private const int None = -1;

    private readonly LanePart[] parts;
    private readonly int[] entries;
    private readonly int[] exits;
    private readonly int[] itemAtPoint;
    private readonly int[] priorities;
    private readonly WorkCosts[] costs;
    private readonly int lowestUrgent;

    public WorkBoard(Scenario scenario, IReadOnlyList<Stretch> lanes, CancellationToken cancel)
    {
        Scenario = scenario;
        SiteCount = scenario.Sites.Count;
        lowestUrgent = scenario.LowestUrgentPriority();

        var points = scenario.Sites.Select(site => site.Position).ToList();
        var placed = AddEnds(LanePart.AllOf(scenario, lanes), points);
        Points = Problem.OfPoints(WithOnly(points), SiteCount, cancel);

        SortieModel[] flights = [.. scenario.Drones.Select(drone => SortieModel.Of(scenario, drone))];
        placed.RemoveAll(part => !Enumerable.Range(0, flights.Length).Any(drone => CanEverFly(drone, part)));
        parts = [.. placed.Select(each => each.Part)];
        var sites = Enumerable.Range(0, SiteCount);
        entries = [.. sites, .. placed.Select(each => each.Entry)];
        exits = [.. sites, .. placed.Select(each => each.Entry + 1)];
        priorities = [.. scenario.Sites.Select(site => site.Priority), .. parts.Select(part => part.Survey.Priority)];
        itemAtPoint = [.. points.Select(_ => None)];
        for (var item = 0; item < Count; item++)
        {
            itemAtPoint[entries[item]] = item;
            itemAtPoint[exits[item]] = item;
        }

        costs = WorkCosts.OfEachDrone(this, flights);

        bool CanEverFly(int drone, PlacedPart placedPart)
        {
            cancel.ThrowIfCancellationRequested();
            var (part, entry) = placedPart;
            var kind = Points.Drones[drone];
            return kind.CanServe[entry]
                && FitsASortie(kind, entry, entry + 1, WorkCosts.OfPart(flights[drone], part.Path).Alone)
                && FitsASortie(kind, entry + 1, entry, WorkCosts.OfPart(flights[drone], part.PathFlown(true)).Alone);
        }
    }

    public Scenario Scenario { get; }

    /// <summary>It knows the flights between entries, exits and centers, and nothing of the work itself.</summary>
    public Problem Points { get; }

    public int SiteCount { get; }

    public int Count => entries.Length;

    public int DroneCount => costs.Length;

    public WorkCosts CostsOf(int drone) => costs[drone];

    public bool IsSite(int item) => item < SiteCount;

    public LanePart PartAt(int item) => parts[item - SiteCount];

    public int PriorityOf(Job job) => priorities[job.Start];

    public bool IsUrgent(int item) => IsSite(item) && priorities[item] >= lowestUrgent;

    public int EntryOf(int item, bool isReversed) => isReversed ? exits[item] : entries[item];

    public int ExitOf(int item, bool isReversed) => isReversed ? entries[item] : exits[item];

    public int EntryOf(Job job) => EntryOf(job.FirstFlown, job.IsReversed);

    public int ExitOf(Job job) => ExitOf(job.LastFlown, job.IsReversed);

    /// <summary>Null at the end of a part that no drone can fly.</summary>
    public int? ItemAt(int point) => itemAtPoint[point] == None ? null : itemAtPoint[point];

    public bool AreOfOneSurvey(int item, int other) =>
        Math.Min(item, other) >= SiteCount
        && Math.Max(item, other) < Count
        && ReferenceEquals(PartAt(item).Survey, PartAt(other).Survey);

    /// <summary>Each survey's items.</summary>
    public IEnumerable<Job> Sweeps() => Runs(Enumerable.Range(SiteCount, parts.Length));

    /// <summary>Parts of lanes, in rising order, as the fewest jobs.</summary>
    public List<Job> Runs(IEnumerable<int> items)
    {
        var runs = new List<Job>();
        foreach (var item in items)
        {
            if (runs.Count > 0 && runs[^1].End == item && AreOfOneSurvey(item - 1, item))
            {
                runs[^1] = runs[^1] with { End = item + 1 };
            }
            else
            {
                runs.Add(new Job(item, item + 1));
            }
        }

        return runs;
    }

    /// <summary>Whether a sortie for that item alone fits the drone's battery, whichever way it is flown.</summary>
    public bool CanFly(int drone, int item, double share = 1)
    {
        var kind = Points.Drones[drone];
        if (IsSite(item))
        {
            return FitsASortie(kind, item, item, share * costs[drone].Inspection[item] * kind.Model.HoverDrain);
        }

        return kind.CanServe[entries[item]]
            && FitsASortie(kind, entries[item], exits[item], costs[drone].OfPart(item, isReversed: false).Alone)
            && FitsASortie(kind, exits[item], entries[item], costs[drone].OfPart(item, isReversed: true).Alone);
    }

    private static bool FitsASortie(DroneKind kind, int entry, int exit, double battery) =>
        kind.BatteryTo(entry) + battery + kind.BatteryFrom(exit) <= kind.Model.Battery;

    /// <summary>Parts of one lane share the point where they meet.</summary>
    private static List<PlacedPart> AddEnds(List<LanePart> all, List<Position> points)
    {
        var placed = new List<PlacedPart>();
        foreach (var part in all)
        {
            var goesOn = placed.Count > 0 && placed[^1].Part.Lane == part.Lane && points[^1] == part.Path[0];
            if (!goesOn)
            {
                points.Add(part.Path[0]);
            }

            placed.Add(new PlacedPart(part, points.Count - 1));
            points.Add(part.Path[^1]);
        }

        return placed;
    }

    /// <summary>
    /// Sites are a class of their own, so that the many ends of parts do not crowd out their neighbours.
    /// </summary>
    private Scenario WithOnly(List<Position> points)
    {
        var sites = points
            .Zip(FreshIds.ForPlaces(Scenario, "#"))
            .Select((point, index) => new Site(point.Second, point.First, 0, index < SiteCount ? 1 : 0, 0));
        return (Scenario with { Sites = [.. sites] }).InAirspaceOf(Scenario);
    }

    /// <summary>Its exit is the point after its entry.</summary>
    private readonly record struct PlacedPart(LanePart Part, int Entry);
}
