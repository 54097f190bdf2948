using System.Text;

namespace Ante.Cluster.Copying;

/// <summary>
/// Sends a running leader's market to a node that is new or far behind: the newest snapshot, to start from, and the events and the
/// journal, so that the node can resend and report as any other.
/// </summary>
internal static class CopySender
{
    private const int PieceLength = 1 << 20;

    /// <summary>The last request waits for the node's old market to be deleted.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <param name="about">The leader's term, and the entry up to which its journal is known to go.</param>
    /// <returns>The node's last word, which has the kind <see cref="NoteKind.EndCopy"/>.</returns>
    public static async Task<Note> Send(IDisk disk, Note about, Func<Note, ReadOnlyMemory<byte>, Task<Note>> call)
    {
        if (await call(about with { Kind = NoteKind.BeginCopy }, default) is { Kind: NoteKind.EndCopy } unwanted)
            return unwanted;

        // Each is found after the one that must not go beyond it.
        var snapshots = new SnapshotFolder(disk).All().Take(1).Select(input => (SnapshotFolder.NameOf(input), long.MaxValue)).ToList();
        var (events, _) = WholeRecordsOf(Log.Events(disk));
        var (journal, lastRecord) = WholeRecordsOf(Log.Journal(disk));
        var buffer = new byte[PieceLength];
        foreach (var (name, end) in snapshots.Concat(events).Concat(journal))
        {
            using var file = disk.Open(name, FileAccess.Read) ?? throw new IOException($"{disk.PathOf(name)} has been pruned");
            var start = Encoding.ASCII.GetBytes($"{name}\n", buffer);
            for (long at = 0, length = Math.Min(end, file.Length); at < length; at += PieceLength - start)
            {
                var count = file.Read(at, buffer.AsSpan(start, (int)Math.Min(PieceLength - start, length - at)));
                var reply = await call(about with { Kind = NoteKind.CopyPiece, Place = at }, buffer.AsMemory(0, start + count));
                if (reply.Kind == NoteKind.EndCopy)
                    return reply;
            }
        }

        return await call(about with { Kind = NoteKind.EndCopy, Place = lastRecord }, default);
    }

    private static (List<(string Name, long End)> Files, long LastRecord) WholeRecordsOf(Log log)
    {
        using var reader = new LogReader(log, log.FindLast((_, _) => true) ?? 1);
        while (reader.TryRead())
            continue;

        var end = reader.End;
        var segments = log.Segments().Where(number => number <= end.Segment);
        var files = segments.Select(number => (log.NameOf(number), number < end.Segment ? long.MaxValue : end.Offset));
        return ([.. files], reader.Current.Number);
    }
}
