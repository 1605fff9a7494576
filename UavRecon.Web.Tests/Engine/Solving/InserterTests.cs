using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>
/// Site x is inserted. A km takes a minute, an inspection 1 and a swap 2, and the center is at the origin.
/// </summary>
public class InserterTests
{
    private const double NoLevel = 1_000;

    // The route "a b" takes 4 + 1 + 3 + 1 + 5 = 14, and the route "c" takes 1 + 1 + 1 = 3.
    private static readonly Site A = Site("a", 4, 0);
    private static readonly Site B = Site("b", 4, 3);
    private static readonly Site C = Site("c", -1, 0);

    // On the way to a, it delays the first route by 1. It delays the second by 1 + 1 + 1.
    private static readonly Site X = Site("x", 1, 0);

    [Theory]
    [InlineData(2, 0, "x a b")]
    [InlineData(4, 1.5, "a x b")]
    [InlineData(2, 1.5, "a b x")]
    public void A_site_that_lies_on_a_leg_goes_there(double east, double north, string route)
    {
        var hand = new HandPlan(ByHand(99, A, B, Site("x", east, north)), "a b");
        Assert.Equal(route, UsualRoutes(hand, Costs()));

        // No detour, and one more inspection: 14 + 1.
        new Inserter(hand.Problem, hand.Plan, new Rng(1)).Insert(hand.Places("x"), Costs());
        Assert.Equal(15, hand.Plan.Tours.Items[0].Landing, 9);
    }

    [Theory]
    [InlineData(1, 1, "x a b")]
    [InlineData(3, 1, "a x b")]
    [InlineData(3, 3, "a b x")]
    public void Priority_never_rises_along_the_route_whatever_the_detour(int ofA, int ofB, string route)
    {
        // Only the way to a is free of detour, but x has priority 2.
        var scenario = ByHand(99, A with { Priority = ofA }, B with { Priority = ofB }, X with { Priority = 2 });
        Assert.Equal(route, UsualRoutes(new HandPlan(scenario, "a b"), Costs()));
    }

    [Fact]
    public void An_urgent_site_goes_first_although_it_lies_on_a_later_leg()
    {
        var scenario = ByHand(99, A, B, Site("x", 4, 1.5, priority: 2));
        Assert.Equal("x a b", UsualRoutes(new HandPlan(scenario, "a b"), Costs()));
    }

    [Theory]
    [InlineData(NoLevel, "x a b | c")] // 1 against 3.
    [InlineData(10, "a b | c x")] // From 4 to 5 past the level costs (25 - 16) / 2 more: 5.5 against 3.
    public void Minutes_past_the_level_send_a_site_to_the_shorter_route(double level, string routes) =>
        Assert.Equal(routes, UsualRoutes(TwoRoutes(battery: 99), Costs(level: level)));

    [Theory]
    [InlineData(0.75, "a b | c x")] // A swap and the 1 km to the center come to 3: 1 + 2.25 against 3.
    [InlineData(0.5, "x a b | c")] // 1 + 1.5 against 3.
    public void Overfilling_a_sortie_is_charged_a_share_of_a_swap(double share, string routes)
    {
        // 14 + 1 is more than the battery.
        var hand = TwoRoutes(battery: 14.5);
        Assert.Equal(routes, UsualRoutes(hand, Costs(), inserter => inserter.OverfillShare = share));
    }

    [Theory]
    [InlineData(2.5, "a b | c x")] // 1 + 2.5 against 3.
    [InlineData(1.5, "x a b | c")] // 1 + 1.5 against 3.
    public void A_site_stays_with_its_earlier_drone_unless_moving_saves_the_price(double price, string routes)
    {
        var hand = TwoRoutes(battery: 99);
        var reassignment = new ReassignmentCost(hand.Problem, [hand.Places("a b"), hand.Places("c x")], price);
        Assert.Equal(routes, UsualRoutes(hand, Costs(), inserter => inserter.Reassignment = reassignment));
    }

    [Fact]
    public void While_urgency_comes_first_a_site_goes_where_it_delays_the_urgent_sites_least()
    {
        var scenario = ByHand(99, Site("u", 3, 4, priority: 2), Site("v", 0, 6), Site("x", 0, 4, priority: 2));
        var hand = new HandPlan(scenario.WithDrones(2), "u | v");

        // After u it delays the landing by 3 + 1 + 4 - 5 = 3, and on the way to v by 1.
        Assert.Equal("u | x v", UsualRoutes(hand, Costs()));

        // But it adds 4 + 1 + 3 - 5 to the urgent minutes before u, 3 + 1 after u, and 4 + 1 on v's route.
        Assert.Equal("x u | v", UsualRoutes(hand, Costs(Stage.Urgent)));
    }

    [Fact]
    public void A_route_that_the_move_has_just_emptied_is_tried()
    {
        // Alone, x costs 3, against 5.5 on the long route. It has no neighbour on f2 to lead it back there.
        var hand = new HandPlan(ByHand(99, A, B, X).WithDrones(2), "a b | x");
        var routes = UsualRoutes(hand, Costs(level: 10), _ => hand.Plan.Remove(hand.Place("x")));
        Assert.Equal("a b | x", routes);
    }

