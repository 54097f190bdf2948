using System.Text;
using DotNext.Net.Cluster.Consensus.Raft;

namespace Ante.Cluster.Copying;

/// <summary>Stores a leader's market aside, and puts it in the node's place only once it is whole and lasting.</summary>
internal sealed class CopyReceiver(NodeDirectory directory, Action<LogEntry> report) : IDisposable
{
    private static readonly string[] Folders = ["snapshots", "events", "journal"];

    private readonly RealDisk aside = new(directory.Own.PathOf("incoming"));
    private readonly Lock gate = new();
    private (string Name, IDiskFile File)? open;
    private (long Term, long Index) current;
    private Note ending;

    /// <summary>For a start: finishes a change that a crash cut short, or throws half a copy away.</summary>
    public void Resume()
    {
        if (LogStart.Read(aside) != default)
            Replace();
        Clear();
    }

    public Note Answer(in Note request, ReadOnlySpan<byte> content, RaftNode raft)
    {
        lock (gate)
        {
            if (raft.WhyNotCopy(request) is { } reply)
                return reply;

            if (request.Kind == NoteKind.BeginCopy)
                Begin(request);
            else if (current != (request.Term, request.Index))
                return new Note(NoteKind.EndCopy) { Term = raft.AuditTrail.Term, Outcome = (byte)HeartbeatResult.Rejected };
            else if (request.Kind == NoteKind.CopyPiece)
                Store(request.Place, content);
            else
                return End(request, raft);
            return new Note(request.Kind);
        }
    }

    /// <summary>Nothing may have the market's files or the entries open.</summary>
    public void Install(long index, long term, Standing standing)
    {
        new LogStart(ending.Cluster, index, term, ending.Place, standing).Write(aside);
        Replace();
        Clear();
    }

    public void Dispose() => open?.File.Dispose();

    private void Begin(in Note request)
    {
        Close();
        Clear();
        Array.ForEach(Folders, folder => Directory.CreateDirectory(aside.PathOf(folder)));
        directory.Own.SyncFolder("");
        current = (request.Term, request.Index);
        report(new LogEntry(LogEvent.Cluster, $"copying the market from node {request.From}"));
    }

    /// <summary>Each piece is synced as it comes, since one sync of them all would hold up whatever else uses the disk.</summary>
    private void Store(long offset, ReadOnlySpan<byte> content)
    {
        var end = content.IndexOf((byte)'\n');
        var name = Encoding.ASCII.GetString(content[..Math.Max(end, 0)]);
        if (name.Split('/') is not [var folder, [>= '0' and <= '9', ..] own] || !Folders.Contains(folder) || offset < 0
            || !own.All(each => char.IsAsciiLetterOrDigit(each) || each == '.'))
        {
            throw new InvalidDataException("a piece of a copy names no file of a market");
        }

        if (open?.Name != name)
        {
            Close();
            open = (name, aside.Create(name));
        }

        open!.Value.File.Write(offset, content[(end + 1)..]);
        open.Value.File.Sync();
    }

    private Note End(in Note request, RaftNode raft)
    {
        Close();
        Array.ForEach(Folders, aside.SyncFolder);
        (ending, current) = (request, default);
        return raft.InstallCopy(request);
    }

    /// <summary>Every step can be done again, and the last is the one that says that none is left.</summary>
    private void Replace()
    {
        foreach (var folder in Folders.Where(folder => Directory.Exists(aside.PathOf(folder))))
        {
            if (Directory.Exists(directory.Market.PathOf(folder)))
                Directory.Delete(directory.Market.PathOf(folder), recursive: true);
            Directory.Move(aside.PathOf(folder), directory.Market.PathOf(folder));
        }

        directory.Market.SyncFolder("");
        aside.SyncFolder("");
        EntryFiles.Delete(directory.Own);
        File.Move(aside.PathOf(LogStart.Name), directory.Own.PathOf(LogStart.Name), overwrite: true);
        directory.Own.SyncFolder("");
        aside.SyncFolder("");
    }

    private void Close()
    {
        open?.File.Dispose();
        open = null;
    }

    private void Clear()
    {
        if (Directory.Exists(aside.PathOf("")))
            Directory.Delete(aside.PathOf(""), recursive: true);
    }
}
