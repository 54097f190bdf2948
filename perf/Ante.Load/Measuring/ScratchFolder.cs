using System.Collections.Concurrent;
using Ante.Server.Disks;
using Ante.Server.Logs;

namespace Ante.Load.Measuring;

/// <summary>A data directory, or a folder of one for each partition, that lasts for one measurement or demo.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string PartitionPrefix = "partition-";
    private const int SegmentsKept = 4;
    private const long MostBytes = 4L << 30;

    private static readonly ConcurrentDictionary<string, bool> InUse = [];

    private readonly ManualResetEvent disposed = new(initialState: false);
    private Thread? watcher;

    public ScratchFolder(string parent, string purpose = "measure")
    {
        Path = System.IO.Path.Combine(parent, $"ante-{purpose}-{Guid.NewGuid():N}");
        InUse[Path] = true;
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(Path);
        else
            Directory.CreateDirectory(Path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    public string Path { get; }

    public long FreeBytes => FreeBytesIn(Path);

    /// <summary>A file that is pruned meanwhile counts for nothing.</summary>
    public long Bytes => new System.IO.Enumeration.FileSystemEnumerable<long>(
        Path, (ref entry) => entry.IsDirectory ? 0 : entry.Length, new EnumerationOptions { RecurseSubdirectories = true }).Sum();

    /// <summary>Windows tells only of a drive, so a share on the network is taken to have room.</summary>
    public static long FreeBytesIn(string folder) =>
        System.IO.Path.GetFullPath(folder) is var path && path.StartsWith(@"\\", StringComparison.Ordinal)
            ? long.MaxValue
            : new DriveInfo(path).AvailableFreeSpace;

    /// <summary>For a process that must end now, while its servers may still be writing.</summary>
    public static void AbandonAll()
    {
        foreach (var path in InUse.Keys)
        {
            try
            {
                Directory.Delete(path, recursive: true);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                // Its owner is deleting it too, or the system will not let it go. There is no time to wait.
            }
        }
    }

    /// <summary>The first has the folder itself.</summary>
    public string ForPartition(int place) =>
        place == 0 ? Path : Directory.CreateDirectory(System.IO.Path.Combine(Path, $"{PartitionPrefix}{place}")).FullName;

    /// <summary>Nothing will ever start from this directory, so its logs are cut with no snapshot to stand for them.</summary>
    public void DiscardHistory()
    {
        foreach (var disk in Directory.GetDirectories(Path, $"{PartitionPrefix}*").Append(Path).Select(folder => new RealDisk(folder)))
        {
            foreach (var log in new[] { Log.Journal(disk), Log.Events(disk) })
            {
                foreach (var segment in log.Segments().SkipLast(SegmentsKept))
                    disk.Delete(log.NameOf(segment));
            }
        }
    }

    /// <summary>
    /// From now on it discards history whenever it is large. The thread pool would spin after each look, so it has a thread.
    /// </summary>
    public void KeepSmall()
    {
        watcher = new Thread(() =>
        {
            do
            {
                if (Directory.Exists(Path) && Bytes > Math.Min(MostBytes, FreeBytes / 2))
                    DiscardHistory();
            }
            while (!disposed.WaitOne(TimeSpan.FromSeconds(1)));
        });
        watcher.Start();
    }

    public void Dispose()
    {
        disposed.Set();
        watcher?.Join();
        disposed.Dispose();
        if (Directory.Exists(Path))
            BusyFiles.DeleteFolder(Path);
        InUse.TryRemove(Path, out _);
    }
}
