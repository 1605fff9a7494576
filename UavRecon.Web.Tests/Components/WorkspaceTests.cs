using Bunit;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Web;
using UavRecon.Web.Maps;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Workspace;

namespace UavRecon.Web.Tests.Components;

public class WorkspaceTests : PageTest
{
    private const string People = "People, Site 6";

    private Scenario Stored => Server.Scenario(Server.SampleId);

    [Theory]
    [InlineData("-3", "Must be from 0")]
    [InlineData("2.5", "whole number")]
    [InlineData("1,200", "Type a number")]
    [InlineData("many", "Type a number")]
    public async Task A_wrong_value_is_flagged_at_its_field_and_never_saved(string typed, string message)
    {
        var page = Open<WorkspacePage>();
        await page.EnterAsync(People, typed);
        Assert.Contains(message, page.Find("tr:has([data-id='6']) .field-fault").TextContent);
        Assert.Equal(typed, page.Labelled(People).GetAttribute("value"));
        Assert.Equal("true", page.Labelled(People).GetAttribute("aria-invalid"));
        Assert.Equal(6, Stored.Sites[0].TrappedPeople);
    }

    [Fact]
    public async Task An_edit_is_saved_at_once_and_can_be_undone_and_redone()
    {
        var page = Open<WorkspacePage>();
        await page.EnterAsync("Base minutes, Site 6", "３,5");
        Assert.Equal(3.5, Stored.Sites[0].BaseMinutes);
        await page.PressAsync("Undo");
        Assert.Equal(2, Stored.Sites[0].BaseMinutes);
        await page.PressAsync("Redo");
        Assert.Equal(3.5, Stored.Sites[0].BaseMinutes);
    }

    [Fact]
    public async Task Edits_made_while_the_disk_is_slow_are_saved_in_order_and_a_refusal_stops_none_after_it()
    {
        using var disk = new ManualResetEventSlim();
        var saved = new List<string>();
        var editor = new ScenarioEditor(Save, new Selection(() => { }), _ => { });
        editor.Follow(Samples.Zhengzhou with { Name = "" }, 1);

        var first = editor.ApplyAsync(scenario => scenario with { Name = scenario.Name + "a" });
        var refused = editor.TryApplyAsync(scenario => scenario with { ReservePercent = -1 });
        var second = editor.ApplyAsync(scenario => scenario with { Name = scenario.Name + "b" });
        var undo = editor.UndoAsync();
        Assert.False(first.IsCompleted);
        disk.Set();
        await Task.WhenAll(first, refused, second, undo);
        editor.Follow(Samples.Zhengzhou, 2);

        Assert.False(await refused);
        Assert.Equal(["a", "ab", "a"], saved);
        Assert.Equal(("a", 4), (editor.Current.Name, editor.Revision));

        (Scenario, int) Save(Scenario seen, Scenario edited)
        {
            disk.Wait();
            saved.Add(edited.Name);
            return (edited, saved.Count + 1);
        }
    }

    [Fact]
    public async Task Typing_over_anothers_newer_value_asks_first()
    {
        var mine = Open<WorkspacePage>();
        var theirs = Open<WorkspacePage>();
        await mine.InvokeAsync(() => mine.Labelled(People).Input("50"));
        await theirs.EnterAsync(People, "70");
        mine.WaitForAssertion(() => Assert.Contains("revision 2", mine.Markup), Patience);

        await mine.InvokeAsync(() => mine.Labelled(People).ChangeAsync("50"));
        Assert.Contains("changed this to \"70\"", mine.Find(".field-fault").TextContent);
        Assert.Equal(70, Stored.Sites[0].TrappedPeople);

        await mine.InvokeAsync(() => mine.Labelled(People).KeyDown(new KeyboardEventArgs { Key = "Enter" }));
        theirs.WaitForAssertion(() => Assert.Equal("50", theirs.Labelled(People).GetAttribute("value")), Patience);
    }

