using System.CommandLine;

namespace UavRecon.Web.Cli;

/// <summary>The program's commands, and the exit statuses that they share.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int PlanFallsShort = 1;
    public const int BadInput = 2;

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        var root = ServeCommand.Create();
        root.Add(SolveCommand.Create());
        root.Add(CheckCommand.Create());
        root.Add(ImportCommand.Create());
        root.Add(ExportCommand.Create());
        root.Add(ReplanCommand.Create());
        root.Add(StudyCommand.Create());
        root.Add(BackupCommands.Backup());
        root.Add(BackupCommands.Restore());
        root.Add(AccessCommands.Token());
        root.Add(AccessCommands.Admin());

        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            BadInputException.ThrowIfAny([
                .. parsed.Errors.Select(fault => new Fault("", "", $"{fault.Message} {Text.CliSeeHelp}")),
            ]);
            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
                }
            );
        }
        catch (Exception refusal)
            when (refusal is BadInputException or RefusedException or IOException or UnauthorizedAccessException)
        {
            await error.WriteLineAsync(refusal.Message);
            return BadInput;
        }
    }

    public static int StatusOf(CheckedPlan plan) => plan.IsValid && plan.Unserved.Count == 0 ? Done : PlanFallsShort;
}
