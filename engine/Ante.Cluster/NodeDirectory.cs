using System.Security.Cryptography;
using Ante.Aeron;
using Ante.Server.Gateway;

namespace Ante.Cluster;

/// <summary>A node's files: an ordinary data directory, with the cluster's key and a folder for what Raft stores.</summary>
internal sealed class NodeDirectory(string path)
{
    public const string Folder = "cluster";

    public RealDisk Market { get; } = new(path);

    public RealDisk Own { get; } = new(Path.Combine(path, Folder));

    public KeyFolder Keys { get; } = new(Path.Combine(path, "keys"));

    public string KeyPath => Path.Combine(path, ClusterKey.FileName);

    /// <summary>Its market is a cluster's, or is being replaced by a cluster's.</summary>
    public bool IsNode => File.Exists(Own.PathOf(LogStart.Name)) || File.Exists(Own.PathOf($"incoming/{LogStart.Name}"));

    /// <summary>Makes the market a new cluster's. A lone server first sets it up if it is new, and leaves a snapshot.</summary>
    public void Seed(IDatagramSocket socket, ServerOptions options, StartUp startUp)
    {
        using var alone = new ExchangeServer(socket, options with { Cluster = new() }, Keys, Market, startUp);
        alone.Stop();
        ClusterKey.CreateIfMissing(KeyPath);
        if (Directory.Exists(Own.PathOf("")))
            Directory.Delete(Own.PathOf(""), recursive: true);
        Create();
        var cluster = BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(sizeof(ulong))) | 1;
        new LogStart(cluster, Index: 1, Term: 0, alone.Journal.LastRecord, Standing.Founder).Write(Own);
    }

    public void Create()
    {
        Directory.CreateDirectory(Own.PathOf(""));
        Market.SyncFolder("");
    }

    /// <summary>
    /// A node syncs its entries, not its journal, so a loss of power can leave holes in the journal's end. The entries fill what is cut.
    /// </summary>
    /// <param name="lasting">A record that is known to have been synced. Damage before it is left for the recovery to report.</param>
    public void CutJournalAtFirstHole(long lasting)
    {
        var journal = Log.Journal(Market);
        lasting = Math.Max(lasting, new SnapshotFolder(Market).All().FirstOrDefault());
        using var reader = new LogReader(journal, journal.SegmentOf(lasting) ?? 1);
        while (reader.TryRead())
            continue;
        if (reader.Current.Number < Math.Max(lasting, 1))
            return;

        journal.DeleteAfter(reader.End.Segment);
        using var last = journal.Open(reader.End.Segment, FileAccess.ReadWrite)!;
        last.File.Length = reader.End.Offset;
        last.File.Sync();
    }
}
