using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>What the checker and the files make of shares and of the cap on inspection.</summary>
public class ShareRuleTests
{
    // 5 km out, with 40 minutes of inspection: a 30 minute battery has room for 20.
    private static readonly Scenario Shelter = ByHand(30, Site("s", 5, 0) with { BaseMinutes = 40, TrappedPeople = 0 })
        .WithDrones(2) with
    {
        SplitInspections = true,
    };

    [Fact]
    public void A_site_is_seen_when_its_last_share_ends()
    {
        // f1 hovers from 5 to 25. f2 hovers from 5 to 15, lands at 20, swaps, and hovers from 27 to 37.
        var plan = PlanChecker.Check(
            Shelter,
            new Plan([Route("f1", "A s A", 0, 0.5, 0), Route("f2", "A s A s A", 0, 0.25, 0, 0.25, 0)])
        );

        Assert.Empty(plan.Violations);
        var inspection = Assert.Single(plan.Inspections);
        Assert.Equal("f2", inspection.Drone.Id);
        Assert.Equal(37, inspection.DoneMinute, 1e-9);
        Assert.Equal(42, plan.MakespanMinutes, 1e-9);
    }

    [Theory]
    [InlineData(0.25, 1)]
    [InlineData(0.5, 0)]
    public void Shares_that_do_not_add_up_break_a_rule_and_too_little_leaves_the_site_unseen(double each, int unserved)
    {
        var thrice = new Plan([Route("f1", "A s A", 0, each, 0), Route("f2", "A s A s A", 0, each, 0, each, 0)]);
        var plan = PlanChecker.Check(Shelter, thrice);

        Assert.Contains(plan.Violations, violation => violation.Kind == ViolationKind.SharesDoNotAddUp);
        Assert.Equal(unserved, plan.Unserved.Count);
    }

    [Theory]
    [InlineData(false, 0, 0.5)]
    [InlineData(true, 0.5, 0.5)]
    [InlineData(true, 0, 0)]
    [InlineData(true, 0, -0.5)]
    [InlineData(true, 0, 1.5)]
    [InlineData(true, 0, double.NaN)]
    public void A_share_needs_the_setting_and_a_value_that_makes_sense(bool split, double atCenter, double atSite)
    {
        var routes = new Plan([Route("f1", "A s A", atCenter, atSite, 0), Route("f2", "A s A", 0, 0.5, 0)]);
        var plan = PlanChecker.Check(Shelter with { SplitInspections = split }, routes);

        Assert.Contains(plan.Violations, violation =>
            violation is { Kind: ViolationKind.ShareNotAllowed, Drone: "f1" }
        );
    }

    [Fact]
    public void Shares_and_settings_survive_their_files()
    {
        var scenario = Shelter with
        {
            MaxInspectionMinutes = 36,
            Models = [Shelter.Models[0] with { ChargeMinutes = 50 }],
        };
        var plan = PlanChecker.Check(
            scenario,
            new Plan([Route("f1", "A s A", 0, 4 / 9.0, 0), Route("f2", "A s A", 0, 5 / 9.0, 0)])
        );

        var read = PlanChecker.Check(
            ScenarioFile.Parse(ScenarioFile.Write(scenario)),
            PlanFile.Parse(PlanFile.Write(plan))
        );

        // Five ninths of 36 minutes fill the battery exactly.
        Assert.Empty(read.Violations);
        Assert.Equal(30, read.MakespanMinutes, 1e-9);
        Assert.Equal(50, read.Scenario.Models[0].ChargeMinutes);
    }

    [Theory]
    [InlineData("[0, 0.5]", "routes[0].shares: must have one number for each of the 3 stops, but has 2")]
    [InlineData("[0, \"half\", 0]", "routes[0].shares[1]")]
    public void A_bad_list_of_shares_is_named(string shares, string fault)
    {
        var file = $$"""{"routes": [{"drone": "f1", "stops": ["A", "s", "A"], "shares": {{shares}}}]}""";
        Assert.Contains(fault, Assert.Throws<BadInputException>(() => PlanFile.Parse(file)).Message);
    }

    [Fact]
    public void The_cap_applies_before_what_is_already_done()
    {
        // 227 people make 1 + 75.67 minutes, capped at 10, of which a quarter is done.
        var site = Site("s", 1, 0) with { TrappedPeople = 227, InspectedPercent = 25 };
        var scenario = ByHand(30, site) with { MaxInspectionMinutes = 10 };

        Assert.Equal(9.5, PlanChecker.Check(scenario, PlanOf("A s A")).MakespanMinutes, 1e-9);
    }

    [Theory]
    [InlineData(5, 40, true)]
    [InlineData(5, 25, true)]
    [InlineData(20, 40, true)]
    [InlineData(20, 5, false)]
    public void An_unserved_site_says_whether_its_inspection_is_the_cause(double km, double minutes, bool isTooLong)
    {
        var scenario = ByHand(30, Site("s", km, 0) with { BaseMinutes = minutes });
        var unserved = Assert.Single(PlanChecker.Check(scenario, new Plan([])).Unserved);

        Assert.Equal(UnservedCause.OutOfRange, unserved.Cause);
        Assert.Equal(isTooLong, unserved.IsInspectionTooLong);
    }

    [Fact]
    public void No_minute_is_given_for_urgent_sites_while_one_is_unserved()
    {
        var scenario = ByHand(30, Site("near", 1, 0), Site("far", 50, 0, priority: 3) with { TrappedPeople = 7 });
        var plan = PlanChecker.Check(scenario, PlanOf("A near A"));

        Assert.Equal(1, plan.UrgentUnserved);
        Assert.Equal(7, plan.PeopleUnserved);
        Assert.DoesNotContain("urgentSeenMinutes", PlanFile.Write(plan));
    }

    [Theory]
    [InlineData(null, new[] { 0.0, 0, 15, 27 })]
    [InlineData(12.0, new[] { 0.0, 0, 15 })]
    [InlineData(12.5, new[] { 0.0, 0, 15, 27 })]
    public void Batteries_are_counted_by_the_minute_and_charging_saves_some(double? chargeMinutes, double[] expected)
    {
        // f1 lands at 15 and swaps; f2 lands at 27 and swaps, when f1's first battery has had 12 minutes of charge.
        var scenario = Shelter with { Models = [Shelter.Models[0] with { ChargeMinutes = chargeMinutes }] };
        var routes = new Plan([
            Route("f1", "A s A s A", 0, 0.125, 0, 0.25, 0),
            Route("f2", "A s A s A", 0, 0.425, 0, 0.2, 0),
        ]);

        var need = Assert.Single(BatteryNeeds.Of(PlanChecker.Check(scenario, routes)));

        Assert.Equal(expected, need.ByMinutes.Select(minute => Math.Round(minute, 6)));
        Assert.Equal(4, need.TakeOffs);
    }

    [Fact]
    public void A_battery_is_needed_where_a_drone_takes_off_and_none_for_one_in_the_air()
    {
        var scenario = ByHand(30, Site("s", 12, 0)) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 10, 0)],
            Drones = [new Drone("f1", "m") { Airborne = new Airborne(new Position(6, 0), 20) }],
        };

        var need = Assert.Single(BatteryNeeds.Of(PlanChecker.Check(scenario, PlanOf("B s B"))));

        Assert.Equal("B", need.Center.Id);
        Assert.Equal([4], need.ByMinutes);
    }

    private static Route Route(string drone, string stops, params double[] shares) =>
        new(drone, stops.Split(' ')) { Shares = shares };
}
