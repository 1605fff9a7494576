using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

/// <summary>The arguments and flags that several commands take. Each command needs its own instance.</summary>
internal static class CommonOptions
{
    private const int LongestPath = 4_000;

    public static Argument<string> ScenarioFile() => new("scenario") { Description = "A scenario file" };

    public static Argument<string> PlanFile() => new("plan") { Description = "A plan file" };

    public static Option<string?> Out() =>
        new("--out") { Description = "Write the result to this file, not to standard output" };

    public static Option<string> DataFolder() =>
        new("--data")
        {
            Description = "The folder that holds all state",
            DefaultValueFactory = _ => DefaultDataFolder(),
        };

    /// <summary>For a command that works in the data folder: what it leaves there belongs to the folder's owner.</summary>
    public static void SetFolderAction(this Command command, Option<string> data, Action<ParseResult, string> action) =>
        command.SetAction(given =>
        {
            var folder = given.GetRequiredValue(data);
            try
            {
                action(given, folder);
            }
            finally
            {
                FolderOwner.HandOver(folder);
            }
        });

    public static string RequiredPath(string typed) => UserInput.Required(typed, LongestPath);

    private static string DefaultDataFolder()
    {
        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(applicationData, "uavrecon");
    }
}
