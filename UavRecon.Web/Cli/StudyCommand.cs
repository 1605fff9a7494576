using System.CommandLine;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Cli;

internal static class StudyCommand
{
    private static readonly List<string> Kinds =
    [
        .. Enum.GetNames<StudyKind>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName),
    ];

    public static Command Create()
    {
        var (scenario, output) = (Terminal.ScenarioArgument(), Terminal.OutOption());
        var kind = new Option<string>("--kind") { Required = true }.AcceptOnlyFromAmong([.. Kinds]);
        Option<double?> from = new("--from"),
            to = new("--to"),
            step = new("--step");
        var model = new Option<string?>("--model") { Description = "One model's id (default: each model)" };
        var fleets = new Option<string?>("--fleets") { Description = "For mix: counts by model, such as 1+1+0,2+2+1" };
        var deadline = new Option<double?>("--deadline") { Description = "For deadline: minutes" };
        var seeds = new Option<int?>("--seeds") { Description = "Runs for each point" };
        var seed = new Option<long?>("--seed");
        var seconds = new Option<double?>("--seconds") { Description = "The default solver's time for each point" };
        var iterations = new Option<long?>("--iterations") { Description = "In place of --seconds" };
        var plans = new Option<string?>("--plans") { Description = "A folder for each point's scenario and plan file" };
        var command = new Command("study", "Runs a what-if study and prints its table as CSV")
        {
            scenario,
            kind,
            from,
            to,
            step,
            model,
            fleets,
            deadline,
            seeds,
            seed,
            seconds,
            iterations,
            plans,
            output,
        };
        command.SetAction(
            (given, cancel) =>
                Task.Run(
                    () =>
                    {
                        var request = new StudyRequest((StudyKind)Kinds.IndexOf(given.GetRequiredValue(kind)))
                        {
                            From = given.GetValue(from),
                            To = given.GetValue(to),
                            Step = given.GetValue(step),
                            Model = given.GetValue(model),
                            Fleets = given.GetValue(fleets),
                            DeadlineMinutes = given.GetValue(deadline),
                            Seeds = given.GetValue(seeds),
                            Seed = given.GetValue(seed) ?? 1,
                            Seconds = given.GetValue(seconds),
                            Iterations = given.GetValue(iterations),
                        };
                        Terminal.ExpectWritable(given.GetValue(output));
                        var points = Run(
                            given,
                            Study.Run(Terminal.ReadScenario(given.GetRequiredValue(scenario)), request, cancel: cancel),
                            given.GetValue(plans)
                        );
                        given.Print(StudyReport.Csv(request.Kind, points), given.GetValue(output));
                        given.Say(points.Count == 0 ? Text.StoppedBeforePlan : StudyReport.Sentence(request, points));
                    },
                    CancellationToken.None
                )
        );
        return command;
    }

    private static List<StudyPoint> Run(ParseResult given, IEnumerable<StudyStep> steps, string? folder)
    {
        var (points, line) = (new List<StudyPoint>(), new ProgressLine(given.InvocationConfiguration.Error));
        foreach (var (point, plan, done) in steps)
        {
            points.Add(point);
            line.Show(Text.StudyProgress.With(100 * done));
            if (folder is not null && plan is not null)
            {
                var stem = Path.Combine(Directory.CreateDirectory(folder).FullName, $"point-{points.Count:00}");
                File.WriteAllText($"{stem}.scenario.json", ScenarioFile.Write(plan.Scenario));
                File.WriteAllText($"{stem}.plan.json", PlanFile.Write(plan));
            }
        }

        line.Clear();
        return points;
    }
}
