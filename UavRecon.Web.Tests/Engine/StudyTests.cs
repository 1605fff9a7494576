using UavRecon.Engine.Studies;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class StudyTests
{
    // Each site is a round trip of 11 minutes, and a battery of 12 allows one a sortie.
    private static readonly Scenario Cross = ByHand(
        12,
        Site("n", 0, 5),
        Site("e", 5, 0),
        Site("s", 0, -5),
        Site("w", -5, 0)
    );

    [Theory]
    [InlineData(StudyKind.Speed, -10, 10, 1)]
    [InlineData(StudyKind.Fleet, 2, 14, 1)]
    [InlineData(StudyKind.Mix, 2, 14, 1)]
    [InlineData(StudyKind.Endurance, 30, 50, 2)]
    public void More_speed_battery_or_drones_never_shows_as_worse_however_short_the_search(
        StudyKind kind,
        double from,
        double to,
        double step
    )
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, 70, 1);
        var request = new StudyRequest(kind)
        {
            From = from,
            To = to,
            Step = step,
            Iterations = 1,
        };

        foreach (var curve in Run(scenario, request).GroupBy(point => point.Series))
        {
            var flown = curve.Select(point => point.BestMinutes).OfType<double>();
            var minutes = flown.Select(value => Math.Round(value, 6)).ToList();
            Assert.True(minutes.Count > 8);
            Assert.Equal(minutes.OrderDescending(), minutes);
        }
    }

    [Fact]
    public void The_deadline_study_stops_at_the_fewest_drones_that_meet_it()
    {
        var request = new StudyRequest(StudyKind.Deadline) { DeadlineMinutes = 25, Iterations = 500 };
        var points = Run(Cross, request);
        Assert.Equal([50, 24], points.Select(point => point.BestMinutes));
        Assert.Equal(
            "The fewest drones found to land by 25 min: 2 (m), landing at 24.0 min.",
            StudyReport.Sentence(request, points)
        );
    }

    [Fact]
    public void One_more_drone_names_the_model_that_helps_most()
    {
        // Twice as fast, it flies three sorties of 6 minutes with two swaps, and the first drone keeps one site.
        var request = new StudyRequest(StudyKind.OneMore) { Iterations = 2_000 };
        var points = Run(Cross with { Models = [.. Cross.Models, new DroneModel("fast", 120, 7, 2, 1)] }, request);
        Assert.Equal([50, 24, 22], points.Select(point => point.BestMinutes));
        Assert.Equal(
            "One more fast helps most: the last landing moves from 50.0 to 22.0 min.",
            StudyReport.Sentence(request, points)
        );
    }

    [Fact]
    public void A_point_that_cannot_be_flown_shows_as_such()
    {
        var request = new StudyRequest(StudyKind.Speed)
        {
            From = -60,
            To = 0,
            Step = 30,
            Iterations = 200,
        };
        var points = Run(Cross, request);
        Assert.Equal([(null, 4), (null, 4), (50, 0)], points.Select(point => (point.BestMinutes, point.Unserved)));
        Assert.Contains("\r\n,-30,,,,,,,0,false,4\r\n", StudyReport.Csv(StudyKind.Speed, points));
    }

    [Fact]
    public void Growing_cases_follow_the_papers_rules_and_nest()
    {
        var small = ScenarioGenerator.Grow(Samples.Zhengzhou, 35, 4);
        var large = ScenarioGenerator.Grow(Samples.Zhengzhou, 400, 4);
        var added = large.Sites.Skip(25).ToList();
        Assert.Equal(small.Sites, large.Sites.Take(35));
        Assert.Equal([0.5, 1, 2], added.Select(site => site.BaseMinutes).Distinct().Order());
        Assert.Equal([1, 2, 3], added.Select(site => site.Priority).Distinct().Order());
        Assert.Equal(Enumerable.Range(3, 10), added.Select(site => site.TrappedPeople).Distinct().Order());
        Assert.All(added, site => Assert.True(site.Position is { X: >= 0 and <= 14.6, Y: >= 0 and <= 6.5 }));
    }

    [Theory]
    [InlineData("speed --from 5 --to 1", "empty")]
    [InlineData("speed --step 0", "step")]
    [InlineData("speed --step 0.01", "at most 50 steps")]
    [InlineData("fleet --to 100000", "to: Must be from 1 to 500")]
    [InlineData("fleet --from 1.5", "whole")]
    [InlineData("fleet --model kite", "no model")]
    [InlineData("mix --fleets 1+x+1", "3 counts")]
    [InlineData("deadline", "deadline")]
    [InlineData("growth --from 3", "from 25")]
    public async Task An_empty_or_absurd_range_is_refused_with_the_reason(string words, string reason)
    {
        using var scratch = new Scratch();
        var scenario = scratch.Write(Samples.Zhengzhou);

        var run = await Scratch.RunAsync(["study", scenario, "--kind", .. words.Split(' ')]);

        Assert.Equal(2, run.Status);
        Assert.Contains(reason, run.Error);
    }

    [Theory]
    [InlineData("algorithms", 5)]
    [InlineData("growth", 10)]
    public async Task The_command_prints_a_row_and_writes_a_plan_for_each_point(string kind, int rows)
    {
        using var scratch = new Scratch();
        var scenario = scratch.Write(Cross with { Models = [new DroneModel("m", 60, 40, 2, 1)] });
        var flags = $"--kind {kind} --to 5 --step 1 --seeds 2 --iterations 500".Split(' ');

        var study = await Scratch.RunAsync(["study", scenario, .. flags, "--plans", scratch.PathOf("points")]);

        Assert.Equal(0, study.Status);
        Assert.Equal(rows + 1, study.Output.Trim().Split('\n').Length);
        Assert.Contains("best mean", study.Error);

        var fifthPoint = scratch.PathOf("points/point-05");
        var check = await Scratch.RunAsync("check", $"{fifthPoint}.scenario.json", $"{fifthPoint}.plan.json");
        Assert.Equal(0, check.Status);
    }

    private static List<StudyPoint> Run(Scenario scenario, StudyRequest request) =>
        [.. Study.Run(scenario, request, threads: 1).Select(step => step.Point)];
}
