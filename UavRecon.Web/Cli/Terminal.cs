using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Cli;

/// <summary>Results go to standard output or --out, and all else to standard error.</summary>
internal static class Terminal
{
    /// <summary>Fails before a long run, not after it.</summary>
    public static void ExpectWritable(string? path)
    {
        if (path is not null && !CanBeFile(path))
        {
            throw new BadInputException(Text.CliCannotWrite.With(path));
        }
    }

    public static void Say(this ParseResult given, string message) =>
        given.InvocationConfiguration.Error.WriteLine(message);

    public static void Say(this ParseResult given, IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            given.Say(message);
        }
    }

    public static void Print(this ParseResult given, string result, string? path = null)
    {
        if (path is null)
        {
            given.InvocationConfiguration.Output.Write(result);
            return;
        }

        ExpectWritable(path);
        File.WriteAllText(path, result);
    }

    /// <summary>Prints a plan, says what it means, and returns its exit status.</summary>
    public static int PrintPlan(this ParseResult given, CheckedPlan plan, string? path, Settling? search = null)
    {
        given.Print(PlanFile.Write(plan), path);
        given.Summarise(plan, search);
        return CommandLine.StatusOf(plan);
    }

    public static void Summarise(this ParseResult given, CheckedPlan plan, Settling? search = null)
    {
        var served = plan.Inspections.Count;
        var sites = plan.Scenario.Sites.Count;
        var minutes = plan.MakespanMinutes;
        if (!plan.IsComplete)
        {
            given.Say($"{Shortfall.Of(plan).Words}.");
            given.Say(UnservedGroup.Of(plan).Select(group => $"  {group.Sentence}. {group.CommandHint}"));
            given.Say(UncoveredGroup.Of(plan).Select(group => $"  {group.CommandLine}"));
        }

        given.Say(TerrainWords.Lines(TerrainUse.Of(plan)));
        given.Say(PlanWords.Problems(plan));
        if (PaperTerms.Warning(plan.Scenario, plan) is { } notToFly)
        {
            given.Say(notToFly);
        }

        if (SurveyWords.GapWarning(plan.Scenario) is { } gaps)
        {
            given.Say(gaps);
        }

        if (plan.Surveys.Count > 0)
        {
            var covered = plan.Surveys.Count(survey => survey.IsComplete);
            var pictures = plan.Surveys.Sum(survey => survey.Pictures);
            given.Say(
                Text.CliSurveySummary.With(covered, plan.Surveys.Count, plan.Surveys.Sum(survey => survey.Km), pictures)
            );
        }

        var summary = sites == 0 && plan.Surveys.Count > 0 ? Text.CliSummaryWithoutSites : Text.CliSummary;
        given.Say(summary.With(served, sites, minutes, minutes / 60, PlanWords.Quality(plan, search)));
    }

    private static bool CanBeFile(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            return false;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        return Directory.Exists(folder);
    }
}
