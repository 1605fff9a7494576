using System.Text;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Studies;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Planning with shared inspections, and everything that then takes such a plan.</summary>
public class SplitPlanningTests
{
    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 20, flight: 8, terrain: 2);

    [Theory]
    // Three sorties of 5 + 20 + 5, with two swaps between.
    [InlineData(60, 1, 94, 3)]
    // One such sortie each.
    [InlineData(60, 3, 30, 3)]
    // It would fit one sortie of 26 minutes, but halves land at 18.
    [InlineData(16, 2, 18, 2)]
    // A second sortie only adds time.
    [InlineData(16, 1, 26, 1)]
    // Halves would be under a minute.
    [InlineData(1.9, 2, 11.9, 1)]
    public void One_long_inspection_is_shared_as_far_as_that_helps(
        double minutes,
        int drones,
        double makespan,
        int visits
    )
    {
        var plan = Planner.Solve(Shelter(minutes).WithDrones(drones), Quick);

        Assert.Empty(plan.Violations);
        Assert.Equal(makespan, plan.MakespanMinutes, 1e-3);
        Assert.Equal(visits, plan.Routes.Sum(route => route.Sites.Count()));
    }

    [Fact]
    public void A_split_that_gains_only_seconds_is_not_made()
    {
        // The routes take 14.4 and 14. A third of a minute could be moved between the neighbours, to gain 12 seconds.
        var sites = new[] { Site("p", 5, 0) with { BaseMinutes = 4.4 }, Site("q", 5, 0) with { BaseMinutes = 4 } };
        var plan = Planner.Solve(ByHand(30, sites).WithDrones(2) with { SplitInspections = true }, Quick);

        Assert.All(plan.Routes, route => Assert.Null(route.Shares));
        Assert.Equal(14.4, plan.MakespanMinutes, 1e-9);
    }

    [Fact]
    public void A_best_plan_of_whole_visits_is_not_called_proved_where_shares_beat_it()
    {
        var whole = Planner.Assess(Shelter(16).WithDrones(2), PlanOf("A s A"));

        Assert.False(whole.ProvedOptimal);
        Assert.InRange(whole.LowerBoundMinutes, 10, 18 + 1e-6);
    }

    [Fact]
    public void A_site_with_no_room_for_a_minute_is_out_of_range()
    {
        // 29.5 minutes there and back, and a share takes one more.
        var scenario = Shelter(10) with { Sites = [Site("s", 14.75, 0) with { BaseMinutes = 10 }] };
        var unserved = Assert.Single(Planner.Solve(scenario, Quick).Unserved);

        Assert.Equal(UnservedCause.OutOfRange, unserved.Cause);
        Assert.Equal(0.5, unserved.MinutesLacking!.Value, 1e-6);
    }

    [Fact]
    public void More_visits_than_a_plan_may_have_are_refused_with_the_way_out()
    {
        var sites = Enumerable.Range(0, 100).Select(number => Site($"s{number}", 5, 0) with { BaseMinutes = 3_000 });
        var refusal = Assert.Throws<BadInputException>(() =>
            Planner.Solve(Shelter(1) with { Sites = [.. sites] }, Quick)
        );

        Assert.Contains("15000 visits", refusal.Message);
        Assert.Contains("Cap the inspection time", refusal.Message);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_plan_with_shares_keeps_the_rules_and_its_bound(int seed, Realism realism)
    {
        var scenario = Crowded(seed).With(realism, seed);
        var reported = new List<SolveProgress>();
        var plan = Planner.Solve(scenario, Quick, new Listener(reported.Add));
        var whole = Planner.Solve(scenario with { SplitInspections = false }, Quick);

        Assert.Empty(plan.Violations);
        Assert.True(plan.Inspections.Count >= whole.Inspections.Count);
        Assert.All(Shares(plan), leg =>
            Assert.True(leg.HoverMinutes >= 1 - 1e-6, $"A share takes {leg.HoverMinutes} min.")
        );
        Assert.InRange(plan.LowerBoundMinutes, 0, plan.MakespanMinutes + 1e-6);
        Assert.Equal(plan.MakespanMinutes, reported[^1].Best.MakespanMinutes, 1e-9);
        Assert.All(reported, progress => Assert.Same(scenario, progress.Best.Scenario));
        Assert.Equal(PlanFile.Write(plan), PlanFile.Write(Planner.Solve(scenario, Quick)));
    }

    [Theory]
    [InlineData(Algorithm.Its)]
    [InlineData(Algorithm.Ga)]
    [InlineData(Algorithm.Exact)]
    public void Every_algorithm_serves_a_site_that_must_be_split(Algorithm algorithm)
    {
        var plan = Planner.Solve(Shelter(50).WithDrones(2), Quick with { Algorithm = algorithm, Iterations = 20 });

        Assert.Empty(plan.Violations);
        Assert.Single(plan.Inspections);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(24.5)]
    [InlineData(40)]
    public void With_nothing_new_a_replan_keeps_every_share(double minute)
    {
        var plan = Planner.Solve(Shelter(80).WithDrones(2), Quick);
        var result = Replanner.Replan(plan, minute, [], Quick);

        Assert.Equal(62, result.Plan.MakespanMinutes, 1e-6);
        Assert.Empty(result.Flown);
        Assert.All(result.Changes, change => Assert.False(change.IsChanged));
    }

    [Fact]
    public void A_lost_drones_shares_go_to_another_and_its_finished_ones_count()
    {
        // Each has done 20 of the 80 minutes by minute 31. f1 takes off at 32 and flies the other two sorties.
        var plan = Planner.Solve(Shelter(80).WithDrones(2), Quick);
        var result = Replanner.Replan(plan, 31, [new DroneLost("f2")], Quick);

        Assert.Equal(50, result.Plan.Scenario.Sites[0].InspectedPercent, 1e-6);
        Assert.Equal(94, result.Plan.MakespanMinutes, 1e-6);
        Assert.Contains("s (for 20.0 min)", result.Changes.Single(change => change.Drone.Id == "f1").Message);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_replan_neither_loses_nor_repeats_a_part_of_any_inspection(int seed, Realism realism)
    {
        var plan = Planner.Solve(Crowded(seed).With(realism, seed), Quick);
        var minute = new Rng(seed).Between(0, plan.MakespanMinutes);
        var result = Replanner.Replan(plan, minute, [], Quick);

        Assert.Empty(result.Plan.Violations);
        foreach (var site in plan.Inspections.Select(inspection => inspection.Site))
        {
            var legs = plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.To == site);
            var done = legs.Sum(leg => leg.Share * Math.Clamp((minute - leg.ArrivalMinute) / leg.HoverMinutes, 0, 1));
            var left = result.Plan.Scenario.Sites.SingleOrDefault(other => other.Id == site.Id);
            Assert.Equal(100 * done, left?.InspectedPercent ?? 100, 1e-6);
            Assert.DoesNotContain(result.Plan.Unserved, unserved => unserved.Site.Id == site.Id);
        }
    }

    [Fact]
    public void One_share_can_be_moved_by_hand()
    {
        var scenario = Shelter(40).WithDrones(2);
        var moved = new HandEditor(scenario).Move(Planner.Solve(scenario, Quick), "s", "f1", position: 1, visit: 1);

        Assert.Empty(moved.Violations);
        Assert.Equal(["A s A s A", ""], moved.Stops());
        Assert.Equal([0, 0.5, 0, 0.5, 0], moved.Routes[0].Shares!.Select(share => Math.Round(share, 6)));
    }

    [Fact]
    public void A_study_counts_the_sites_that_only_shares_can_serve()
    {
        var request = new StudyRequest(StudyKind.Fleet)
        {
            From = 1,
            To = 3,
            Step = 2,
            Iterations = 2_000,
        };
        var points = Study
            .Run(Shelter(60), request, threads: 1)
            .Select(step => Math.Round(step.Point.BestMinutes!.Value, 3));

        Assert.Equal([94, 30], points);
    }

    [Fact]
    public void Exports_hold_each_share_for_its_minutes_and_list_the_batteries()
    {
        var plan = Planner.Solve(Shelter(40).WithDrones(2) with { Origin = new Origin(37, 137) }, Quick);

        var missions = Exporter.Prepare(plan, ExportFormat.Wpl).ToFiles();
        Assert.Equal(2, missions.Count);
        Assert.All(missions, mission => Assert.Contains("\t16\t1200\t", TextOf(mission)));

        var table = TextOf(Exporter.Prepare(plan, ExportFormat.Csv).ToSingleFile()).Split("\r\n");
        Assert.Equal(
            2,
            table.Count(row => row.Contains(",inspect,") && row.EndsWith(",0.5,,", StringComparison.Ordinal))
        );
        Assert.EndsWith(",m,2", table.Single(row => row.Contains(",bring batteries,A,")));
        Assert.Contains("f1 #1 50%, f2 #1 50%", TextOf(Exporter.Prepare(plan, ExportFormat.Geojson).ToSingleFile()));
    }

    /// <summary>5 km out, so that a 30 minute battery has room for 20 of inspection.</summary>
    private static Scenario Shelter(double minutes) =>
        ByHand(30, Site("s", 5, 0) with { BaseMinutes = minutes }) with
        {
            SplitInspections = true,
        };

    /// <summary>
    /// With wind, zones, bases and both objectives, and up to an hour of inspection at every third site.
    /// </summary>
    private static Scenario Crowded(int seed)
    {
        var rng = new Rng(seed, 9);
        var scenario = RandomScenarios.Field(seed, 9);
        var sites = scenario.Sites.Select(
            (site, index) => index % 3 == 0 ? site with { TrappedPeople = rng.Next(150) } : site
        );
        return scenario with { Sites = [.. sites], SplitInspections = true, Objective = (Objective)(seed % 2) };
    }

    private static IEnumerable<Leg> Shares(CheckedPlan plan) =>
        plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.IsShared);

    private static string TextOf(ExportFile file) => Encoding.UTF8.GetString(file.Content);
}
