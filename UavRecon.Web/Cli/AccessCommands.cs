using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

/// <summary>For whoever has the data folder. Both work while the server runs.</summary>
internal static class AccessCommands
{
    public static Command Token()
    {
        var data = CommonOptions.DataFolder();
        var role = new Option<string>("--role") { Required = true };
        role.AcceptOnlyFromAmong("viewer", "reviewer", "planner", "admin");
        var name = new Option<string>("--name")
        {
            Description = "What the log calls this token",
            DefaultValueFactory = _ => "API token",
        };

        var create = new Command("create", "Prints a bearer token for the HTTP API") { role, name, data };
        create.SetFolderAction(data, (given, folder) =>
        {
            var chosenRole = Enum.Parse<Role>(given.GetRequiredValue(role), ignoreCase: true);
            var grant = new Grant(given.GetRequiredValue(name), chosenRole);
            var database = Database.Open(folder);
            var token = database.Write(store => AccessKeys.Issue(store, KeyKind.Token, grant, Grant.CommandLine));
            given.Print(token + "\n");
        });
        return new Command("token", "Tokens for the HTTP API") { create };
    }

    public static Command Admin()
    {
        const string Description =
            "Prints a one-time link that makes an admin, or gives an account a new password and the admin role";
        var data = CommonOptions.DataFolder();

        var recover = new Command("recover", Description) { data };
        recover.SetFolderAction(data, (given, folder) =>
        {
            var database = Database.Open(folder, mustExist: true);
            var secret = database.Write(AccessKeys.IssueSetup);
            given.Say(Text.CliRecover);
            given.Print($"/setup?key={secret}\n");
        });
        return new Command("admin", "Recovers a lost admin") { recover };
    }
}
