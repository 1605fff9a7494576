using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

public class RouteWriterTests
{
    private const double NoDeadline = double.PositiveInfinity;

    [Fact]
    public void A_sortie_that_stays_as_it_was_is_not_written_again()
    {
        // Only two neighbours fit one battery.
        var scenario = ByHand(12, Site("a", 4, 0), Site("b", 4, 1), Site("c", -4, 0), Site("d", -4, 1));
        var hand = new HandPlan(scenario, "a b c d");

        Assert.True(hand.Plan.SetRoute(drone: 0, hand.Places("a b c d"), NoDeadline));
        Assert.Equal(0, hand.Plan.Visits.Changed.Length);

        Assert.True(hand.Plan.SetRoute(drone: 0, hand.Places("a b c"), NoDeadline));
        Assert.Equal("c", hand.Ids(hand.Plan.Visits.Changed.ToArray()));
    }

    [Fact]
    public void A_battery_figure_that_an_impossible_leg_has_spoilt_is_worked_out_again()
    {
        var hand = new HandPlan(ByHand(12, Site("a", 4, 0), Site("c", -4, 0)), "a c");
        var sortie = hand.Plan.Visits.Items[hand.Place("c")].Sortie;
        hand.Plan.BatteryUsed.Edit(sortie) = double.NaN;

        Assert.True(hand.Plan.PlaceSwaps(drone: 0, NoDeadline));
        Assert.Equal(4 + 1 + 4, hand.Plan.BatteryUsed.Items[sortie], tolerance: 1e-9);
    }

    [Theory]
    [MemberData(nameof(RealismDraws.Seeds), 6, 6, 2, MemberType = typeof(RealismDraws))]
    public void After_many_moves_every_leg_and_battery_is_what_the_route_gives(int seed, Realism realism)
    {
        // In a few draws no drone reaches any site, so the next is taken.
        var problem = Enumerable
            .Range(seed, 10)
            .Select(draw => new Problem(RandomScenarios.Field(draw, sites: 40).With(realism, draw)))
            .First(drawn => drawn.Servable.Length > 0);
        var rng = new Rng(seed);
        var plan = new WorkingPlan(problem);
        var routes = FirstPlan.Build(problem, earlier: null, rng, CancellationToken.None).Sites(problem);
        plan.Load(routes, NoDeadline);

        int[] served = [.. routes.SelectMany(route => route)];
        var exchanges = new Exchanges(problem, plan, rng) { SortieTradeChance = 0.5, CenterTradeChance = 0.3 };
        var ruin = new StringRuin(problem, plan, rng, new Tuning(problem));
        var inserter = new Inserter(problem, plan, rng);
        var costs = new CostFunction(Stage.Makespan, default, new(0, Softness: 1, 0, 0), level: 0);
        var kept = 0;
        for (var move = 0; move < 200; move++)
        {
            var site = rng.Pick(served);
            var canBeFlown =
                exchanges.At(site, inserter.Drones, NoDeadline)
                && inserter.Insert(ruin.Around(site), costs)
                && plan.Tours.Changed.ToArray().All(drone => plan.PlaceSwaps(drone, NoDeadline));
            if (canBeFlown)
            {
                plan.Commit();
                kept++;
            }

            plan.RollBack();
            Assert.Equal(served.Order(), plan.Routes().SelectMany(route => route).Order());
            Assert.All(plan.Routes().Index(), route => AssertIsTrue(problem, plan, route.Index, route.Item));
        }

        Assert.NotEqual(0, kept);
    }

    private static void AssertIsTrue(Problem problem, WorkingPlan plan, int drone, int[] route)
    {
        var kind = problem.Drones[drone];
        var used = 0.0;
        foreach (var (position, site) in route.Index())
        {
            var visit = plan.Visits.Items[site];
            Assert.Equal(drone, visit.Drone);
            Assert.Equal(position == 0 ? WorkingPlan.None : route[position - 1], visit.Previous);
            Assert.True(visit.From == visit.Previous || !problem.IsSite(visit.From));
            Assert.True(visit.To == visit.Next || !problem.IsSite(visit.To));
            Assert.Equal(kind.Model.Travel.Minutes(visit.From, site), visit.InMinutes, tolerance: 1e-9);
            Assert.Equal(kind.Model.Travel.Minutes(site, visit.To), visit.OutMinutes, tolerance: 1e-9);

            if (!problem.IsSite(visit.From))
            {
                used = visit.InMinutes + (visit.From == kind.Start.Place ? kind.Start.UsedMinutes : 0);
            }

            used += kind.Model.InspectionBattery(site) + visit.OutMinutes;
            if (!problem.IsSite(visit.To))
            {
                Assert.Equal(used, plan.BatteryUsed.Items[visit.Sortie], tolerance: 1e-6);
            }
        }

        var landing = new SwapPlacer(problem).Place(kind, route);
        Assert.Equal(landing, plan.Tours.Items[drone].Landing, tolerance: 1e-6);
    }
}
