using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>Sites a to h lie 1 to 8 km east of the center. Of 8 sites, a ruin wants from 2 to 4 + 8 / 4 = 6.</summary>
public class StringRuinTests
{
    private const int Seeds = 1_000;
    private const string AllSites = "a b c d e f g h";

    private static readonly Scenario Line = ByHand(
        99,
        [.. AllSites.Split(' ').Select((id, index) => Site(id, index + 1, 0))]
    );

    [Fact]
    public void It_takes_from_the_routes_nearest_the_seed_first()
    {
        // With one site a route, every string is that site. From h, the nearest are g, f and so on.
        var hand = new HandPlan(Line.WithDrones(8), "a | b | c | d | e | f | g | h");
        var removed = Ruins(hand, "h").Select(ruin => string.Join(' ', ruin.Removed));
        HandPlan.AssertOutcomes(["h g", "h g f", "h g f e", "h g f e d", "h g f e d c"], removed);
    }

    [Fact]
    public void It_passes_over_sites_that_are_on_no_route()
    {
        // Only three sites are there to take, however many it wants.
        var hand = new HandPlan(Line.WithDrones(3), "a | e | h");
        var removed = Ruins(hand, "h").Select(ruin => string.Join(' ', ruin.Removed));
        HandPlan.AssertOutcomes(["h e", "h e a"], removed);
    }

    [Fact]
    public void The_sites_left_keep_their_order_and_the_route_lands_sooner()
    {
        Assert.All(Ruins(new HandPlan(Line, AllSites), "d"), ruin =>
        {
            var left = AllSites.Split(' ').Except(ruin.Removed).ToList();
            Assert.InRange(ruin.Removed.Length, 1, 6);
            Assert.Equal(8, left.Count + ruin.Removed.Length);
            Assert.Equal(string.Join(' ', left), ruin.Routes);

            // Out to the farthest site left and back, and a minute at each.
            var farthestKm = left[^1][0] - 'a' + 1;
            Assert.Equal((2 * farthestKm) + left.Count, ruin.FirstLanding, 9);
        });
    }

    [Fact]
    public void A_string_lies_anywhere_across_the_seed()
    {
        // It may be 6 long, so it may start at any site up to d, and never after.
        var starts = Ruins(new HandPlan(Line, AllSites), "d").Select(ruin => ruin.Removed[0]);
        HandPlan.AssertOutcomes(["a", "b", "c", "d"], starts);
    }

    [Fact]
    public void Now_and_then_a_string_spares_sites_in_its_middle()
    {
        // The seed lies within the string, so only sparing can leave it. No more than 15% of strings spare any.
        var ruins = Ruins(new HandPlan(Line, AllSites), "d");
        Assert.InRange(ruins.Count(ruin => !ruin.Removed.Contains("d")), 1, 0.15 * Seeds);
    }

    [Fact]
    public void It_mostly_moves_on_to_another_route_rather_than_take_a_second_string()
    {
        // h is the farthest from a, and the first route could give all 6 sites. Its one string gives all that are
        // wanted in (1/2 + 1/3 + 1/4 + 1/5 + 1/6) / 5 = 29% of ruins. The other 71% reach h, but for second strings.
        var ruins = Ruins(new HandPlan(Line.WithDrones(2), "a b c d e f g | h"), "a");
        Assert.InRange(ruins.Count(ruin => ruin.Removed.Contains("h")), 0.45 * Seeds, 0.68 * Seeds);
    }

    private static List<Ruin> Ruins(HandPlan hand, string seedSite) => HandPlan.Outcomes(Seeds, rng =>
        {
            var ruin = new StringRuin(hand.Problem, hand.Plan, rng, new Tuning(hand.Problem));
            var removed = hand.Ids(ruin.Around(hand.Place(seedSite)).ToArray());
            var outcome = new Ruin(removed.Split(' '), hand.Routes, hand.Plan.Tours.Items[0].Landing);
            hand.Plan.RollBack();
            return outcome;
        });

    private sealed record Ruin(string[] Removed, string Routes, double FirstLanding);
}
