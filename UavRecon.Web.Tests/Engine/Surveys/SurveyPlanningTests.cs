using System.Text.Json.Nodes;
using UavRecon.Engine.Coverage;
using UavRecon.Engine.Studies;
using UavRecon.Engine.Surveys;
using static UavRecon.Web.Tests.Support.Cases;
using static UavRecon.Web.Tests.Support.SurveyCases;

namespace UavRecon.Web.Tests.Engine.Surveys;

public class SurveyPlanningTests
{
    internal static readonly SolveOptions Brief = Quick with { Iterations = 500 };

    public static TheoryData<int, Realism> Draws => RealismDraws.Seeds(paper: 6, flight: 6, terrain: 2);

    /// <summary>Ten lanes of 2 km to the east of the center, at 1 km a minute.</summary>
    internal static Scenario Field(double endurance) =>
        ByHand(endurance) with
        {
            Surveys = [Rectangle("field", 0, -0.05, 2, 0.95)],
        };

    internal static Scenario Drawn(int seed, Realism realism)
    {
        var scenario = RandomScenarios.Field(seed, sites: seed % 3 * 4).WithSurveys(seed).With(realism, seed);
        return scenario with
        {
            SplitInspections = seed % 4 == 0,
            Objective = seed % 5 == 0 ? Objective.UrgentFirst : Objective.Makespan,
        };
    }

    internal static IEnumerable<IReadOnlyList<Position>> StretchesOf(CheckedPlan plan, Survey survey) =>
        plan
            .Routes.SelectMany(route => route.Stretches)
            .Where(each => each.Id == survey.StopId)
            .Select(each => each.Path);

    [Theory]
    [MemberData(nameof(Draws))]
    public void Every_point_is_flown_over_or_is_reported_under_all_rules_together(int seed, Realism realism)
    {
        var scenario = Drawn(seed, realism);
        var plan = Planner.Solve(scenario, Brief with { Seed = seed });

        Assert.Empty(plan.Violations);
        foreach (var coverage in plan.Surveys)
        {
            var samples = new GroundSamples(scenario, coverage.Survey);
            var missed = samples.Missed(StretchesOf(plan, coverage.Survey));
            Assert.True(missed.Count == 0 || coverage.UncoveredSize > 0);
            if (coverage.Cause is null or UnservedCause.InsideZone)
            {
                // Beyond the clearance and its cut corners, only gaps of a few metres are left.
                var mostKm = 0.05 + (coverage.Survey.LaneMetres / 2000 ?? 0);
                Assert.All(missed, point => Assert.InRange(samples.KmToNearestZone(point), 0, mostKm));
            }
        }

        var reread = ScenarioFile.Parse(ScenarioFile.Write(scenario)) with { Terrain = scenario.Terrain };
        var rechecked = Planner.Assess(reread, PlanFile.Parse(PlanFile.Write(plan)));
        Assert.Empty(rechecked.Violations);
        Assert.Equal(plan.MakespanMinutes, rechecked.MakespanMinutes, precision: 9);
    }

    [Fact]
    public void One_drone_flies_the_long_way_to_and_fro_and_home()
    {
        var plan = Planner.Solve(Field(endurance: 30), Brief);

        // Ten lanes, nine turns of 0.1, and 0.9 home from the last.
        Assert.Equal(20 + 0.9 + 0.9, plan.MakespanMinutes, precision: 6);
        Assert.Equal((10, 0), (plan.Routes[0].Stretches.Count(), plan.Swaps));
        Assert.InRange(plan.LowerBoundMinutes, 19.8, 20);
        Assert.True(plan.IsComplete);
        Assert.Equal(10 * (2 + 40), plan.Surveys[0].Pictures);
    }

    [Fact]
    public void A_survey_goes_on_after_a_swap_at_the_near_end_of_a_lane()
    {
        var plan = Planner.Solve(Field(endurance: 14), Brief);

        // Four lanes and back, a swap, then out to the other six and back: 16.6 + 0.6 + 2 + 2 * 0.9.
        Assert.Equal(20 + 0.6 + 2 + 1.8, plan.MakespanMinutes, precision: 6);
        Assert.Equal(1, plan.Swaps);
    }

