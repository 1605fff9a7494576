using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>What is kept when the areas lie too far apart for the fleet to serve them all.</summary>
public class OmissionTests
{
    private static readonly Site School = Site("school", 3, 0, priority: 3) with { BaseMinutes = 2 };
    private static readonly Site[] Sheds = [Site("shed1", 93, 0), Site("shed2", 94, 0)];

    public static TheoryData<int, Realism> Draws => RealismDraws.Seeds(paper: 20, flight: 6, terrain: 0);

    [Theory]
    [InlineData(Objective.Makespan, false)]
    [InlineData(Objective.UrgentFirst, false)]
    [InlineData(Objective.UrgentFirst, true)]
    public void A_school_is_kept_before_two_sheds(Objective objective, bool splits)
    {
        var scenario = TwoAreas([School, .. Sheds]) with { Objective = objective, SplitInspections = splits };

        var fresh = Planner.Solve(scenario, Quick);
        var fromTheSheds = Planner.Solve(scenario, Quick with { StartFrom = PlanOf("B shed1 shed2 B") });

        // 3 km out, and 2 minutes there.
        Assert.Equal(["A school A"], fresh.Stops());
        Assert.Equal(["A school A"], fromTheSheds.Stops());
        Assert.Equal(5, fresh.UrgentSeenMinutes, 1e-9);
    }

    [Fact]
    public void A_plan_that_drops_the_school_gives_no_minute_for_urgent_sites()
    {
        var scenario = TwoAreas([School, .. Sheds]);

        Assert.Null(UrgentMinuteInFile(PlanOf("B shed1 shed2 B")));
        Assert.Equal(5, UrgentMinuteInFile(PlanOf("A school A")));

        double? UrgentMinuteInFile(Plan plan) =>
            (double?)JsonNode.Parse(PlanFile.Write(PlanChecker.Check(scenario, plan)))!["urgentSeenMinutes"];
    }

    [Theory]
    [InlineData(5, "A hall A")]
    [InlineData(4, "B shed1 shed2 B")]
    public void At_one_priority_the_more_people_are_kept_and_then_the_more_sites(int inHall, string route)
    {
        var hall = Site("hall", 3, 0) with { TrappedPeople = inHall };
        var plan = Planner.Solve(TwoAreas([hall, .. Sheds.Select(shed => shed with { TrappedPeople = 2 })]), Quick);

        Assert.Equal(route.Split(' ').Order(), plan.Stops()[0].Split(' ').Order());
    }

    [Fact]
    public void A_site_in_many_shares_counts_its_people_once()
    {
        var stadium = Site("stadium", 3, 0) with { BaseMinutes = 80, TrappedPeople = 3 };
        var scenario = TwoAreas([stadium, Sheds[0] with { TrappedPeople = 4 }]) with { SplitInspections = true };

        Assert.Equal(["B shed1 B"], Planner.Solve(scenario, Quick).Stops());
    }

    [Fact]
    public void A_re_plan_sends_the_one_spare_drone_to_the_school()
    {
        var before = PlanChecker.Check(
            TwoAreas([School, .. Sheds]).WithDrones(3),
            PlanOf("A school A", "B shed1 shed2 B")
        );
        MissionEvent[] events = [new DroneLost("f1"), new DroneLost("f2")];

        var after = Replanner.Replan(before, minute: 1, events, Quick).Plan;

        Assert.Equal("school", Assert.Single(after.Inspections).Site.Id);
    }

    [Theory]
    [MemberData(nameof(Draws))]
    public void Among_scattered_areas_it_keeps_what_brute_force_does(int seed, Realism realism)
    {
        var scenario = Scattered(seed).With(realism, seed);
        var (best, _) = BruteForce.Best(scenario);

        var plan = Planner.Solve(scenario, Quick with { Iterations = 200 });

        var served = plan.Inspections.Select(seen => seen.Site).ToList();
        Assert.Empty(plan.Violations);
        Assert.Equal(BruteForce.Need(scenario, best), BruteForce.Need(scenario, served));
    }

    private static Scenario TwoAreas(Site[] sites) =>
        ByHand(30, sites) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 90, 0)],
        };

    /// <summary>Four centers, of which some drones can ferry between the first two, and seven sites round them.</summary>
    private static Scenario Scattered(int seed)
    {
        var rng = new Rng(seed, 3);
        var plain = RandomScenarios.Plain(seed, sites: 7);
        CommandCenter[] centers = [Center("A", 0, 0), Center("B", 22, 0), Center("C", 90, 0), Center("D", 180, 0)];
        return plain with
        {
            CommandCenters = centers,
            Sites = [.. plain.Sites.Select(NearACenter)],
            Wind = rng.Chance(0.5) ? new Wind(rng.Between(0, 20), 270) : null,
        };

        Site NearACenter(Site site) =>
            site with
            {
                Position = new Position(rng.Pick(centers).Position.X + rng.Between(-6, 6), rng.Between(-4, 4)),
            };
    }
}
