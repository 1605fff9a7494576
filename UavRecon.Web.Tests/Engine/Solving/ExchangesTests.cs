using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>Each test lists all that an exchange at site a can give.</summary>
public class ExchangesTests
{
    private const string Refused = "refused";

    private static readonly Scenario OneClass = ByHand(
        99,
        Site("a", 1, 0),
        Site("b", 2, 0),
        Site("c", 3, 0),
        Site("d", 4, 0)
    );

    private static readonly Scenario ThreeClasses = ByHand(
        99,
        Site("u", 1, 0, priority: 3),
        Site("v", 1, 1, priority: 3),
        Site("a", 2, 0, priority: 2),
        Site("b", 2, 1, priority: 2),
        Site("y", 3, 0, priority: 1),
        Site("z", 3, 1, priority: 1)
    );

    [Fact]
    public void Within_a_route_a_reversal_brings_a_neighbour_next_to_the_site()
    {
        string[] expected =
        [
            "a b c d", // b is next already.
            "a c b d", // c comes next.
            "a d c b", // d comes next.
            "d c b a", // With no neighbour drawn, the whole class turns round.
        ];
        HandPlan.AssertOutcomes(expected, Outcomes(OneClass, "a b c d"));
    }

    [Fact]
    public void A_reversal_stays_within_the_sites_priority_class() =>
        HandPlan.AssertOutcomes(["u a b z", "u b a z"], Outcomes(ThreeClasses, "u a b z"));

    [Fact]
    public void Between_routes_it_trades_tails_heads_and_middles()
    {
        string[] expected =
        [
            "a b | c d", // b is next already.
            "b a | c d", // Its own route turns round.
            "c d | a b", // The whole routes.
            "a | c d b", // All after a goes to the other's end.
            "d c | b a", // The stretches, both backwards.
            "a c d | b", // The tails, joining c.
            "a d | c b", // The tails, joining d.
            "a c | b d", // Its tail for the other's head backwards, joining c.
            "a d c | b", // The same, joining d.
            "a c b | d", // It joins c, and comes back at once.
            "a c d b |", // It joins c, and comes back after d.
            "a d b | c", // It joins d, and comes back at once.
        ];
        HandPlan.AssertOutcomes(expected, Outcomes(OneClass.WithDrones(2), "a b | c d"));
    }

    [Fact]
    public void Between_routes_it_keeps_the_priority_classes_in_order()
    {
        string[] expected =
        [
            "u a y | v b z", // Its class has nothing to turn round, and nothing after a.
            "v b z | u a y", // The whole routes.
            "u b z | v a y", // The class and all after it.
            "u b y | v a z", // The class alone.
            "u a b z | v y", // The routes' tails, joining b.
            "u a b y | v z", // The class's tails, joining b.
        ];
        HandPlan.AssertOutcomes(expected, Outcomes(ThreeClasses.WithDrones(2), "u a y | v b z"));
    }

    [Fact]
    public void A_trade_that_one_drone_cannot_fly_is_refused()
    {
        // a takes 5 + 1 + 5, and f2 has a battery of 4. So f1 can take b, but f2 can never take a.
        var scenario = ByHand(99, Site("a", 5, 0), Site("b", 1, 0));
        var weak = scenario.Models[0] with { Id = "weak", EnduranceMinutes = 4 };
        scenario = scenario with
        {
            Models = [.. scenario.Models, weak],
            Drones = [.. scenario.Drones, new Drone("f2", "weak")],
        };
        HandPlan.AssertOutcomes(["a | b", "a b |", Refused], Outcomes(scenario, "a | b"));
    }

    [Fact]
    public void A_neighbour_that_is_on_no_route_leaves_the_plan_alone() =>
        HandPlan.AssertOutcomes(["a"], Outcomes(OneClass, "a"));

    /// <summary>The rarest outcome above has a chance of 0.7 / 3 / 4 / 3, or 2%.</summary>
    private static List<string> Outcomes(Scenario scenario, string routes)
    {
        var hand = new HandPlan(scenario, routes);
        int[] drones = [.. Enumerable.Range(0, scenario.Drones.Count)];
        return HandPlan.Outcomes(1_000, rng =>
        {
            var exchanges = new Exchanges(hand.Problem, hand.Plan, rng);
            var canBeFlown = exchanges.At(hand.Place("a"), drones, double.PositiveInfinity);
            var outcome = canBeFlown ? hand.Routes : Refused;
            hand.Plan.RollBack();
            return outcome;
        });
    }
}