    [Fact]
    public void Each_drone_gets_one_patch_and_the_faster_gets_more()
    {
        var slow = Field(endurance: 60).Models[0];
        var scenario = Field(endurance: 60) with
        {
            Surveys = [Rectangle("field", 0, 0, 3, 2.4)],
            Models = [slow, slow with { Id = "fast", SpeedKmh = 120 }],
            Drones = [new("f1", "m"), new("f2", "fast"), new("f3", "m")],
        };
        var plan = Planner.Solve(scenario, Brief with { Iterations = 2_000 });

        var km = plan.Routes.Select(route => route.Legs.Sum(leg => leg.StretchKm)).ToList();
        Assert.InRange(km[1] / km.Sum(), 0.45, 0.55);

        var lanes = plan.Routes.SelectMany(route => route.Stretches.Select(each => (route.Drone.Id, each.Path)));
        var across = lanes
            .GroupBy(lane => lane.Id, lane => Across(lane.Path))
            .OrderBy(patch => patch.Average())
            .ToList();
        Assert.All(across.Zip(across.Skip(1)), pair => Assert.True(pair.First.Max() <= pair.Second.Min()));

        static double Across(IReadOnlyList<Position> path) =>
            Math.Round(Math.Abs(path[0].X - path[1].X) < 1e-6 ? path[0].X : path[0].Y, 4);
    }

    [Fact]
    public void Lanes_run_across_the_wind_where_the_shape_leaves_the_choice()
    {
        var square = Rectangle("square", 0, 0, 2, 2);
        var inWind = Field(endurance: 600) with { Wind = new Wind(40, FromDegrees: 270) };
        Assert.All(SurveyPreview.Of(inWind, square).Lanes, lane => Assert.Equal(lane[0].X, lane[1].X, precision: 6));

        inWind = inWind with { Wind = new Wind(40, FromDegrees: 0) };
        Assert.All(SurveyPreview.Of(inWind, square).Lanes, lane => Assert.Equal(lane[0].Y, lane[1].Y, precision: 6));
    }

    [Fact]
    public void Sites_and_surveys_share_a_route_by_priority()
    {
        var scenario = Field(endurance: 60) with { Sites = [Site("late", 0, 0.5, 0), Site("urgent", 3, 3, 2)] };
        var route = Planner.Solve(scenario, Brief).Routes[0];

        string[] order = ["A", "urgent", "survey:field", "late"];
        Assert.Equal(order, route.Stops.Select(stop => stop.Id).Distinct());
    }

    [Fact]
    public void What_a_zone_keeps_uncovered_is_counted_and_is_no_broken_rule()
    {
        var scenario = Field(endurance: 60) with { NoFlyZones = [Box("z", 0.7, 0.2, 1.3, 0.7)] };
        var plan = Planner.Solve(scenario, Brief);
        var coverage = plan.Surveys[0];

        Assert.Equal((true, false, UnservedCause.InsideZone), (plan.IsValid, plan.IsComplete, coverage.Cause));

        // The zone is 0.3 km², and with its clearance 0.37. Lanes that end at it see a little into it.
        Assert.InRange(coverage.UncoveredSize, 0.2, 0.37);
        var filed = JsonNode.Parse(PlanFile.Write(plan))!["surveys"]![0]!;
        Assert.Equal(coverage.UncoveredSize, (double)filed["uncoveredKm2"]!, precision: 5);
        Assert.Contains("of 2.0 km² is not covered", (string)filed["reason"]!);
    }

    [Fact]
    public void Ground_out_of_range_is_reported_and_a_launch_point_brings_it_in()
    {
        var scenario = ByHand(endurance: 10) with { Surveys = [Rectangle("far", 3, 0, 7, 0.4, lane: 200)] };
        var plan = Planner.Solve(scenario, Brief);
        Assert.Equal((true, UnservedCause.OutOfRange), (plan.IsValid, plan.Surveys[0].Cause));
        Assert.InRange(plan.Surveys[0].UncoveredSize, 0.75, 0.9);
        Assert.Equal(scenario.Surveys, LaunchPoints.Assess(scenario, []).SurveysOutOfReach);

        var proposal = LaunchPoints.Propose(scenario);
        Assert.Single(proposal.Centers);
        Assert.Empty(proposal.SurveysOutOfReach);
        Assert.True(Planner.Solve(proposal.AddTo(scenario), Brief).IsComplete);
    }

    [Fact]
    public void The_checker_finds_a_lane_that_is_missing_or_a_metre_aside()
    {
        var scenario = Field(endurance: 30);
        var route = Planner.Solve(scenario, Brief).ToPlan().Routes[0];
        var lanes = route.Stretches!.ToList();

        var fewer = route with
        {
            Stops = [.. route.Stops.Where((_, index) => index != 5)],
            Stretches = [.. lanes[..4], .. lanes[5..]],
        };
        Assert.Equal(0.2, Uncovered(fewer), tolerance: 0.001);

        lanes[4] = [.. lanes[4].Select(end => end with { Y = end.Y + 0.001 })];
        Assert.Equal(0.002, Uncovered(route with { Stretches = lanes }), tolerance: 0.0003);

        double Uncovered(Route spoilt)
        {
            var plan = PlanChecker.Check(scenario, new Plan([spoilt]));
            Assert.Equal(ViolationKind.GroundLeftOut, Assert.Single(plan.Violations).Kind);
            return plan.Surveys[0].UncoveredSize;
        }
    }

