using AngleSharp.Dom;
using Bunit;
using UavRecon.Engine.Studies;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Components;

public class StudiesPageTests : PageTest
{
    [Fact]
    public async Task A_study_runs_to_a_sentence_a_table_a_download_and_plans_that_open()
    {
        var id = Server.Add(RandomScenarios.Plain(2, 6));
        var page = Open<StudiesPage>(scenarioId: id);
        await page.PressAsync("Run study");
        page.WaitForElement("[data-study=Finished]", Patience);
        Assert.Equal(3, page.FindAll("tbody tr").Count);
        Assert.Contains("ne more", page.Find(".verdict").TextContent);

        var study = Server.Get<StudyService>().List(Server.Admin, id)[0].Id;
        var csv = await Server.Client(Role.Viewer).GetStringAsync($"/api/studies/{study}/csv");
        Assert.Equal(4, csv.Trim().Split('\n').Length);

        var point = Open<StudyPointPage>(scenarioId: id, parameters: builder =>
            builder.Add(p => p.StudyId, study).Add(p => p.Number, 1)
        );
        Assert.Equal(Server.Scenario(id).Drones.Count + 1, point.FindAll(".lane[data-drone]").Count);
    }

    [Fact]
    public async Task An_empty_range_is_refused_on_the_form()
    {
        var page = Open<StudiesPage>();
        await page.InvokeAsync(() => page.FindAll("label.mud-radio").Single(IsSpeed).QuerySelector("input")!.Click());
        await page.EnterAsync("From", "30");
        await page.PressAsync("Run study");
        Assert.Contains("empty", page.Find(".notice.bad").TextContent);

        static bool IsSpeed(IElement label) => label.TextContent.Contains(Text.StudyKindSpeed);
    }

    [Fact]
    public async Task A_stopped_study_keeps_its_finished_points()
    {
        var studies = Server.Get<StudyService>();
        var slow = new StudyRequest(StudyKind.Speed) { Step = 0.75, Seconds = 600 };
        var id = studies.Start(Server.Admin, Server.SampleId, slow);
        var page = Open<StudiesPage>();
        page.WaitForElement("tbody tr", Patience);
        await page.PressAsync("Stop");
        page.WaitForElement("[data-study=Stopped]", Patience);
        Assert.InRange(studies.Get(Server.Admin, id).Points.Count, 1, 40);
    }
}
