using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Bunit;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Maps;
using UavRecon.Web.Missions;
using UavRecon.Web.Pilots;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Workspace;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

public class SurveyPageTests : PageTest
{
    // Three lanes of 1 km, each of which takes a minute. They end at minutes 2, 3.1 and 4.2.
    private static readonly Position[][] Lanes =
    [
        [new(1, 0), new(2, 0)],
        [new(2, 0.1), new(1, 0.1)],
        [new(1, 0.2), new(2, 0.2)],
    ];

    private static readonly Survey Field = new("a", Priority: 1)
    {
        Name = "Field",
        Polygon = Box("a", 1, -0.05, 2, 0.25).Polygon,
        LaneMetres = 100,
    };

    private static readonly Scenario Farm = ByHand(30) with { Surveys = [Field] };

    [Fact]
    public async Task An_outline_that_crosses_itself_is_kept_until_it_is_mended_and_can_then_be_reshaped_and_undone()
    {
        var id = Server.Add(ByHand(30));
        var page = Open<WorkspacePage>(scenarioId: id);
        var map = page.FindComponent<MapView>().Instance;
        await page.PressAsync("Surveys");
        await page.PressAsync("Draw an area");
        foreach (var (lat, lon) in new[] { (0.0, 0.0), (0.01, 0.01), (0.0, 0.01), (0.01, 0.0) })
        {
            await page.InvokeAsync(() => map.Clicked(lat, lon));
        }

        await page.PressAsync("Finish area");
        Assert.Empty(Server.Scenario(id).Surveys);
        Assert.Equal(4, map.Editor!.Outline.Count);

        await page.InvokeAsync(() => map.OutlineCornerMoved(1, -0.01, 0.01));
        await page.PressAsync("Finish area");
        Assert.Equal(138.3, Server.Scenario(id).Surveys[0].LaneMetres);
        Assert.StartsWith("Ready.", page.Find(".plan-bar h2").TextContent);
        page.WaitForAssertion(() => Assert.Contains("4.3 cm", page.Find("dl.survey-figures").TextContent), Patience);

        await page.InvokeAsync(() => map.SurveyCornerAdded("a1", 3, 0.005, -0.005));
        await page.InvokeAsync(() => map.SurveyCornerRemoved("a1", 0));
        await page.PressAsync("Making a map");
        Assert.Equal(
            (4, 51.8),
            (Server.Scenario(id).Surveys[0].Corners.Count, Server.Scenario(id).Surveys[0].LaneMetres)
        );

        await page.PressAsync("Undo");
        await page.PressAsync("Undo");
        Assert.Equal(5, Server.Scenario(id).Surveys[0].Corners.Count);
    }

    [Fact]
    public async Task A_spacing_wider_than_a_picture_is_warned_of_beside_its_remedy()
    {
        var id = Server.Add(Farm.WithDrones(9));
        var page = Open<WorkspacePage>(scenarioId: id);
        Assert.Contains("drone f9 sees only 58 × 43 m from 40 m", page.Find("[data-gaps]").TextContent);

        await page.PressAsync("Narrow the spacing");

        Assert.Empty(page.FindAll("[data-gaps]"));
        Assert.Equal(46.1, Server.Scenario(id).Surveys[0].LaneMetres);
    }

    [Fact]
    public void Two_people_can_change_one_survey_but_not_both_its_shape()
    {
        var moved = Farm.MoveSurveyCorner("a", 0, new Position(0.9, 0));

        var merged = ScenarioMerge.Merge(Farm, moved, Farm.Replace(Field with { Priority = 5 })).Surveys[0];

        Assert.Equal((5, new Position(0.9, 0)), (merged.Priority, merged.Corners[0]));
        Assert.Throws<RefusedException>(() => ScenarioMerge.Merge(Farm, moved, Farm.RemoveSurveyCorner("a", 2)));
    }

