namespace Ante.Server.Journal;

/// <summary>Takes the events of a replay: those that are stored already must be the same, and the rest are stored now.</summary>
internal sealed class RecoveredEvents(EventStore store, StoredEvents found) : IBlockSink
{
    private readonly MessageBlock block = new();

    public MessageBlock Claim() => block;

    /// <summary>Each hash covers all the events before it, so the last stored one checks them all.</summary>
    public void Publish(in Record record)
    {
        if (record.Number > found.Last.Number)
            store.Append(record, block);
        else if (record.Number == found.Last.Number && record.Hash != found.Last.Hash)
            throw Replayer.Mismatch(store.Log.Describe(found.End!.Value));
    }
}
