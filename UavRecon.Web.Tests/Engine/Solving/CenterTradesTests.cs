using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>
/// Each test lists all that a trade at the first route's first sortie can give. Every site lies 4 km from its center,
/// and takes a battery of its own.
/// </summary>
public class CenterTradesTests
{
    private const string NoTrade = "none";
    private const double Battery = 10;

    [Fact]
    public void At_one_center_it_trades_tails_and_up_to_two_sorties()
    {
        var scenario = ByHand(Battery, Site("a", 4, 0), Site("b", 0, 4), Site("c", -4, 0), Site("d", 0, -4));
        string[] expected =
        [
            "a b for c d", // The tails from the start, or two sorties for two.
            "b for d", // The tails from the first swap.
            "a for c",
            "a for d",
            "a for c d",
            "a b for c",
            "a b for d",
            "a for",
            "a b for",
        ];
        HandPlan.AssertOutcomes(expected, Outcomes(scenario, "a b | c d").Where(trade => trade != NoTrade));
    }

    [Fact]
    public void Priority_never_rises_along_either_route()
    {
        Site[] sites = [Site("a", 4, 0, priority: 4), Site("b", 0, 4, 3), Site("c", -4, 0, 2), Site("d", 0, -4, 1)];

        // Neither c nor d may come before b, and a may only go to the other's start.
        string[] expected = ["a b for c d", "a b for c", "a for", "a b for"];
        var outcomes = Outcomes(ByHand(Battery, sites), "a b | c d");
        HandPlan.AssertOutcomes(expected, outcomes.Where(trade => trade != NoTrade));
    }

    [Fact]
    public void Drones_that_share_no_center_trade_only_whole_routes()
    {
        var scenario = ByHand(Battery, Site("a", 4, 0), Site("b", 0, 4), Site("c", 104, 0), Site("d", 100, 4));
        scenario = scenario with { CommandCenters = [.. scenario.CommandCenters, Center("far", 100, 0)] };
        HandPlan.AssertOutcomes(["a b for c d", NoTrade], Outcomes(scenario, "a b | c d"));
    }

    [Fact]
    public void An_idle_drone_stops_at_no_center() =>
        HandPlan.AssertOutcomes([NoTrade], Outcomes(ByHand(Battery, Site("a", 4, 0), Site("b", 0, 4)), "a b |"));

    private static List<string> Outcomes(Scenario scenario, string routes)
    {
        var hand = new HandPlan(scenario.WithDrones(2), routes);
        var sites = hand.Plan.Routes();
        return HandPlan.Outcomes(2_000, rng =>
        {
            var own = new RouteCopy(drone: 0, sites[0], stretchStart: 0, stretchEnd: 0);
            var other = new RouteCopy(drone: 1, sites[1], stretchStart: 0, stretchEnd: 0);
            if (new CenterTrades(hand.Problem, hand.Plan, rng).Draw(own, position: 0, other) is not { } trade)
            {
                return NoTrade;
            }

            return $"{hand.Ids(sites[0][trade.Given])} for {hand.Ids(sites[1][trade.Taken])}".Trim();
        });
    }
}
