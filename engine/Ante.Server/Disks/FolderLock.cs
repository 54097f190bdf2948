using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ante.Server.Disks;

/// <summary>Keeps other processes out of a folder. The system lets go of it when the process ends, however it ends.</summary>
internal static partial class FolderLock
{
    private const int ExclusiveWithoutWaiting = 2 | 4;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>The folder itself is locked where the system can, since a lock file can be deleted from under its holder.</summary>
    /// <returns>Null if another process has it.</returns>
    public static IDisposable? TryTake(string path)
    {
        if (OperatingSystem.IsWindows())
            return TryTakeFile(path);

        var folder = SystemSync.OpenFolder(path);
        if (Lock(folder, ExclusiveWithoutWaiting) == 0)
            return folder;

        var isTaken = Marshal.GetLastPInvokeError() == WouldBlock;
        folder.Dispose();
        return isTaken ? null : TryTakeFile(path);
    }

    private static FileStream? TryTakeFile(string folder)
    {
        var path = Path.Combine(folder, "lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static partial int Lock(SafeFileHandle folder, int operation);
}
