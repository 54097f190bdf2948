namespace Ante.Cluster.Entries;

internal enum Standing : long
{
    /// <summary>It may have lost entries that it once acknowledged, so it neither stands nor votes until it has caught up.</summary>
    Joining = 0,

    Voting = 1,

    /// <summary>Its directory seeded the cluster. Until something is committed, nodes that are joining vote for it.</summary>
    Founder = 2,
}

/// <summary>The entry after which a node's log starts. Its journal stands for that one and all before.</summary>
/// <param name="Cluster">Drawn when the cluster was seeded. 0 for a node that has no market yet.</param>
/// <param name="Record">The journal is lasting up to here.</param>
internal readonly record struct LogStart(ulong Cluster, long Index, long Term, long Record, Standing Standing)
{
    public const string Name = "start";

    private const string Kind = "ANTENODE";
    private const int Length = 40;

    /// <exception cref="StorageException">The file is damaged.</exception>
    public static LogStart Read(IDisk disk)
    {
        using var file = disk.Open(Name, FileAccess.Read);
        return file is null ? default
            : FileHeader.Read(file, Kind, disk.PathOf(Name)) is { Extra.Length: >= Length } header ? Sbe.Read<LogStart>(header.Extra, 0)
            : throw new StorageException($"{disk.PathOf(Name)}: the file is damaged. Replace the node.");
    }

    public void Write(IDisk disk)
    {
        var bytes = new byte[Length];
        Sbe.Write(bytes, 0, this);
        using (var file = disk.Create($"{Name}.new"))
        {
            FileHeader.Write(file, Kind, bytes);
            file.Sync();
        }

        disk.Rename($"{Name}.new", Name);
        disk.SyncFolder("");
    }
}
