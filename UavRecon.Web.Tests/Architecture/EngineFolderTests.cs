namespace UavRecon.Web.Tests.Architecture;

public class EngineFolderTests
{
    /// <summary>Each folder may use only those before it.</summary>
    private static readonly string[] Order =
    [
        "Common",
        "Geography",
        "Scenarios",
        "Catalogue",
        "Flight",
        "Surveys",
        "Plans",
        "Coverage",
        "Solving",
        "Replanning",
        "Tracking",
        "Formats",
        "Studies",
        "Fronts",
    ];

    /// <summary>Released types, whose namespace cannot follow their folder.</summary>
    private static readonly Dictionary<Type, string> Moved = new()
    {
        [typeof(Position)] = "Geography",
        [typeof(Coordinates)] = "Geography",
        [typeof(Wind)] = "Geography",
        [typeof(Samples)] = "Formats",
        [typeof(ScenarioValidator)] = "Fronts",
    };

    [Fact]
    public void Each_folder_uses_only_those_before_it()
    {
        // Some public methods of Scenario are fronts, in Fronts/Scenario.cs.
        string[] fronts = ["Scenarios/Scenario uses Flight/SortieModel, which comes later."];
        var violations = FolderOrder.Violations(typeof(Scenario).Assembly, Order, FolderOf);
        Assert.True(violations.SequenceEqual(fronts), string.Join('\n', violations));
    }

    private static string? FolderOf(Type type)
    {
        if (Moved.TryGetValue(type, out var moved))
        {
            return moved;
        }

        var folder = FolderOrder.FolderByNamespace(type, "UavRecon.Engine");
        return folder == "" ? "Common" : folder;
    }
}
