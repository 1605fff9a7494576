namespace UavRecon.Web.Tests.Architecture;

public class WebFolderTests
{
    /// <summary>Each folder may use only those before it.</summary>
    private static readonly string[] Order =
    [
        "Resources",
        "Common",
        "Storage",
        "Widgets",
        "Accounts",
        "Shell",
        "Sharing",
        "Scenarios",
        "Maps",
        "Plans",
        "Editing",
        "Runs",
        "Studies",
        "Missions",
        "Situation",
        "Importing",
        "Exports",
        "Pilots",
        "Review",
        "Workspace",
        "Wall",
        "Admin",
        "Hosting",
        "Cli",
    ];

    [Fact]
    public void Each_folder_uses_only_those_before_it()
    {
        var violations = FolderOrder.Violations(typeof(Text).Assembly, Order, FolderOf);
        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }

    private static string? FolderOf(Type type)
    {
        // These are in the root namespace.
        if (type == typeof(Text) || type == typeof(Wording))
        {
            return "Resources";
        }

        if (type.Name == "_Imports")
        {
            return null;
        }

        return FolderOrder.FolderByNamespace(type, "UavRecon.Web");
    }
}
