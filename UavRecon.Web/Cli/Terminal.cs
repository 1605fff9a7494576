using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Cli;

/// <summary>Files in and out. Results go to standard output or --out, and all else to standard error.</summary>
internal static class Terminal
{
    public static Argument<string> ScenarioArgument() => new("scenario") { Description = "A scenario file" };

    public static Argument<string> PlanArgument() => new("plan") { Description = "A plan file" };

    public static Option<string?> OutOption() =>
        new("--out") { Description = "Write the result to this file, not to standard output" };

    public static Option<string> DataOption() =>
        new("--data")
        {
            Description = "The folder that holds all state",
            DefaultValueFactory = _ =>
                Path.Combine(
                    Environment.GetFolderPath(
                        Environment.SpecialFolder.LocalApplicationData,
                        Environment.SpecialFolderOption.DoNotVerify
                    ),
                    "uavrecon"
                ),
        };

    public static Scenario ReadScenario(string path) => Read(path, bytes => ScenarioFile.Parse(bytes));

    public static Plan ReadPlan(string path) => Read(path, bytes => PlanFile.Parse(bytes));

    /// <summary>Names the file in each fault, since a command may read several.</summary>
    public static T Read<T>(string path, Func<byte[], T> parse)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException(Text.CliNoSuchFile.With(path));
        }

        try
        {
            using var stream = File.OpenRead(path);
            return parse(Uploads.ReadAsync(stream).GetAwaiter().GetResult());
        }
        catch (BadInputException error)
        {
            throw new BadInputException([.. error.Faults.Select(fault => new Fault("", "", $"{path}: {fault}"))]);
        }
    }

    /// <summary>Reads a flag's value such as "a=1,b=2".</summary>
    public static IEnumerable<(string Name, double Value)> Pairs(string? text, string flag) =>
        (text ?? "")
            .Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair =>
                pair.Split('=', StringSplitOptions.TrimEntries) is [var name, var value]
                && Engine.Formats.Import.Cells.Number(value) is { } number
                    ? (name, number)
                    : throw new BadInputException([new Fault("", flag, Text.CliBadPair.With(pair.Excerpt()))])
            );

    /// <summary>Fails before a long run, not after it.</summary>
    public static void ExpectWritable(string? path)
    {
        if (
            path is not null
            && (
                path.Length == 0
                || Directory.Exists(path)
                || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            )
        )
        {
            throw new BadInputException(Text.CliCannotWrite.With(path));
        }
    }

    public static void Say(this ParseResult given, string message) =>
        given.InvocationConfiguration.Error.WriteLine(message);

    public static void Print(this ParseResult given, string result, string? path)
    {
        ExpectWritable(path);
        if (path is null)
        {
            given.InvocationConfiguration.Output.Write(result);
        }
        else
        {
            File.WriteAllText(path, result);
        }
    }

    /// <summary>Prints a plan, says what it means, and returns its exit status.</summary>
    public static int PrintPlan(this ParseResult given, CheckedPlan plan, string? path)
    {
        given.Print(PlanFile.Write(plan), path);
        return given.Summarise(plan);
    }

    public static int Summarise(this ParseResult given, CheckedPlan plan)
    {
        foreach (var line in PlanWords.Problems(plan))
        {
            given.Say(line);
        }

        given.Say(
            Text.CliSummary.With(
                plan.Inspections.Count,
                plan.Scenario.Sites.Count,
                plan.MakespanMinutes,
                plan.MakespanMinutes / 60,
                PlanWords.Quality(plan)
            )
        );
        return CommandLine.StatusOf(plan);
    }
}
