using Ante.Server.Disks;
using Ante.Server.Logs;

namespace Ante.Load.Measuring;

/// <summary>A data directory, or a folder of one for each partition, that lasts for one measurement.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string PartitionPrefix = "partition-";
    private const int SegmentsKept = 4;
    private const long MostBytes = 4L << 30;

    private readonly ManualResetEvent disposed = new(initialState: false);
    private Thread? watcher;

    public ScratchFolder(string parent)
    {
        Path = System.IO.Path.Combine(parent, $"ante-measure-{Guid.NewGuid():N}");
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(Path);
        else
            Directory.CreateDirectory(Path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    public string Path { get; }

    public long FreeBytes => new DriveInfo(Path).AvailableFreeSpace;

    /// <summary>A file that is pruned meanwhile counts for nothing.</summary>
    public long Bytes => new System.IO.Enumeration.FileSystemEnumerable<long>(
        Path, (ref entry) => entry.IsDirectory ? 0 : entry.Length, new EnumerationOptions { RecurseSubdirectories = true }).Sum();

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
                if (Bytes > Math.Min(MostBytes, FreeBytes / 2))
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
        Directory.Delete(Path, recursive: true);
    }
}
