using System.Text.Json.Nodes;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Cli;

public sealed class SolveAndCheckTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Solve_prints_a_plan_that_check_accepts_with_the_same_times()
    {
        var scenario = scratch.Write(Samples.Zhengzhou);
        var planFile = scratch.PathOf("out.json");
        string[] flags = ["--iterations", "2000", "--algorithm", "search", "--out", planFile];

        var solve = await Scratch.RunAsync(["solve", scenario, .. flags]);
        var check = await Scratch.RunAsync("check", scenario, planFile);

        Assert.Equal(0, solve.Status);
        Assert.Equal("", solve.Output);
        Assert.Equal(0, check.Status);

        // Only a search raises the bound past the quick one.
        var solved = JsonNode.Parse(File.ReadAllText(planFile))!;
        var rechecked = JsonNode.Parse(check.Output)!;
        Assert.InRange((double)rechecked["lowerBoundMinutes"]!, 25, (double)solved["lowerBoundMinutes"]!);
        solved["lowerBoundMinutes"] = rechecked["lowerBoundMinutes"]!.DeepClone();
        Assert.Equal(solved.ToJsonString(), rechecked.ToJsonString());

        string[] expectedFields =
        [
            "format",
            "makespanMinutes",
            "lowerBoundMinutes",
            "provedOptimal",
            "urgentSeenMinutes",
            "routes",
            "unserved",
            "violations",
            "batteries",
            "terrain",
        ];
        Assert.Equal(expectedFields, JsonNode.Parse(check.Output)!.AsObject().Select(field => field.Key));
    }

    [Fact]
    public async Task Check_gives_the_papers_figure_for_Table_4()
    {
        var scenario = scratch.Write(Samples.Zhengzhou);
        var plan = scratch.Write(Samples.Zhengzhou, Table4);

        var check = await Scratch.RunAsync("check", scenario, plan);

        Assert.Equal(0, check.Status);
        Assert.Contains("37.9225 min (0.6320 h)", check.Error);
    }

    [Fact]
    public async Task A_broken_rule_or_an_unserved_site_gives_status_1_and_the_plan_is_still_written()
    {
        var scenario = ByHand(10, Site("far", 6, 0));
        var scenarioFile = scratch.Write(scenario);
        var planFile = scratch.Write(scenario, PlanOf("A far A"));

        var check = await Scratch.RunAsync("check", scenarioFile, planFile);
        var solve = await Scratch.RunAsync("solve", scenarioFile);

        var checkedPlan = JsonNode.Parse(check.Output)!;
        Assert.Equal(1, check.Status);
        Assert.Equal("batteryExceeded", (string?)checkedPlan["violations"]![0]!["kind"]);

        var solvedPlan = JsonNode.Parse(solve.Output)!;
        Assert.Equal(1, solve.Status);
        Assert.Equal(3, (double?)solvedPlan["unserved"]![0]!["minutesLacking"]);
        Assert.Empty(solvedPlan["routes"]![0]!["stops"]!.AsArray());
    }

    [Theory]
    [InlineData("solve", "scenario")]
    [InlineData("solve missing.json", "missing.json")]
    [InlineData("solve SCENARIO --seconds 0", "seconds")]
    [InlineData("solve SCENARIO --seconds NaN", "seconds")]
    [InlineData("solve SCENARIO --threads -1", "threads")]
    [InlineData("solve SCENARIO --algorithm magic", "auto, search")]
    [InlineData("solve SCENARIO --out no/such/folder.json", "Cannot write")]
    [InlineData("check SCENARIO SCENARIO", "uavrecon.plan/1")]
    [InlineData("sovle", "sovle")]
    public async Task Bad_input_gives_status_2_and_names_the_cause(string line, string cause)
    {
        var scenario = scratch.Write(Samples.Zhengzhou);
        var words = line.Split(' ').Select(word => word == "SCENARIO" ? scenario : word);

        var run = await Scratch.RunAsync([.. words]);

        Assert.Equal(2, run.Status);
        Assert.Equal("", run.Output);
        Assert.Contains(cause, run.Error);
    }
}
