using Microsoft.Data.Sqlite;
using UavRecon.Web.Cli;

namespace UavRecon.Web.Tests.Support;

/// <summary>A folder that lasts one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("uavrecon-test-").FullName;

    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Runs the program's command line in this process.</summary>
    public static async Task<(int Status, string Output, string Error)> RunAsync(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var status = await CommandLine.RunAsync(args, output, error);
        return (status, output.ToString(), error.ToString());
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string Write(Scenario scenario) => Write("scenario.json", ScenarioFile.Write(scenario));

    public string Write(Scenario scenario, Plan plan) =>
        Write("plan.json", PlanFile.Write(PlanChecker.Check(scenario, plan)));

    public void Dispose()
    {
        // Windows will not delete a store that the pool still has open.
        if (OperatingSystem.IsWindows())
        {
            SqliteConnection.ClearAllPools();
        }

        Directory.Delete(Folder, recursive: true);
    }

    private static string FindRepository(DirectoryInfo folder) =>
        folder.GetFiles("UavRecon.sln").Length > 0 ? folder.FullName : FindRepository(folder.Parent!);
}
