using System.CommandLine;

namespace UavRecon.Web.Cli;

/// <summary>The program's commands, and the exit statuses that they share.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int PlanFallsShort = 1;
    public const int BadInput = 2;

    // After Ctrl+C, a command has this long to print its best plan or to shut the server down.
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(20);

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        // An argument that starts with @ is a name like any other, not a file of further arguments.
        var parsed = AllCommands().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var invocation = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeToStop,
        };

        try
        {
            var usageFaults = parsed.Errors.Select(fault => new Fault("", "", $"{fault.Message} {Text.CliSeeHelp}"));
            BadInputException.ThrowIfAny([.. usageFaults]);
            return await parsed.InvokeAsync(invocation);
        }
        catch (Exception refusal) when (IsForUserToMend(refusal))
        {
            await error.WriteLineAsync(refusal.Message);
            return BadInput;
        }
    }

    public static int StatusOf(CheckedPlan plan) => plan.IsValid && plan.IsComplete ? Done : PlanFallsShort;

    private static ServeCommand AllCommands() =>
        new()
        {
            new SolveCommand(),
            new CheckCommand(),
            new CoverCommand(),
            new ImportCommand(),
            new AircraftCommand(),
            new ExportCommand(),
            new ReplanCommand(),
            new TrackCommand(),
            new PhotosCommand(),
            new ReportCommand(),
            new StudyCommand(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
            AccessCommands.Token(),
            AccessCommands.Admin(),
        };

    private static bool IsForUserToMend(Exception error) =>
        error is BadInputException or RefusedException or IOException or UnauthorizedAccessException;
}