    [Fact]
    public void A_site_goes_only_to_a_drone_whose_battery_reaches_it()
    {
        // x takes 9 + 1 + 9. It lies just beyond a, but f1 has only 15.
        var scenario = ByHand(15, A, Site("x", 9, 0));
        var strong = scenario.Models[0] with { Id = "strong", EnduranceMinutes = 19 };
        scenario = scenario with
        {
            Models = [.. scenario.Models, strong],
            Drones = [.. scenario.Drones, new Drone("f2", "strong")],
        };
        var hand = new HandPlan(scenario, "a |");
        Assert.Equal("a | x", UsualRoutes(hand, Costs()));

        var onlyFirst = new Inserter(hand.Problem, hand.Plan, new Rng(1)) { Drones = [0] };
        Assert.False(onlyFirst.Insert(hand.Places("x"), Costs()));
    }

    [Fact]
    public void A_site_may_go_into_a_gap_that_an_earlier_one_has_made()
    {
        // Once x is on the way to a, y lies on the way to x.
        var hand = new HandPlan(ByHand(99, A, B, Site("x", 2, -2), Site("y", 1, -1)), "a b");
        var inserter = new Inserter(hand.Problem, hand.Plan, new Rng(1)) { UsualBlinkChance = 0 };

        Assert.True(inserter.Insert(hand.Places("x y"), Costs()));
        Assert.Equal("y x a b", hand.Routes);
    }

    [Fact]
    public void The_largest_ruin_fits_the_screen_when_every_site_brings_other_neighbours()
    {
        // Each site of the route takes a sortie of its own, and so has two gaps.
        Site[] sites = [.. Enumerable.Range(0, 200).Select(i => Site($"s{i}", 4 * Math.Cos(i), 4 * Math.Sin(i)))];
        var ids = sites.Select(site => site.Id).ToArray();
        var hand = new HandPlan(ByHand(9, sites), string.Join(' ', ids[GapScreen.MostInserted..]));
        var loose = hand.Places(string.Join(' ', ids[..GapScreen.MostInserted]));

        Assert.True(new Inserter(hand.Problem, hand.Plan, new Rng(1)).Insert(loose, Costs()));
        Assert.Equal(sites.Length, hand.Plan.Tours.Items[0].Count);
    }

    [Fact]
    public void Among_more_kinds_of_drone_than_lanes_only_the_one_that_reaches_a_site_gets_it()
    {
        // x takes 9 + 1 + 9, and only the last of twelve models has more than 18.
        Site[] near = [.. Enumerable.Range(1, 12).Select(i => Site($"s{i}", 2, 0.01 * i))];
        var scenario = ByHand(99, [.. near, Site("x", 9, 0)]);
        var models = near.Select((_, i) => scenario.Models[0] with { Id = $"m{i}", EnduranceMinutes = 8 + i }).ToList();
        scenario = scenario with
        {
            Models = models,
            Drones = [.. models.Select(model => new Drone(model.Id, model.Id))],
        };
        var hand = new HandPlan(scenario, string.Join('|', near.Select(site => site.Id)));

        var drones = Outcomes(hand, Costs(), setUp: null).Select(routes => routes.Split('|')[^1]);
        Assert.All(drones, last => Assert.Contains("x", last));
    }

    [Fact]
    public void A_wild_insertion_tries_the_worse_gaps_too()
    {
        var hand = new HandPlan(ByHand(99, A, B, X), "a b");
        var outcomes = Outcomes(hand, Costs(), inserter => inserter.IsWild = true);
        HandPlan.AssertOutcomes(["x a b", "a x b", "a b x"], outcomes);
    }

    private static HandPlan TwoRoutes(double battery) => new(ByHand(battery, A, B, C, X).WithDrones(2), "a b | c");

    /// <summary>A minute costs 1, and so many minutes past the level cost half their square more.</summary>
    private static CostFunction Costs(Stage stage = Stage.Makespan, double level = NoLevel) =>
        new(
            stage,
            best: default,
            new AnnealingSettings(Temperature: 0, Softness: 1, TargetDepth: 0, Penalty: 0),
            level
        );

    /// <summary>The routes that nine insertions in ten give. The rest may pass over the best gap, by design.</summary>
    private static string UsualRoutes(HandPlan hand, CostFunction costs, Action<Inserter>? setUp = null)
    {
        var outcomes = Outcomes(hand, costs, setUp);
        var usual = outcomes.CountBy(routes => routes).MaxBy(entry => entry.Value);
        Assert.InRange(usual.Value, 0.9 * outcomes.Count, outcomes.Count);
        return usual.Key;
    }

    private static List<string> Outcomes(HandPlan hand, CostFunction costs, Action<Inserter>? setUp) =>
        HandPlan.Outcomes(200, rng =>
        {
            var inserter = new Inserter(hand.Problem, hand.Plan, rng);
            setUp?.Invoke(inserter);
            Assert.True(inserter.Insert(hand.Places("x"), costs));
            var routes = hand.Routes;
            hand.Plan.RollBack();
            return routes;
        });
}
