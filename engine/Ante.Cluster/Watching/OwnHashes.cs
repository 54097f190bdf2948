namespace Ante.Cluster.Watching;

/// <summary>The hash of all events up to an input, and of the whole market in the newest snapshot.</summary>
internal readonly record struct Hashes(long Input, ulong Events, long Snapshot, ulong State);

internal enum Verdict : byte
{
    /// <summary>The two have no input in common that either remembers.</summary>
    Unknown,
    Same,
    Different,
}

/// <summary>A node's recent hashes, by which it judges those of a node that is not ahead of it. Any thread may use it.</summary>
internal sealed class OwnHashes
{
    private const int InputsKept = 1 << 16;

    private readonly Progress[] recent = new Progress[InputsKept];
    private readonly Lock gate = new();
    private Hashes latest;

    public Hashes Latest
    {
        get
        {
            lock (gate)
                return latest;
        }
    }

    public void Restart(Progress from)
    {
        lock (gate)
        {
            Array.Clear(recent);
            latest = default;
        }

        Add(from);
    }

    public void Add(Progress progress)
    {
        lock (gate)
            (recent[progress.Input % InputsKept], latest) = (progress, latest with { Input = progress.Input, Events = progress.Hash });
    }

    public void AddSnapshot(long input, ulong state)
    {
        lock (gate)
            latest = latest with { Snapshot = input, State = state };
    }

    public Progress? At(long input)
    {
        lock (gate)
            return input > 0 && recent[input % InputsKept] is var progress && progress.Input == input ? progress : null;
    }

    public Verdict Judge(Hashes theirs) =>
        Latest is { Snapshot: > 0 } own && own.Snapshot == theirs.Snapshot && own.State != theirs.State ? Verdict.Different
        : At(theirs.Input) is not { } same ? Verdict.Unknown
        : same.Hash == theirs.Events ? Verdict.Same
        : Verdict.Different;
}
