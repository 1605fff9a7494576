using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Engine.Surveys.SurveyPlanningTests;

namespace UavRecon.Web.Tests.Engine.Surveys;

public class SurveyMissionTests
{
    // Lanes of 2 km from y = 0 to 0.9, the first flown eastwards from the center, with 0.1 between.
    private static readonly CheckedPlan OneSortie = PlanChecker.Check(
        Field(endurance: 30),
        new Plan([
            new Route("f1", ["A", .. Enumerable.Repeat("survey:field", 10), "A"])
            {
                Stretches = [.. Enumerable.Range(0, 10).Select(Lane)],
            },
        ])
    );

    public static TheoryData<int, Realism> Draws => RealismDraws.Seeds(paper: 4, flight: 4, terrain: 1);

    [Fact]
    public void The_clock_makes_stretches_due_and_only_a_report_confirms_them()
    {
        // Two lanes and their turns take 4.2, so at 5.2 it is half way along the third.
        Assert.Equal((0, 5, 15, 0), KmByState(5.2));
        Assert.Equal((2, 3, 15, 0), KmByState(5.2, new Surveyed("field") { Path = Lane(0), Minute = 3 }));
        Assert.Equal(SiteState.Due, StatusAt(30).State);
        Assert.Equal(SiteState.Confirmed, StatusAt(30, new Surveyed("field") { Minute = 25 }).State);
    }

    [Fact]
    public void Ground_that_a_survey_gains_after_all_of_it_was_confirmed_is_open_and_is_planned()
    {
        var field = OneSortie.Scenario.Surveys[0];
        var wider = field with { Polygon = [.. field.Corners.Select(corner => corner with { X = 1.5 * corner.X })] };
        var all = new Surveyed("field") { Minute = 24 };
        MissionEvent[] events = [all, new SurveyAdded(wider) { Minute = 25 }];
        var replan = new PlanInForce(Replanner.Replan(OneSortie, 26, events, Brief).Plan, 26, IsReplan: true);
        var replanned = new MissionLog([new PlanInForce(OneSortie, 0), replan], events).StateAt(26).Surveys[0];

        Assert.Equal((20, 0, 0, 9.6), KmByState(26, events));
        Assert.Equal(SiteState.Planned, replanned.State);
        Assert.Equal(20, replanned.KmThatIs(SiteState.Confirmed), precision: 3);
        Assert.Equal((20, 0, 0, 0), KmByState(26, all, new SurveyAdded(field with { Priority = 9 }) { Minute = 25 }));
    }

    [Fact]
    public void A_path_far_from_the_survey_confirms_no_km_of_it() =>
        Assert.Equal((0, 0, 20, 0), KmByState(0, new Surveyed("field") { Path = [new(0, 5), new(80, 5)] }));

    [Fact]
    public void Looking_again_at_a_place_far_from_the_survey_reopens_all_of_it()
    {
        var finding = new Finding("survey:field")
        {
            Position = new Position(60, 41),
            LookAgain = true,
            Minute = 25,
        };

        Assert.Equal((0, 0, 0, 20), KmByState(26, new Surveyed("field") { Minute = 24 }, finding));
    }

    [Fact]
    public void A_lost_drone_leaves_open_the_stretch_that_it_was_on_and_all_after_it() =>
        Assert.Equal((0, 4, 0, 16), KmByState(9, new DroneLost("f1") { Minute = 5.2 }));

    [Fact]
    public void A_position_on_a_lane_sets_how_far_it_is_flown()
    {
        var onSecondLane = new DronePosition("f1", new Position(1.5, 0.1)) { Minute = 5.2 };
        Assert.Equal((0, 2.5, 17.5, 0), KmByState(5.2, onSecondLane));
        Assert.Equal((0, 3.5, 16.5, 0), KmByState(6.2, onSecondLane));
    }

    [Fact]
    public void A_stretch_that_is_reported_not_flown_is_all_that_a_replan_flies()
    {
        MissionEvent[] events =
        [
            new Surveyed("field") { Minute = 24 },
            new NotSurveyed("field") { Path = [new(0.5, 0.3), new(1.5, 0.3)], Minute = 25 },
        ];
        Assert.Equal((19, 0, 0, 0.9), KmByState(26, events));

        var stretch = Assert.Single(Replanner.Replan(OneSortie, 26, events, Brief).Plan.Routes[0].Stretches);
        Assert.All(stretch.Path, end => Assert.Equal(0.3, end.Y, precision: 5));
        Assert.InRange(stretch.Path.Min(end => end.X), 0.46, 0.48);
        Assert.InRange(stretch.Path.Max(end => end.X), 1.52, 1.54);
    }

