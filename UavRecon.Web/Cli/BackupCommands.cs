using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

internal static class BackupCommands
{
    public static Command Backup()
    {
        var noPhotos = new Option<bool>("--no-photos") { Description = "Leave the pictures' files out" };
        var command = Create(
            "backup",
            "Writes the whole data folder to one file. It works while the server runs",
            (given, file, folder) =>
            {
                Terminal.ExpectWritable(file);
                Backups.Write(Database.Open(folder, mustExist: true), file, withPhotos: !given.GetValue(noPhotos));
            }
        );
        command.Add(noPhotos);
        return command;
    }

    public static Command Restore() =>
        Create("restore", "Unpacks a backup into a data folder that has no store", (_, file, folder) =>
            Backups.Restore(file, folder)
        );

    private static Command Create(
        string name,
        string description,
        Action<ParseResult, string, string> withFileAndFolder
    )
    {
        var file = new Argument<string>("file");
        var data = CommonOptions.DataFolder();
        var command = new Command(name, description) { file, data };
        command.SetFolderAction(data, (given, folder) =>
        {
            var path = CommonOptions.RequiredPath(given.GetRequiredValue(file));
            withFileAndFolder(given, path, folder);
        });
        return command;
    }
}
