namespace Ante.Server.Publishing;

/// <summary>
/// A session's place in the event log, while it is behind on its private events: it asked for old ones at logon, or had no room for
/// a new one. It is sent nothing live until it has caught up, so it sees no gap and no repeat, and nothing waits for it.
/// </summary>
internal sealed class Resend(EventStore store, int segment) : IDisposable
{
    private const int BlocksPerTurn = 32;

    private readonly LogReader reader = new(store.Log, segment);
    private readonly MessageBlock block = new();
    private bool isInBlock;

    /// <summary>The member's first event that is wanted.</summary>
    public long FirstEvent { get; init; }

    /// <summary>The next message to look at: its block's number, and its place there.</summary>
    public (long Block, int Message) Next { get; set; }

    public bool HasCaughtUp => !isInBlock && reader.Current.Number == store.LastBlock;

    /// <summary>The events are no longer there to be read.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Where it reads next.</summary>
    public LogPosition Place => reader.End;

    /// <returns>How much it moved on.</returns>
    public int Send(Subscriber subscriber)
    {
        var before = (reader.Current.Number, Next);
        store.Write();
        for (var turn = 0; turn < BlocksPerTurn && !HasCaughtUp && (isInBlock || TryReadBlock()); turn++)
        {
            isInBlock = !TrySendBlock(subscriber);
            if (isInBlock)
                break;
        }

        return before == (reader.Current.Number, Next) ? 0 : 1;
    }

    public void Dispose() => reader.Dispose();

    private bool TryReadBlock()
    {
        HasFailed = !reader.TryRead() || !block.TryLoad(reader.Payload);
        return !HasFailed;
    }

    private bool TrySendBlock(Subscriber subscriber)
    {
        var place = (Block: reader.Current.Number, Message: 0);
        foreach (var envelope in block)
        {
            if (place.CompareTo(Next) >= 0)
            {
                var isWanted = subscriber.Gets(envelope.Member) && Schema.HeaderOf(envelope.Message).Number >= FirstEvent;
                if (isWanted && !subscriber.Publication!.TryOffer(envelope.Message))
                    return false;
                Next = (place.Block, place.Message + 1);
            }

            place.Message++;
        }

        return true;
    }
}