    [Fact]
    public void The_bound_holds_where_one_flight_serves_two_surveys()
    {
        var line = new Survey("road", Priority: 1) { Line = [new(0, 0), new(5, 0)] };
        var scenario = ByHand(endurance: 30) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 5, 0)],
            Surveys = [Rectangle("one", 0, -0.05, 5, 0.05), Rectangle("two", 0, -0.05, 5, 0.05), line],
        };

        // No flight can be shorter than the road, and by turns of a metre one would do for all three.
        Assert.InRange(Planner.Solve(scenario, Brief).LowerBoundMinutes, 4.7, 5);
    }

    [Fact]
    public void Going_on_from_a_plan_is_never_worse_and_a_seed_gives_the_same_plan()
    {
        var scenario = Drawn(seed: 7, Realism.Flight).WithDrones(3);
        var options = Brief with { Iterations = 1_500, Threads = 2 };
        var first = Planner.Solve(scenario, options);
        Assert.Equal(PlanFile.Write(first), PlanFile.Write(Planner.Solve(scenario, options, new Convergence())));

        var next = Planner.Solve(scenario, Brief with { Iterations = 1, StartFrom = first.ToPlan() });
        Assert.InRange(next.MakespanMinutes, 0, first.MakespanMinutes);
    }

    [Fact]
    public void A_site_moved_by_hand_leaves_the_survey_covered()
    {
        var scenario = Field(endurance: 14).WithDrones(2) with { Sites = [Site("p", 1, 2, priority: 2)] };
        var plan = Planner.Solve(scenario, Brief);
        var other = plan.Routes.Single(route => !route.Sites.Any()).Drone.Id;

        var moved = new HandEditor(scenario).Move(plan, "p", other, position: 0);
        Assert.Equal((true, true), (moved.IsValid, moved.IsComplete));
        Assert.Equal(other, moved.Inspections[0].Drone.Id);
    }

    [Fact]
    public void A_study_leaves_out_a_survey_that_the_fleet_cannot_finish_and_says_so()
    {
        var scenario = Field(endurance: 14);
        scenario = scenario with { Surveys = [.. scenario.Surveys, Rectangle("far", 6, 0, 9, 0.2)] };
        var request = new StudyRequest(StudyKind.Fleet)
        {
            From = 1,
            To = 3,
            Step = 1,
            Iterations = 300,
        };
        var points = Study.Run(scenario, request, threads: 1).Select(step => step.Point).ToList();

        Assert.InRange(points[2].BestMinutes!.Value, 7, points[0].BestMinutes!.Value / 2);
        Assert.StartsWith("Surveys that the present fleet cannot cover", StudyReport.Sentence(request, points));
    }

    [Theory]
    [InlineData(
        """{"laneMetres": 50, "polygon": [{"x":0,"y":0},{"x":1,"y":1},{"x":1,"y":0},{"x":0,"y":1}]}""",
        "crosses itself"
    )]
    [InlineData("""{"laneMetres": 0, "polygon": [{"x":0,"y":0},{"x":1,"y":1},{"x":1,"y":0}]}""", "laneMetres")]
    [InlineData("""{"polygon": [{"x":0,"y":0},{"x":1,"y":1},{"x":1,"y":0}]}""", "distance between its lanes")]
    [InlineData(
        """{"laneMetres": 2, "polygon": [{"x":0,"y":0},{"x":9,"y":9},{"x":9,"y":0}]}""",
        "lanes, and 2000 is the most"
    )]
    [InlineData(
        """{"laneMetres": 50, "polygon": [{"x":0,"y":0},{"x":40,"y":40},{"x":40,"y":0}]}""",
        "5000 km is the most"
    )]
    [InlineData("""{"line": [{"x":0,"y":0},{"x":500,"y":0}]}""", "Cut it into several")]
    [InlineData("""{"line": [{"x":1,"y":1},{"x":1,"y":1}]}""", "two different points")]
    [InlineData("""{"laneMeters": 50, "line": [{"x":0,"y":0},{"x":1,"y":0}]}""", "laneMetres")]
    [InlineData("""{"line": [{"x":1,"y":1},{"x":1.0015,"y":1}]}""", "Add it as a site")]
    [InlineData("{}", "a polygon or a line")]
    public void A_survey_that_cannot_be_used_is_refused_by_name(string fields, string cause)
    {
        var survey = JsonNode.Parse(fields)!;
        (survey["id"], survey["priority"]) = ("flood", 1);
        var file = JsonNode.Parse(ScenarioFile.Write(ByHand(10)))!;
        file["surveys"] = new JsonArray(survey);

        var fault = Assert.Single(
            Assert.Throws<BadInputException>(() => ScenarioFile.Parse(file.ToJsonString())).Faults
        );
        Assert.Equal("flood", fault.RecordId);
        Assert.Contains(cause, fault.ToString());
    }
}
