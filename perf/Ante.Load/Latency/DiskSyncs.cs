using Ante.Load.Measuring;
using Ante.Server.Disks;

namespace Ante.Load.Latency;

/// <summary>What the disk alone costs: one order's bytes written to a file that was filled beforehand, and synced.</summary>
internal sealed class DiskSyncs : RoundTrips, IDisposable
{
    private const int FileLength = 4 << 20;

    private readonly ScratchFolder folder;
    private readonly IDiskFile file;
    private readonly byte[] record = [.. Enumerable.Repeat((byte)1, 128)];

    public DiskSyncs(string parent)
    {
        folder = new ScratchFolder(parent);
        file = new RealDisk(folder.Path).Create("syncs");
        file.WriteZeros(0, FileLength);
        file.Sync();
    }

    public void Dispose()
    {
        file.Dispose();
        folder.Dispose();
    }

    protected override bool TrySend(long number)
    {
        file.Write(number * record.Length % FileLength, record);
        file.Sync();
        Answered(number);
        return true;
    }

    protected override void Poll()
    {
    }
}