    [Fact]
    public async Task A_plan_that_leaves_ground_says_so_first_and_is_never_the_best()
    {
        var id = Server.Add(Farm);
        var (whole, partial) = (StoreFlying(id, Lanes), StoreFlying(id, Lanes[..2]));
        var plans = Server.Get<PlanService>();

        var page = Open<PlanPage>(scenarioId: id, parameters: given => given.Add(each => each.PlanId, partial));
        await page.PressAsync("Sorties");
        var rows = ComparisonRow.Of([plans.Get(whole).Plan, plans.Get(partial).Plan]).ToDictionary(row => row.Label);

        Assert.Equal("Leaves 0.1 km² uncovered", page.Find(".plan-bar h2.bad").TextContent);
        Assert.Equal("Leaves 0.1 km² uncovered", plans.ShortfallOf(partial).Words);
        Assert.Single(page.FindAll("[data-uncovered=LeftOut]"));
        Assert.Empty(page.FindAll(".good"));
        Assert.Contains("Field (2 lanes, 2 km)", page.Markup);
        Assert.Equal("All surveys covered, last landing at 6.2 min", PlanWords.Headline(plans.Get(whole).Plan));
        Assert.Equal([("4.2 min", true), ("–", false)], rows["Field flown by"].Cells);
        Assert.False(rows["Last landing"].Cells[1].IsBest);
    }

    [Fact]
    public async Task Staff_answer_for_what_is_due_and_for_one_stretch_and_the_api_and_the_table_follow()
    {
        var (id, _) = StartMission(minutesAgo: 10);
        var page = Open<MissionPage>(scenarioId: id);
        Assert.Contains("3 lanes, 3 km", page.Find("[data-stretches]").TextContent);

        await page.PressAsync("Flown");
        Assert.Equal("100% of surveys confirmed", page.Find("[data-ground=Confirmed] strong").TextContent);
        Assert.Empty(page.FindAll(".notice.warn[role=alert]"));

        var onSecondLane = new Placing(Farm).ToLonLat(new Position(1.5, 0.11));
        await page.InvokeAsync(() => page.FindComponent<MapView>().Instance.Clicked(onSecondLane.Y, onSecondLane.X));
        await page.PressAsync("Not flown");

        using var client = Server.Client(Role.Viewer);
        var mission = JsonNode.Parse(await client.GetStringAsync($"/api/scenarios/{id}/mission"))!;
        var survey = mission["surveys"]![0]!;
        Assert.Equal(("open", 2), ((string)survey["state"]!, (double)survey["confirmedKm"]!));
        Assert.Contains("Survey ground in no plan: 0.1 km²", (string)mission["alerts"]![0]!);
        Assert.Contains(
            "survey:a,Field,,,1,,open,,,,,,2,0,0,0.999",
            await client.GetStringAsync($"/api/scenarios/{id}/mission/sites.csv")
        );
    }

    [Fact]
    public async Task A_pilot_confirms_a_sorties_lanes_with_one_press_which_counts_once()
    {
        var (id, planId) = StartMission(minutesAgo: 1);
        var links = Server.Get<PilotLinkService>();
        links.Make(Server.Admin, id, "f1");
        var link = links.Find(Server.Admin, id, "f1");
        using var phone = Server.Client(role: null);
        async Task<HttpStatusCode> PressAsync(string pressId, string stretches)
        {
            var press = new
            {
                id = pressId,
                kind = "surveyed",
                stretches,
            };
            return (await phone.PostAsJsonAsync($"{link}/presses", press)).StatusCode;
        }

        Assert.Contains("3 lanes, 3 km. A picture every 50 m.", await phone.GetStringAsync(link));
        Assert.Equal(HttpStatusCode.Forbidden, await PressAsync("p0", $"{planId}/2/0"));
        Assert.Equal(HttpStatusCode.NoContent, await PressAsync("p1", $"{planId}/1/0"));
        Assert.Equal(HttpStatusCode.NoContent, await PressAsync("p1", $"{planId}/1/0"));

        var mission = Server.Get<MissionService>().Open(Server.Admin, id);
        Assert.Equal(3, mission.Reports.Count);
        var line = MissionLine.AllOf(mission, Farm, Server.Get<PlanService>())[0];
        Assert.Equal(("A stretch of survey Field is flown. × 3", 3), (line.Words, line.ReportIds.Count));
        Assert.Equal(SiteState.Confirmed, mission.StateAt(TimeProvider.System)!.Surveys[0].State);
    }

