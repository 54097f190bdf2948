namespace Ante.Link;

/// <summary>Commands that must reach one exchange. They wait while it is lost or busy, and those that it never got go again.</summary>
internal sealed class Outbox<T>(LinkEnd to, Outbox<T>.Encode encode)
    where T : class
{
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private readonly Queue<T> waiting = [];
    private readonly SortedDictionary<long, T> unanswered = [];

    public delegate Span<byte> Encode(T item, Span<byte> buffer);

    public void Add(T item) => waiting.Enqueue(item);

    public int Send()
    {
        var before = waiting.Count;
        while (waiting.TryPeek(out var item) && to.Client.TrySend(encode(item, buffer)))
            unanswered[to.Client.LastCommandNumber] = waiting.Dequeue();
        return before - waiting.Count;
    }

    /// <returns>What the command was for, if it was one of these and was refused for good.</returns>
    public T? NoteAnswer(long command, RejectReason? refusal)
    {
        if (!unanswered.Remove(command, out var item) || refusal is null)
            return null;
        if (refusal != RejectReason.RateLimited)
            return item;

        Add(item);
        return null;
    }

    /// <summary>After a logon: the exchange never got the commands from this number on.</summary>
    public void NoteLost(long firstLost)
    {
        foreach (var (command, item) in unanswered.Where(each => each.Key >= firstLost).ToList())
        {
            Add(item);
            unanswered.Remove(command);
        }
    }
}