    [Fact]
    public void A_replan_without_news_changes_nothing_for_the_pilot()
    {
        var replanned = Replanner.Replan(OneSortie, 5.2, [], Brief);

        Assert.False(Assert.Single(replanned.Changes).IsChanged);
        Assert.Equal(OneSortie.MakespanMinutes, replanned.Plan.MakespanMinutes, precision: 6);
    }

    [Fact]
    public void A_survey_added_in_flight_is_planned_and_events_survive_their_file()
    {
        var road = new Survey("road", Priority: 5) { Line = [new(0, -1), new(3, -1)] };
        MissionEvent[] events =
        [
            new SurveyAdded(road) { Minute = 4 },
            new Surveyed("field") { Path = Lane(0), Minute = 3 },
            new SurveyRemoved("field") { Minute = 4 },
        ];
        var reread = EventsFile.Parse(EventsFile.Write(events, Coordinates.LocalKm), Coordinates.LocalKm).Events;
        Assert.Equal(events[1], reread[1]);

        var plan = Replanner.Replan(OneSortie, 5, reread, Brief).Plan;
        Assert.Equal(["survey:road", "A"], plan.ToPlan().Routes[0].Stops);
        Assert.Throws<BadInputException>(() => Replanner.Replan(OneSortie, 5, [new Surveyed("none")], Brief));
    }

    [Theory]
    [MemberData(nameof(Draws))]
    public void After_two_replans_all_that_was_planned_is_flown_and_little_of_it_twice(int seed, Realism realism)
    {
        var scenario = Drawn(seed, realism);
        var spare = scenario.Drones[0] with { Id = "spare" };
        scenario = scenario with { Drones = [.. scenario.Drones, spare] };
        var first = Planner.Solve(scenario, Brief with { Seed = seed });
        List<PlanInForce> plans = [new(first, 0)];
        List<MissionEvent> events = [];
        var rng = new Rng(seed);
        var minute = 0.0;
        for (var round = 0; round < 2; round++)
        {
            minute += rng.Between(0.1, 0.5) * first.MakespanMinutes;
            events.Add(
                round == 0 ? new DroneLate("f1", 0.1) { Minute = minute } : new DroneLost("spare") { Minute = minute }
            );
            var replanned = Replanner.Replan(new MissionLog(plans, events), minute, Brief).Plan;
            Assert.Empty(replanned.Violations);
            plans.Add(new PlanInForce(replanned, minute, IsReplan: true));
        }

        var end = new MissionLog(plans, events).StateAt(minute + plans[^1].Plan.MakespanMinutes + 1);
        foreach (var (status, planned) in end.Surveys.Zip(first.Surveys))
        {
            var lastWord = plans[^1].Plan.Surveys.FirstOrDefault(each => each.Survey.Id == status.Survey.Id);
            var missed = new GroundSamples(scenario, status.Survey).Missed(status.Parts.Select(part => part.Path));
            Assert.All(status.Parts, part => Assert.Equal(SiteState.Due, part.State));
            Assert.True(missed.Count == 0 || lastWord is { IsComplete: false }, $"{missed.Count} points are missed.");
            Assert.Equal(lastWord is { IsComplete: false }, status.State == SiteState.Open);

            // The lost drone's last stretch is flown again, and each part that is left begins a little early.
            var flown = end.Visits.Where(visit => visit.Leg.To.Id == status.Survey.StopId);
            var km = flown.Sum(visit => scenario.Airspace().Km(visit.PathFlown));
            Assert.True(
                planned.Cause is not (null or UnservedCause.InsideZone) || km <= (1.02 * planned.Km) + 0.6,
                $"{km} for {planned.Km}"
            );
        }
    }

    private static Position[] Lane(int number)
    {
        Position[] eastwards = [new(0, number / 10.0), new(2, number / 10.0)];
        return int.IsEvenInteger(number) ? eastwards : [eastwards[1], eastwards[0]];
    }

    private static SurveyStatus StatusAt(double minute, params MissionEvent[] events) =>
        new MissionLog([new PlanInForce(OneSortie, 0)], events).StateAt(minute).Surveys[0];

    private static (double Confirmed, double Due, double Planned, double Open) KmByState(
        double minute,
        params MissionEvent[] events
    )
    {
        var status = StatusAt(minute, events);
        return (Km(SiteState.Confirmed), Km(SiteState.Due), Km(SiteState.Planned), Km(SiteState.Open));

        double Km(SiteState state) => Math.Round(status.KmThatIs(state), 1);
    }
}
