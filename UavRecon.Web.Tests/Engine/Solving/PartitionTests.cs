using UavRecon.Engine.Solving.Exact;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>A km takes a minute and an inspection 1, and the center is at the origin.</summary>
public class PartitionTests
{
    private const double NoDeadline = 1_000;

    // Alone, a takes 7, b 11 and c 9. In pairs, "a b" takes 3 + 4 + 5 + 2 = 14, "a c" 16 and "b c" 19.06.
    private static readonly Scenario ThreeSites = ByHand(99, Site("a", 3, 0), Site("b", 3, 4), Site("c", -4, 0));

    [Theory]
    [InlineData(2, 14, "a b, c")]
    [InlineData(2, 13.99, null)] // No pair fits, and two drones cannot take three sites alone.
    [InlineData(3, 11, "a, b, c")]
    [InlineData(3, 10.99, null)] // b fits nowhere.
    [InlineData(1, 22.07, "a b c")] // 3 + 4 + 8.06 + 4, and three inspections.
    public void It_finds_sets_that_meet_the_deadline_or_proves_that_none_do(int drones, double deadline, string? sets)
    {
        var found = Find(ThreeSites.WithDrones(drones), deadline, "a, b, c, a b, a c, b c, a b c");
        Assert.Equal(sets, found);
    }

    [Fact]
    public void A_cover_that_exists_only_in_fractions_is_no_partition()
    {
        // Half of each of the six pairs covers every site with three drones, so no prices rule it out.
        // But a triangle has three sites, and pairs leave one over.
        const string Triangles = "a b, b c, a c, d e, e f, d f";
        var scenario = Line("a b c d e f").WithDrones(3);
        Assert.Null(Find(scenario, NoDeadline, Triangles));

        // One pair between the triangles takes the two left over.
        Assert.Equal("a b, c d, e f", Find(scenario, NoDeadline, Triangles + ", c d"));
    }

    [Fact]
    public void No_site_is_taken_twice()
    {
        // There are drones to spare, but the only set with a and the only set with c both hold b.
        var scenario = Line("a b c").WithDrones(4);
        Assert.Null(Find(scenario, NoDeadline, "a b, b c, b"));
        Assert.Equal("a b, c", Find(scenario, NoDeadline, "a b, b c, b, c"));
    }

    [Fact]
    public void A_drone_takes_only_one_set()
    {
        // Each kind's two sets would do, and so would half of all four. But with one drone of each, they overlap.
        var scenario = Line("a b c d") with { Drones = [new Drone("f1", "m"), LateDrone("f2")] };
        Assert.Null(Find(scenario, NoDeadline, "a b, c d", "a c, b d"));

        var withSecondLateDrone = scenario with { Drones = [.. scenario.Drones, LateDrone("f3")] };
        Assert.Equal("a c, b d", Find(withSecondLateDrone, NoDeadline, "a b, c d", "a c, b d"));
    }

    [Fact]
    public void A_set_is_held_against_the_deadline_of_the_kind_that_flies_it()
    {
        // f2 starts at minute 1. "a b" would land at 15 with it, and c lands at 10.
        var scenario = ThreeSites with { Drones = [new Drone("f1", "m"), LateDrone("f2")] };
        Assert.Equal("a b, c", Find(scenario, 14, "a b", "c"));
        Assert.Null(Find(scenario, 14, "c", "a b"));
    }

    [Fact]
    public void Drones_may_stay_idle() =>
        Assert.Equal("a b c", Find(ThreeSites.WithDrones(3), NoDeadline, "a b, b c, a b c"));

    private static Scenario Line(string ids) =>
        ByHand(99, [.. ids.Split(' ').Select((id, index) => Site(id, index + 1, 0))]);

    /// <summary>Starting a minute late makes it another kind.</summary>
    private static Drone LateDrone(string id) => new(id, "m") { AvailableFromMinutes = 1 };

    /// <summary>The sets chosen, in alphabetical order; null if there is no partition.</summary>
    private static string? Find(Scenario scenario, double deadline, params string[] setsOfKind)
    {
        var hand = new HandPlan(scenario);
        var budget = new Budget(seconds: null, long.MaxValue, TimeProvider.System, CancellationToken.None);
        var proofBudget = new ProofBudget(budget, until: 1, new Incumbent(scenario, hand.Problem, budget, null));
        var kinds = new Workloads[setsOfKind.Length];
        foreach (var (kind, sets) in setsOfKind.Index())
        {
            var source = new ListedSets(sets.Split(',').Select(hand.Places));
            kinds[kind] = new Workloads(hand.Problem, kind, source, proofBudget) { Deadline = deadline };
        }

        var chosen = Partition.Find(kinds, scenario.Sites.Count, proofBudget);
        if (chosen is null)
        {
            return null;
        }

        var routes = chosen.Select(workload => hand.Ids(kinds[workload.Kind].BestOrder(workload.Set)));
        return string.Join(", ", routes.Order(StringComparer.Ordinal));
    }

    /// <summary>Just these sets, each in the one order given.</summary>
    private sealed class ListedSets : ISetSource
    {
        private readonly Dictionary<ulong, int[]> orderOfSet = [];

        public ListedSets(IEnumerable<int[]> orders)
        {
            foreach (var order in orders)
            {
                var set = order.Aggregate(0UL, (sites, site) => sites | SiteSet.Of(site));
                orderOfSet[set] = order;
                Sets.Add(set);
            }
        }

        public ChunkedList<ulong> Sets { get; } = new();

        public void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit) => visit(orderOfSet[set]);
    }
}
