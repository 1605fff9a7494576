using UavRecon.Web.Maps;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class UrgentPriorityTests
{
    // Flown in order, they are seen at minutes 2, 4 and 6.
    private static readonly Scenario Line = ByHand(30, Site("p", 1, 0, 4), Site("q", 2, 0, 3), Site("r", 3, 0, 2));

    public static TheoryData<int> Seeds => Cases.Seeds(8);

    [Theory]
    [InlineData(null, 2, 4)]
    [InlineData(3, 4, 3)]
    [InlineData(0, 6, 0)]
    [InlineData(5, 0, null)]
    public void Every_site_from_the_urgent_priority_up_is_urgent(int? urgentPriority, double seenBy, int? markedFrom)
    {
        var plan = PlanChecker.Check(Line with { UrgentPriority = urgentPriority }, PlanOf("A p q r A"));
        Assert.Equal(seenBy, plan.UrgentSeenMinutes, 9);
        Assert.Equal(markedFrom, MapShapes.UrgentPriority(plan.Scenario));
        Assert.Equal(markedFrom is not null, plan.HasUrgentSites);
        Assert.Equal(markedFrom is not null, PlanFile.Write(plan).Contains("urgentSeenMinutes"));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(3, 2)]
    [InlineData(5, 0)]
    public void Only_urgent_sites_count_as_urgent_and_unserved(int? urgentPriority, int unserved)
    {
        var plan = PlanChecker.Check(Line with { UrgentPriority = urgentPriority }, PlanOf("A r A"));
        Assert.Equal(unserved, plan.UrgentUnserved);
    }

    [Fact]
    public void Sites_of_one_priority_are_urgent_only_if_the_scenario_says_so()
    {
        var alike = ByHand(30, Site("p", 1, 0, 3), Site("q", 2, 0, 3));
        Assert.False(alike.HasUrgentSites());
        Assert.True((alike with { UrgentPriority = 3 }).HasUrgentSites());
    }

    [Theory]
    [InlineData(null, 8, 21)]
    [InlineData(2, 3, 22)]
    public void Urgent_first_hurries_to_every_urgent_site(int? urgentPriority, double seenAt, double lastLanding)
    {
        // "far" alone takes 21 minutes. Unless q is urgent, the other drone sees p first: 2 + 1 + 4 + 1 = 8.
        var scenario = ByHand(60, Site("p", 2, 0, 3), Site("q", -2, 0, 2), Site("far", -10, 0)).WithDrones(2) with
        {
            Objective = Objective.UrgentFirst,
            UrgentPriority = urgentPriority,
        };
        var plan = Planner.Solve(scenario, Quick);
        var seen = plan.Inspections.Single(inspection => inspection.Site.Id == "q").DoneMinute;
        Assert.Equal((seenAt, lastLanding), (seen, plan.MakespanMinutes));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_search_prices_its_moves_truly_with_several_urgent_priorities_or_none(int seed)
    {
        var scenario = RandomScenarios.Field(seed, 14) with
        {
            Objective = Objective.UrgentFirst,
            UrgentPriority = seed % 4 == 0 ? 9 : 2,
        };
        Assert.Empty(Planner.Solve(scenario, Quick).Violations);
    }

    [Fact]
    public void The_file_keeps_the_urgent_priority_and_leaves_out_none()
    {
        Assert.Equal(0, ScenarioFile.Parse(ScenarioFile.Write(Line with { UrgentPriority = 0 })).UrgentPriority);
        Assert.DoesNotContain("urgentPriority", ScenarioFile.Write(Line));
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("2.5")]
    [InlineData("1000001")]
    public void An_urgent_priority_that_no_site_could_have_is_refused(string value)
    {
        var file = ScenarioFile.Write(Line with { UrgentPriority = 777 }).Replace("777", value);
        var error = Assert.Throws<BadInputException>(() => ScenarioFile.Parse(file));
        Assert.Equal("urgentPriority", Assert.Single(error.Faults).Field);
    }
}
