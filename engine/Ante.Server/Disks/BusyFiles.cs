namespace Ante.Server.Disks;

/// <summary>
/// Windows will not replace, delete or rewrite a file while it is being read, as by another <c>ante</c> or a virus scanner. Such a
/// reader is soon done, so the change is tried again for two seconds. Other systems never refuse for that reason.
/// </summary>
internal static class BusyFiles
{
    public const int MostTries = 100;

    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int FolderNotEmpty = unchecked((int)0x80070091);

    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(20);

    public static void Replace(string path, string newPath) => Change(() => File.Move(path, newPath, overwrite: true));

    public static void Delete(string path) => Change(() => File.Delete(path));

    public static void DeleteFolder(string path) => Change(() => Directory.Delete(path, recursive: true));

    public static void Change(Action change) => Change(change, OperatingSystem.IsWindows() ? MostTries : 1, Thread.Sleep);

    public static void Change(Action change, int tries, Action<TimeSpan> wait)
    {
        for (; ; wait(BetweenTries))
        {
            try
            {
                change();
                return;
            }
            catch (SystemException busy) when (busy.HResult is AccessDenied or SharingViolation or LockViolation or FolderNotEmpty)
            {
                if (--tries == 0)
                    throw;
            }
        }
    }
}
