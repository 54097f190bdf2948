using Disruptor;
using Disruptor.Dsl;

namespace Ante.Server.Rings;

/// <summary>
/// A Disruptor ring of batches, with one writer. Its readers poll, so the same stages can have a thread each or share one.
/// </summary>
internal sealed class Ring(int size)
{
    private const long None = -1;

    private readonly RingBuffer<Batch> buffer =
        RingBuffer<Batch>.Create(ProducerType.Single, () => new Batch(), size, new BusySpinWaitStrategy());
    private readonly Doorbell published = new();
    private long claimed = None;

    public int Size => size;

    /// <summary>How many batches the slowest reader has not released. May be read from any thread, as may the two below.</summary>
    public long Depth => PublishedAfter(buffer.GetMinimumGatingSequence());

    public long BacklogOf(RingReader reader) => PublishedAfter(reader.Sequence.Value);

    /// <summary>The stamp of the oldest batch that the reader has not released, or null if there is none.</summary>
    public Timestamp? OldestFor(RingReader reader)
    {
        var released = reader.Sequence.Value;
        if (buffer.Cursor <= released)
            return null;

        // If the reader has moved on meanwhile, the slot may already hold something else.
        var stamp = buffer[released + 1].Record.Stamp;
        Interlocked.MemoryBarrier();
        return reader.Sequence.Value == released ? stamp : null;
    }

    /// <summary>An empty batch to fill, or null if the ring is full.</summary>
    public Batch? TryClaim()
    {
        // Whenever the Disruptor looks for room, it publishes all that was claimed before.
        Invariant.Require(claimed == None, "a batch is published before the next is claimed");
        if (!buffer.TryNext(out var next))
            return null;

        var batch = buffer[claimed = next];
        batch.Messages.Clear();
        (batch.Record, batch.Notice, batch.AsksForSnapshot, batch.Settings) = (default, default, false, null);
        return batch;
    }

    public void Publish()
    {
        Invariant.Require(claimed != None, "only a claimed batch is published");
        buffer.Publish(claimed);
        claimed = None;
        published.Ring();
    }

    /// <param name="after">A reader that must have released a batch before this one sees it.</param>
    /// <param name="beforeRelease">Called once for each poll that read anything, before its batches go on.</param>
    /// <param name="batchesPerPoll">A slot is freed only when a poll ends, and the other stages on a shared thread need their turn.</param>
    public RingReader AddReader(Action<Batch> read, RingReader? after = null, Action? beforeRelease = null, int batchesPerPoll = 16)
    {
        Invariant.Require(buffer.Cursor == Sequence.InitialCursorValue, "readers join a ring before its first batch");
        var poller = after is null ? buffer.NewPoller() : buffer.NewPoller(after.Sequence);
        var reader = new RingReader(poller, after?.Released ?? published, read, beforeRelease, batchesPerPoll);
        buffer.AddGatingSequences(reader.Sequence);
        return reader;
    }

    private long PublishedAfter(long sequence) => Math.Min(buffer.Cursor - sequence, size);
}
