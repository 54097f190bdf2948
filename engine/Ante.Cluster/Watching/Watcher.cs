using System.Runtime.CompilerServices;

namespace Ante.Cluster.Watching;

/// <summary>Keeps Raft's links up, and compares hashes and keys with each node over a link of its own.</summary>
internal sealed class Watcher(ServerOptions options, Identity identity, Agreement agreement, KeyMirror keys) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan AfterARefusal = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource stopping = new();
    private readonly List<Task> loops = [];

    public void Start(RaftNode raft)
    {
        foreach (var peer in raft.Others)
        {
            var node = options.Cluster.Nodes.ToList().IndexOf(peer.Address) + 1;
            loops.Add(Task.Run(() => Guard(KeepUp(node, peer.Link!, raft.AppendPatience))));
            loops.Add(Task.Run(() => Guard(KeepComparing(node, new Link(peer.Address, identity)))));
        }
    }

    public Reply AnswerCompare(in Note request, ReadOnlySpan<byte> content)
    {
        var verdict = agreement.Own.Judge(ReadHashes(content));
        byte[] reply = [.. BytesOf(agreement.Own.Latest), .. request.Place == keys.Digest ? [] : keys.Export()];
        return new Reply(new Note(NoteKind.Compare) { Outcome = (byte)verdict }, reply);
    }

    public void Dispose()
    {
        stopping.Cancel();
        Task.WaitAll(loops);
    }

    private static byte[] BytesOf(Hashes hashes)
    {
        var bytes = new byte[Unsafe.SizeOf<Hashes>()];
        Sbe.Write(bytes, 0, hashes);
        return bytes;
    }

    private static Hashes ReadHashes(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= Unsafe.SizeOf<Hashes>() ? Sbe.Read<Hashes>(bytes, 0) : throw new InvalidDataException("the hashes are cut short");

    private async Task Guard(Task loop)
    {
        try
        {
            await loop;
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // It is how every loop ends.
        }
        catch (Exception failure)
        {
            options.OnFailure("cluster's watch", failure);
        }
    }

    private async Task KeepUp(int node, Link link, TimeSpan patience)
    {
        for (string? told = null; ; await Task.Delay(link.Refusal is null ? Interval : AfterARefusal, stopping.Token))
        {
            await link.KeepUp(patience, stopping.Token);
            if (link.Refusal is { } refusal && refusal != told)
                Warn($"node {node} cannot be in this cluster: {refusal}");
            told = link.Refusal;
        }
    }

    private async Task KeepComparing(int node, Link link)
    {
        using var owned = link;
        for (; ; await Task.Delay(link.Refusal is null ? Interval : AfterARefusal, stopping.Token))
        {
            if (!link.IsUp)
                await link.KeepUp(Patience, stopping.Token);
            var own = agreement.Own.Latest;
            if (await Ask(link, own) is not { } reply)
            {
                agreement.Forget(node);
                continue;
            }

            // Whichever is ahead can judge the other.
            var theirs = ReadHashes(reply.Content);
            var isNews = agreement.Note(node, (Verdict)reply.Note.Outcome, own.Input);
            if (agreement.Note(node, agreement.Own.Judge(theirs), theirs.Input) || isNews)
                Warn($"node {node} has another market than this one by record {Math.Min(own.Input, theirs.Input)}");
            if (reply.Content.Length > Unsafe.SizeOf<Hashes>())
                keys.Merge(reply.Content.AsSpan(Unsafe.SizeOf<Hashes>()));
        }
    }

    private async Task<Reply?> Ask(Link link, Hashes own)
    {
        try
        {
            var request = new Note(NoteKind.Compare) { Place = keys.Digest };
            return link.IsUp ? await link.Call(request, BytesOf(own), Patience, stopping.Token) : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private void Warn(string words) => options.Report(new LogEntry(LogEvent.ClusterWarning, words));
}
