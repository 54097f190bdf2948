using Disruptor;
using Disruptor.Dsl;

namespace Ante.Server.Rings;

/// <summary>
/// A Disruptor ring of batches, with one writer. Its readers poll, so the same stages can have a thread each or share one.
/// </summary>
internal sealed class Ring(int size)
{
    private readonly RingBuffer<Batch> buffer =
        RingBuffer<Batch>.Create(ProducerType.Single, () => new Batch(), size, new BusySpinWaitStrategy());
    private readonly Doorbell published = new();
    private long claimed;

    /// <summary>An empty batch to fill, or null if the ring is full.</summary>
    public Batch? TryClaim()
    {
        if (!buffer.TryNext(out claimed))
            return null;

        var batch = buffer[claimed];
        batch.Messages.Clear();
        batch.Notice = default;
        return batch;
    }

    public void Publish()
    {
        buffer.Publish(claimed);
        published.Ring();
    }

    public RingReader AddReader(Action<Batch> read)
    {
        var poller = buffer.NewPoller();
        buffer.AddGatingSequences(poller.Sequence);
        return new RingReader(poller, published, read);
    }
}
