namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// A problem with a fraction of another's sites: close ones of one priority stand as one, which takes as long as
/// all of them. Moving that one site moves a whole cluster.
/// </summary>
internal sealed class Coarsening
{
    private const int MostInGroup = 6;
    private const int LinksPerSite = 8;

    // The most that a group may take: of what a sortie has left once it is there and back, and of the whole mission.
    private const double MostOfSortie = 0.25;
    private const double MostOfMission = 0.1;

    // A way through a group is longer than its links, but crosses ground that the legs to and from it cover too.
    private const double WayPerLink = 1.15;
    private const double WidthOnTheWay = 0.7;

    private readonly Problem fine;
    private readonly Group[] groups;

    /// <param name="shrinking">How many times fewer sites it should have.</param>
    public Coarsening(Problem fine, double makespan, double shrinking, CancellationToken cancel)
    {
        this.fine = fine;
        groups = Gather(makespan, shrinking);
        Coarse = fine.WithStandIns([.. groups.Select(Middle)], MinutesOf, cancel);
    }

    public Problem Coarse { get; }

    /// <summary>Each drone's fine sites. A group is flown from the end that is nearer the site before it.</summary>
    public int[][] Expand(int[][] coarseRoutes) => [.. coarseRoutes.Select(Expand)];

    private int[] Expand(int[] coarseRoute)
    {
        var route = new List<int>();
        foreach (var standIn in coarseRoute)
        {
            var left = groups[standIn].Sites.ToList();
            while (left.Count > 0)
            {
                var next = route.Count == 0 ? left[0] : left.MinBy(site => fine.Neighbours.Km(route[^1], site));
                route.Add(next);
                left.Remove(next);
            }
        }

        return [.. route];
    }

    /// <summary>Joins sites along the shortest links first.</summary>
    private Group[] Gather(double makespan, double shrinking)
    {
        var sites = fine.Servable;
        var groupOf = new Group?[fine.SiteCount];
        foreach (var site in sites)
        {
            groupOf[site] = new Group([site], []);
        }

        var links = sites.SelectMany(LinksOf).OrderBy(link => link.Km);
        var count = sites.Length;
        foreach (var link in links)
        {
            if (count <= sites.Length / shrinking)
            {
                break;
            }

            if (groupOf[link.From] is not { } one || groupOf[link.To] is not { } other || ReferenceEquals(one, other))
            {
                continue;
            }

            var joined = new Group([.. one.Sites, .. other.Sites], [.. one.Links, .. other.Links, link]);
            if (joined.Sites.Length <= MostInGroup && IsLightEnough(joined, makespan))
            {
                Array.ForEach(joined.Sites, site => groupOf[site] = joined);
                count--;
            }
        }

        return [.. groupOf.OfType<Group>().Distinct()];
    }

    private IEnumerable<Link> LinksOf(int site) =>
        fine.Neighbours.OwnClass[site].Take(LinksPerSite).Select(near => new Link(site, near.Site, near.Km));

    /// <summary>For the kind of drone that has most battery to spare there.</summary>
    private bool IsLightEnough(Group group, double makespan)
    {
        var site = group.Sites[0];
        var model = fine.Kinds.Where(kind => kind.CanServe[site]).Select(kind => kind.Model).MaxBy(SpareBattery)!;
        var minutes = MinutesOf(model, group);
        return minutes * model.HoverDrain <= MostOfSortie * SpareBattery(model) && minutes <= MostOfMission * makespan;

        double SpareBattery(ModelTable table) => table.Battery - (2 * table.NearestLanding[site]);
    }

    private int Middle(Group group) =>
        group.Sites.MinBy(site => group.Sites.Sum(other => fine.Neighbours.Km(site, other)));

    private double MinutesOf(ModelTable model, int standIn) => MinutesOf(model, groups[standIn]);

    private double MinutesOf(ModelTable model, Group group)
    {
        var widthKm = group.Sites.Max(site => group.Sites.Max(other => fine.Neighbours.Km(site, other)));
        var inspecting = group.Sites.Sum(site => model.Inspection[site]);
        var linking = group.Links.Sum(link => model.Travel.Minutes(link.From, link.To));
        return inspecting + (WayPerLink * linking) - (WidthOnTheWay * widthKm * fine.PaceOf(model));
    }

    private readonly record struct Link(int From, int To, double Km);

    private sealed record Group(int[] Sites, Link[] Links);
}
