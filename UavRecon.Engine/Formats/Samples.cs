using UavRecon.Engine.Formats;

namespace UavRecon.Engine.Scenarios;

public static class Samples
{
    /// <summary>
    /// The paper's case: 25 sites, 5 centers, 5 drones. It gives only km offsets, so the origin is approximate.
    /// </summary>
    public static Scenario Zhengzhou { get; } = Load("zhengzhou.json");

    /// <summary>The three drone models of the paper's Table 3.</summary>
    public static IReadOnlyList<DroneModel> Models => Zhengzhou.Models;

    private static Scenario Load(string name)
    {
        using var reader = new StreamReader(typeof(Samples).Assembly.GetManifestResourceStream(name)!);
        return ScenarioFile.Parse(reader.ReadToEnd());
    }
}
