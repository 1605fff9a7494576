using UavRecon.Engine.Formats;

namespace UavRecon.Web.Cli;

/// <summary>Reads the files that a command names.</summary>
internal static class InputFiles
{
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
            var bytes = Uploads.ReadAsync(stream).GetAwaiter().GetResult();
            return parse(bytes);
        }
        catch (BadInputException error)
        {
            throw new BadInputException([.. error.Faults.Select(fault => new Fault("", "", $"{path}: {fault}"))]);
        }
    }
}
