using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace UavRecon.Web.Storage;

/// <summary>
/// A service runs as a user of its own, and an admin runs commands on its data folder as root. systemd mends ownership
/// only if that of the folder itself is wrong, so what root leaves inside has to be handed over here.
/// </summary>
internal static class FolderOwner
{
    private const int CurrentDirectory = -100;
    private const uint WantUserAndGroup = 0x18;

    // Places in struct statx, which is the same on every processor, counted in 32-bit words.
    private const int StatusWords = 64;
    private const int UserWord = 5;
    private const int GroupWord = 6;

    /// <summary>Gives all that is in the folder to the folder's owner. Only root on Linux has anything to do.</summary>
    public static void HandOver(string folder)
    {
        if (!OperatingSystem.IsLinux() || !Environment.IsPrivilegedProcess || !Directory.Exists(folder))
        {
            return;
        }

        var status = new uint[StatusWords];
        Expect(ReadStatus(CurrentDirectory, NativePath(folder), flags: 0, WantUserAndGroup, status), folder);
        if (status[UserWord] == 0)
        {
            return;
        }

        // Links are neither changed nor followed, so nothing outside the folder changes hands.
        var noLinks = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var path in Directory.GetFileSystemEntries(folder, "*", noLinks))
        {
            var result = SetOwner(NativePath(path), status[UserWord], status[GroupWord]);
            Expect(result, path);
        }
    }

    private static byte[] NativePath(string path) => Encoding.UTF8.GetBytes(path + '\0');

    /// <summary>A running server may have removed a file meanwhile.</summary>
    private static void Expect(int result, string path)
    {
        var cause = Marshal.GetLastPInvokeError();
        if (result != 0 && Path.Exists(path))
        {
            throw new IOException($"{path}: {new Win32Exception(cause).Message}");
        }
    }

    [DllImport("libc", EntryPoint = "statx", SetLastError = true)]
    private static extern int ReadStatus(int directory, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "lchown", SetLastError = true)]
    private static extern int SetOwner(byte[] path, uint user, uint group);
}
