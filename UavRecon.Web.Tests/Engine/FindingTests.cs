using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class FindingTests
{
    // Over p from minute 2 to 3 and q from 5 to 6, and down at 10.
    private static readonly CheckedPlan Flown = PlanChecker.Check(
        ByHand(20, Site("p", 2, 0, 3), Site("q", 4, 0, 2)),
        PlanOf("A p q A")
    );

    [Fact]
    public void A_finding_confirms_nothing_and_the_latest_word_on_each_value_stands()
    {
        var log = LogOf(
            new Finding("q") { Minute = 9, Access = GroundAccess.Blocked },
            new SiteSeen("p", "On the roof") { Minute = 3, PeopleFound = 2 },
            new Finding("p")
            {
                Minute = 7,
                Damage = Damage.Minor,
                PeopleFound = 5,
            },
            new Finding("p")
            {
                Minute = 8,
                Damage = Damage.Major,
                Note = "East wall down",
            }
        );

        var found = log.StateAt(10).FindingsAt("p");
        Assert.Equal((5, Damage.Major, null), (found.PeopleFound, found.Damage, found.Access));
        Assert.Equal(["On the roof", "East wall down"], found.Notes);
        Assert.Equal(2, log.StateAt(6).FindingsAt("p").PeopleFound);
        Assert.Equal(SiteState.Due, log.StateAt(10).Sites[1].State);
    }

    [Fact]
    public void Look_again_has_a_replan_fly_the_site_and_keeps_the_people_found()
    {
        var log = LogOf(
            new SiteSeen("p") { Minute = 3, PeopleFound = 2 },
            new Finding("p") { Minute = 11, LookAgain = true },
            new SiteSeen("p") { Minute = 20 }
        );

        var reopened = log.StateAt(12);
        Assert.Equal(SiteState.Open, reopened.Sites[0].State);
        Assert.Equal((2, true), (reopened.FindingsAt("p").PeopleFound, reopened.FindingsAt("p").NeedsAnotherLook));
        var replan = Replanner.Replan(log.Until(12, []), 12, new SolveOptions { Iterations = 100 });
        Assert.Equal(["p"], replan.Plan.Inspections.Select(inspection => inspection.Site.Id));
        Assert.False(log.StateAt(21).FindingsAt("p").NeedsAnotherLook);
    }

    [Fact]
    public void In_a_survey_spots_add_up_and_look_again_reopens_only_the_ground_round_one()
    {
        var road = new Survey("road", 1) { Line = [new(1, 0), new(4, 0)] };
        var stretch = new Route("f1", ["A", road.StopId, "A"]) { Stretches = [road.Line] };
        var plan = PlanChecker.Check(ByHand(20) with { Surveys = [road] }, new Plan([stretch]));
        const string json = """
            [{"type": "surveyed", "minute": 9, "survey": "road"},
             {"type": "finding", "minute": 10, "survey": "road", "photo": "a", "x": 2, "y": 0, "peopleFound": 2},
             {"type": "finding", "minute": 11, "survey": "road", "photo": "a", "peopleFound": 3},
             {"type": "finding", "minute": 12, "survey": "road", "x": 3, "y": 0, "peopleFound": 4, "lookAgain": true}]
            """;
        var written = EventsFile.Write(EventsFile.Parse(json, Coordinates.LocalKm).Events, Coordinates.LocalKm);
        var log = new MissionLog([new PlanInForce(plan, 0)], EventsFile.Parse(written, Coordinates.LocalKm).Events);

        log.Validate(13);
        var state = log.StateAt(13);
        Assert.Equal(7, state.PeopleFound());
        Assert.Equal([new Position(2, 0), new Position(3, 0)], state.SpotsIn("road").Select(spot => spot.Position));
        Assert.Equal(2.8, state.Surveys[0].KmThatIs(SiteState.Confirmed), 0.01);
        Assert.Equal(0.2, state.Surveys[0].KmThatIs(SiteState.Open), 0.01);
    }

    [Fact]
    public void A_finding_comes_back_whole_from_a_file()
    {
        const string json = """
            [{"type":"finding","minute":4,"site":"p","peopleFound":3,"damage":"destroyed","access":"limited","note":"x","lookAgain":true,"photo":"abc"}]
            """;

        Assert.Equal(json, EventsFile.Write(EventsFile.Parse(json, Coordinates.LocalKm).Events, Coordinates.LocalKm));
    }

    [Theory]
    [InlineData(""" "site": "z" """, "site")]
    [InlineData(""" "site": "p", "damage": "some" """, "damage")]
    [InlineData(""" "site": "p", "peopleFound": -1 """, "peopleFound")]
    public void A_wrong_finding_names_its_field(string fields, string field)
    {
        var json = $$"""[{"type": "finding", {{fields}}}]""";

        var bad = Assert.Throws<BadInputException>(() =>
            LogOf([.. EventsFile.Parse(json, Coordinates.LocalKm).Events]).Validate(5)
        );
        Assert.Equal(field, Assert.Single(bad.Faults).Field);
    }

    private static MissionLog LogOf(params MissionEvent[] events) => new([new PlanInForce(Flown, 0)], events);
}
