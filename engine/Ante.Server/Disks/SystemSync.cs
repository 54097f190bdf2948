using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ante.Server.Disks;

/// <summary>What the runtime does not offer: a sync that skips a file's times, and a sync of a folder.</summary>
internal static partial class SystemSync
{
    private const int Interrupted = 4;
    private const int NotSupported = 22;

    /// <summary>A child process would otherwise hold a locked folder after its parent has let go.</summary>
    private static int NotForChildren => OperatingSystem.IsLinux() ? 0x80000 : OperatingSystem.IsMacOS() ? 0x1000000 : 0;

    public static void File(SafeFileHandle file, string path)
    {
        if (!OperatingSystem.IsLinux())
        {
            RandomAccess.FlushToDisk(file);
            return;
        }

        while (SyncData(file) < 0)
        {
            if (Marshal.GetLastPInvokeError() != Interrupted)
                throw Failure(path);
        }
    }

    /// <summary>Windows has no such call, and its file system logs changes to folders itself.</summary>
    public static void Folder(string path)
    {
        if (OperatingSystem.IsWindows())
            return;

        using var folder = OpenFolder(path);
        if (SyncAll(folder) < 0 && Marshal.GetLastPInvokeError() != NotSupported)
            throw Failure(path);
    }

    /// <summary>Not on Windows.</summary>
    public static SafeFileHandle OpenFolder(string path) =>
        OpenToRead(path, NotForChildren) is >= 0 and var descriptor ? new(descriptor, ownsHandle: true) : throw Failure(path);

    private static IOException Failure(string path) => new($"{Marshal.GetLastPInvokeErrorMessage()} : '{path}'");

    [LibraryImport("libc", EntryPoint = "fdatasync", SetLastError = true)]
    private static partial int SyncData(SafeFileHandle file);

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int SyncAll(SafeFileHandle file);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int OpenToRead(string path, int flags);
}