    [Fact]
    public async Task After_a_replan_a_pilot_answers_only_for_what_was_flown_of_the_earlier_plan()
    {
        // It has flown the first lane and half of the second.
        var (id, firstPlanId) = StartMission(minutesAgo: 2.6);
        var replan = await Server.Get<ReplanService>().ReplanNowAsync(Server.Admin, id);
        Server.Get<ReviewService>().Publish(Server.Admin, replan.Row.Id);
        var mission = Server.Get<MissionService>().Open(Server.Admin, id);
        var state = mission.StateAt(TimeProvider.System)!;

        var earlier = SurveyTask.AllOf(new Pilot("f1", mission)).Single(task => task.PlanId == firstPlanId);
        var paths = earlier
            .Reports(mission, state, isFlown: true)
            .Cast<Surveyed>()
            .Select(report => report.Path!)
            .ToList();

        Assert.Equal(Lanes[0], paths[0]);
        Assert.DoesNotContain(paths, path => path.Contains(Lanes[2][^1]));
    }

    [Fact]
    public void An_edit_of_a_survey_is_offered_to_the_mission_once_and_so_is_taking_it_back()
    {
        var (id, _) = StartMission(minutesAgo: 1);
        List<MissionEvent> OfferedAfter(params Survey[] surveys)
        {
            Server.Get<ScenarioService>().Change(Server.Admin, id, open => open.Scenario with { Surveys = surveys });
            var mission = Server.Get<MissionService>().Open(Server.Admin, id);
            var offered = WorkspaceEdits.Of(mission, mission.StateAt(TimeProvider.System)!);
            Server.Get<ReportService>().Report(Server.Admin, id, offered);
            return offered;
        }

        var urgent = Field with { Priority = 4 };
        Assert.Empty(OfferedAfter(Field));
        Assert.Equal(4, Assert.IsType<SurveyAdded>(Assert.Single(OfferedAfter(urgent))).Survey.Priority);
        Assert.Empty(OfferedAfter(urgent));
        Assert.Equal(1, Assert.IsType<SurveyAdded>(Assert.Single(OfferedAfter(Field))).Survey.Priority);
        Assert.Equal([new SurveyRemoved("a")], OfferedAfter());
    }

    [Fact]
    public async Task Cover_falls_short_while_a_survey_is_out_of_reach()
    {
        using var scratch = new Scratch();
        Survey Levee(string id, double x) => new(id, Priority: 1) { Line = [new(x, 0), new(x, 1)] };
        var file = scratch.Write(
            "far.json",
            ScenarioFile.Write(ByHand(30) with { Surveys = [Levee("east", 20), Levee("west", -20)] })
        );

        var one = await Scratch.RunAsync("cover", file, "--max-centers", "1");
        var enough = await Scratch.RunAsync("cover", file);

        Assert.Equal((1, 0), (one.Status, enough.Status));
        Assert.Contains("Surveys with ground still out of reach", one.Error);
        Assert.Contains("New launch points: 2. They bring every site and survey in reach.", enough.Error);
    }

    private string StoreFlying(string scenarioId, Position[][] lanes)
    {
        var route = new Route("f1", ["A", .. lanes.Select(_ => Field.StopId), "A"]) { Stretches = lanes };
        return Server.StorePlan(scenarioId, new Plan([route]));
    }

    private (string ScenarioId, string PlanId) StartMission(double minutesAgo)
    {
        var id = Server.Add(Farm);
        var planId = StoreFlying(id, Lanes);
        Server.Get<ReviewService>().Publish(Server.Admin, planId);
        Server.Get<MissionService>().Start(Server.Admin, id, minutesAgo);
        return (id, planId);
    }
}
