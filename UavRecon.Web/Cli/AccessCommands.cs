using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

/// <summary>For whoever has the data folder. Both work while the server runs.</summary>
internal static class AccessCommands
{
    public static Command Token()
    {
        var data = Terminal.DataOption();
        var role = new Option<string>("--role") { Required = true }.AcceptOnlyFromAmong(
            "viewer",
            "reviewer",
            "planner",
            "admin"
        );
        var name = new Option<string>("--name")
        {
            Description = "What the log calls this token",
            DefaultValueFactory = _ => "API token",
        };
        var create = new Command("create", "Prints a bearer token for the HTTP API") { role, name, data };
        create.SetAction(given =>
        {
            var grant = new Grant(
                given.GetRequiredValue(name),
                Enum.Parse<Role>(given.GetRequiredValue(role), ignoreCase: true)
            );
            given.Print(
                Database
                    .Open(given.GetRequiredValue(data))
                    .Write(store => AccessKeys.Issue(store, KeyKind.Token, grant, Grant.CommandLine)) + "\n",
                null
            );
        });
        return new Command("token", "Tokens for the HTTP API") { create };
    }

    public static Command Admin()
    {
        var data = Terminal.DataOption();
        var recover = new Command(
            "recover",
            "Prints a one-time link that makes an admin, or gives an account a new password and the admin role"
        )
        {
            data,
        };
        recover.SetAction(given =>
        {
            var secret = Database.Open(given.GetRequiredValue(data), mustExist: true).Write(AccessKeys.IssueSetup);
            given.Say(Text.CliRecover);
            given.Print($"/setup?key={secret}\n", null);
        });
        return new Command("admin", "Recovers a lost admin") { recover };
    }
}