    [Fact]
    public async Task A_center_clicked_onto_the_map_is_saved_and_opens_in_the_form()
    {
        var page = Open<WorkspacePage>();
        await page.PressAsync("Centers");
        await page.PressAsync("Add center");
        await page.InvokeAsync(() => page.FindComponent<MapView>().Instance.Clicked(34.722, 113.613));
        Assert.Equal(Cases.Center("31", 0, 0), Stored.CommandCenters[^1]);
        Assert.Equal("Center H31", page.Find(".record-form h2").TextContent);
    }

    [Fact]
    public async Task A_viewer_sees_a_run_live_then_its_result_then_that_the_scenario_has_changed()
    {
        var page = Open<WorkspacePage>(Role.Viewer);
        Assert.Empty(page.FindAll(".main-button"));
        var run = Server.StartRun(Server.SampleId, new RunRequest(Seconds: 3_000, Algorithm: "search"));
        page.WaitForAssertion(() => Assert.Equal(5, page.FindAll(".lane[data-drone]").Count), Patience);
        Assert.Contains("iterations", page.Find("[data-run=Running]").TextContent);

        Server.Get<RunService>().Stop(Server.Admin, run);
        page.WaitForAssertion(
            () => Assert.Contains("All 25 sites seen", page.Find("[data-run=Stopped]").TextContent),
            Patience
        );
        Assert.Equal(Server.Run(run).Plan!.Stops(), page.Routes());

        Server.Get<ScenarioService>().Save(Server.Admin, Server.SampleId, Stored, Stored.Remove(Stored.Sites[0]));
        page.WaitForAssertion(() => Assert.Contains(Text.ScenarioChanged, page.Markup), Patience);
        var past = Open<WorkspacePage>(parameters: builder => builder.Add(workspace => workspace.RunId, run));
        past.WaitForAssertion(() => Assert.True(past.Labelled(People).HasAttribute("readonly")), Patience);
    }

    [Fact]
    public async Task Scenarios_can_be_made_copied_renamed_deleted_and_restored()
    {
        var page = Open<ScenariosPage>(scenarioId: "");
        var scenarios = Server.Get<ScenarioService>();
        IEnumerable<string> Names() => scenarios.List(Server.Admin).Select(row => row.Name);

        await page.PressAsync("Copy");
        page.WaitForAssertion(() => Assert.Equal(2, page.FindAll("tbody tr").Count), Patience);
        await page.PressAsync("Rename");
        await page.EnterAsync("Name", "Drill");
        Assert.Equal(["Drill", Samples.Zhengzhou.Name], Names());

        await page.PressAsync("Delete");
        page.WaitForElement("details", Patience);
        Assert.Single(Names());
        await page.PressAsync("Restore");
        await page.PressAsync("New scenario");
        await page.InvokeAsync(() => page.Find("form").SubmitAsync());
        Assert.Equal(["New scenario", "Drill", Samples.Zhengzhou.Name], Names());
        var newest = Server.Scenario(scenarios.List(Server.Admin)[0].Id);
        Assert.Equal(20, newest.ReservePercent);
    }

    [Fact]
    public void A_faulty_file_lists_its_faults_and_a_sound_one_is_stored()
    {
        var page = Open<ScenariosPage>(scenarioId: "");
        var sound = ScenarioFile.Write(Samples.Zhengzhou);
        var negativeSpeeds = sound.Replace("\"speedKmh\":", "\"speedKmh\":-");

        page.FindComponent<InputFile>().UploadFiles(InputFileContent.CreateFromText(negativeSpeeds, "bad.json"));
        page.WaitForAssertion(() => Assert.Equal(3, page.FindAll(".notice li").Count), Patience);

        page.FindComponent<InputFile>().UploadFiles(InputFileContent.CreateFromText(sound, "good.json"));
        page.WaitForAssertion(() => Assert.Equal(2, page.FindAll("tbody tr").Count), Patience);
    }
}
