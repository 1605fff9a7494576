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
        var solve = await Scratch.RunAsync(
            "solve",
            scenario,
            "--iterations",
            "2000",
            "--algorithm",
            "search",
            "--out",
            scratch.PathOf("out.json")
        );
        var check = await Scratch.RunAsync("check", scenario, scratch.PathOf("out.json"));

        Assert.Equal((0, "", 0), (solve.Status, solve.Output, check.Status));
        Assert.Equal(File.ReadAllText(scratch.PathOf("out.json")), check.Output);
        Assert.Equal(
            [
                "format",
                "makespanMinutes",
                "lowerBoundMinutes",
                "provedOptimal",
                "urgentSeenMinutes",
                "routes",
                "unserved",
                "violations",
            ],
            JsonNode.Parse(check.Output)!.AsObject().Select(field => field.Key)
        );
    }

    [Fact]
    public async Task Check_gives_the_papers_figure_for_Table_4()
    {
        var (status, _, error) = await Scratch.RunAsync(
            "check",
            scratch.Write(Samples.Zhengzhou),
            scratch.Write(Samples.Zhengzhou, Table4)
        );
        Assert.Equal(0, status);
        Assert.Contains("37.9225 min (0.6320 h)", error);
    }

    [Fact]
    public async Task A_broken_rule_or_an_unserved_site_gives_status_1_and_the_plan_is_still_written()
    {
        var scenario = ByHand(10, Site("far", 6, 0));
        var check = await Scratch.RunAsync(
            "check",
            scratch.Write(scenario),
            scratch.Write(scenario, PlanOf("A far A"))
        );
        var solve = await Scratch.RunAsync("solve", scratch.Write(scenario));

        Assert.Equal((1, 1), (check.Status, solve.Status));
        Assert.Equal("batteryExceeded", (string?)JsonNode.Parse(check.Output)!["violations"]![0]!["kind"]);
        Assert.Equal(3, (double?)JsonNode.Parse(solve.Output)!["unserved"]![0]!["minutesLacking"]);
        Assert.Empty(JsonNode.Parse(solve.Output)!["routes"]![0]!["stops"]!.AsArray());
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
        var (status, output, error) = await Scratch.RunAsync([
            .. line.Split(' ').Select(word => word == "SCENARIO" ? scratch.Write(Samples.Zhengzhou) : word),
        ]);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(cause, error);
    }
}
