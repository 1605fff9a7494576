using System.CommandLine;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Cli;

internal static class BackupCommands
{
    public static Command Backup() =>
        Create("backup", "Writes the whole data folder to one file. It works while the server runs", WriteBackup);

    public static Command Restore() =>
        Create("restore", "Unpacks a backup into a data folder that has no store", Backups.Restore);

    private static void WriteBackup(string file, string dataFolder)
    {
        Terminal.ExpectWritable(file);
        Backups.Write(Database.Open(dataFolder, mustExist: true), file);
    }

    private static Command Create(string name, string description, Action<string, string> withFileAndFolder)
    {
        var file = new Argument<string>("file");
        var data = CommonOptions.DataFolder();
        var command = new Command(name, description) { file, data };
        command.SetFolderAction(data, (given, folder) =>
        {
            var path = CommonOptions.RequiredPath(given.GetRequiredValue(file));
            withFileAndFolder(path, folder);
        });
        return command;
    }
}
