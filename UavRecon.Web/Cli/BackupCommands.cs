using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

internal static class BackupCommands
{
    public static Command Backup() =>
        Create("backup", "Writes the whole data folder to one file. It works while the server runs", (file, folder) =>
        {
            Terminal.ExpectWritable(file);
            Backups.Write(Database.Open(folder, mustExist: true), file);
        });

    public static Command Restore() =>
        Create("restore", "Unpacks a backup into a data folder that has no store", Backups.Restore);

    private static Command Create(string name, string description, Action<string, string> act)
    {
        var (file, data) = (new Argument<string>("file"), Terminal.DataOption());
        var command = new Command(name, description) { file, data };
        command.SetAction(given =>
            act(UserInput.Required(given.GetRequiredValue(file), 4_000), given.GetRequiredValue(data))
        );
        return command;
    }
}
