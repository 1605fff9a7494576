using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>A km takes a minute, an inspection 1 and a swap 2. Center A is at 0, B at 10 and C at 20.</summary>
public class SwapPlacerTests
{
    private static readonly CommandCenter A = Center("A", 0, 0);
    private static readonly CommandCenter B = Center("B", 10, 0);
    private static readonly CommandCenter C = Center("C", 20, 0);

    [Theory]
    [InlineData(14, "A p q A", 14)] // 3 + 1 + 4 + 1 + 5, which fills the battery exactly.
    [InlineData(13.9, "A p A q A", 20)] // 3 + 1 + 3, a swap, and 5 + 1 + 5.
    public void It_swaps_only_when_one_battery_will_not_do(double battery, string stops, double landing)
    {
        var placed = Place(ByHand(battery, Site("p", 3, 0), Site("q", 3, 4)), "p q");
        placed.AssertIs(stops, landing);
    }

    [Fact]
    public void It_swaps_while_near_the_center_rather_than_when_the_battery_runs_out()
    {
        // All three take 12 + 3 = 15. Flying on until r no longer fits takes 12, a swap and 13: 27.
        // A swap after p takes 3, a swap and 14: 19.
        var placed = Place(ByHand(14.5, Site("p", 1, 0), Site("q", 5, 0), Site("r", 6, 0)), "p q r");
        placed.AssertIs("A p A q r A", 19);
    }

    [Theory]
    [InlineData(11, "A p A q r A", 19, 11)] // After the early swap, q is seen at 3 + 2 + 5 + 1, just in time.
    [InlineData(10, "A p q A r A", 27, 7)] // That is too late, so q comes first, at 1 + 1 + 4 + 1.
    [InlineData(0, "A p q A r A", 27, 7)] // Nothing is in time, and 7 is the nearest miss.
    public void A_swap_waits_if_it_would_make_an_urgent_site_late(
        double deadline,
        string stops,
        double landing,
        double urgent
    )
    {
        var scenario = ByHand(14.5, Site("p", 1, 0, priority: 2), Site("q", 5, 0, priority: 2), Site("r", 6, 0));
        var placed = Place(scenario, "p q r", deadline);
        placed.AssertIs(stops, landing);
        Assert.Equal(urgent, placed.Urgent, 9);
    }

    [Fact]
    public void It_swaps_at_a_farther_center_that_lies_on_the_way()
    {
        // p is nearest A, but B is on the way: 4 + 1 + 6, a swap, and 2 + 1 + 2.
        var scenario = ByHand(11, Site("p", 4, 0), Site("q", 12, 0)) with { CommandCenters = [A, B] };
        Place(scenario, "p q").AssertIs("A p B q B", 18);
    }

    [Fact]
    public void It_ferries_from_center_to_center_with_a_swap_at_each()
    {
        // 3 for each site, two ferry flights of 10, and swaps at A, B and C: 6 + 20 + 6.
        var scenario = ByHand(10, Site("p", -1, 0), Site("q", 21, 0)) with { CommandCenters = [A, B, C] };
        Place(scenario, "p q").AssertIs("A p A B C q C", 32);
    }

    [Fact]
    public void Sites_at_centers_too_far_apart_to_ferry_between_cannot_be_flown()
    {
        // Each site takes 3 from its own center, but the 10 from A to B outlast the battery.
        var scenario = ByHand(9, Site("p", -1, 0), Site("q", 11, 0)) with { CommandCenters = [A, B] };
        var placed = Place(scenario, "p q");
        Assert.Equal(double.PositiveInfinity, placed.Landing);
        Assert.Null(placed.Stops);
    }

    [Fact]
    public void A_drone_with_a_base_ferries_from_it_and_back()
    {
        // Ready at 5, then 10 to A, a swap, 3 for p, a swap, and 10 back.
        var drone = new Drone("f1", "m")
        {
            StartCenter = "B",
            EndCenter = "B",
            AvailableFromMinutes = 5,
        };
        var scenario = ByHand(10, Site("p", -1, 0)) with { CommandCenters = [A, B], Drones = [drone] };
        Place(scenario, "p").AssertIs("B A p A B", 32);
    }

    [Fact]
    public void It_spends_more_battery_on_a_first_leg_if_that_is_sooner()
    {
        // p is nearest A, but going by way of A takes 10, a swap and 4 + 1 + 4: 21. Straight from B it takes 6 + 1 + 4.
        var drone = new Drone("f1", "m") { StartCenter = "B" };
        var scenario = ByHand(12, Site("p", 4, 0)) with { CommandCenters = [A, B], Drones = [drone] };
        Place(scenario, "p").AssertIs("B p A", 11);
    }

    [Theory]
    [InlineData(3, "p", "p A", 19)] // 3 + 1 + 5 fits the 9 minutes left, from minute 10.
    [InlineData(4, "p", "A p A", 27)] // With 8 left it comes down first: 4, a swap, and 5 + 1 + 5.
    [InlineData(4, "", "A", 14)] // With no sites it must still fly the 4 to A.
    public void A_drone_in_the_air_flies_on_if_its_battery_lasts(
        double used,
        string sites,
        string stops,
        double landing
    )
    {
        var drone = new Drone("f1", "m")
        {
            Airborne = new Airborne(new Position(4, 0), used),
            AvailableFromMinutes = 10,
        };
        var scenario = ByHand(12, Site("p", 4, 3)) with { Drones = [drone] };
        Place(scenario, sites).AssertIs(stops, landing);
    }

    [Fact]
    public void A_drone_on_the_ground_with_no_sites_stays_there() =>
        Place(ByHand(10, Site("p", 1, 0)), "").AssertIs("", 0);

    private static Placed Place(Scenario scenario, string sites, double urgentDeadline = double.PositiveInfinity)
    {
        var hand = new HandPlan(scenario);
        var placer = new SwapPlacer(hand.Problem);
        var drone = hand.Problem.Drones[0];
        var stops = placer.Stops(drone, hand.Places(sites), urgentDeadline);
        var landing = placer.Place(drone, hand.Places(sites), urgentDeadline);
        return new Placed(stops is null ? null : hand.Ids(stops), landing, placer.UrgentMinute);
    }

    private sealed record Placed(string? Stops, double Landing, double Urgent)
    {
        public void AssertIs(string stops, double landing)
        {
            Assert.Equal(stops, Stops);
            Assert.Equal(landing, Landing, 9);
        }
    }
}
