using Disruptor;

namespace Ante.Server.Rings;

/// <summary>One stage's place on a ring.</summary>
internal sealed class RingReader
{
    // A slot is freed only when a poll ends, and the other stages on a shared thread need their turn.
    private const int MaxBatchesPerPoll = 16;

    private readonly EventPoller<Batch> poller;
    private readonly EventPoller.Handler<Batch> handler;
    private readonly Doorbell doorbell;
    private int batches;

    public RingReader(EventPoller<Batch> poller, Doorbell doorbell, Action<Batch> read)
    {
        (this.poller, this.doorbell) = (poller, doorbell);
        handler = (batch, _, _) =>
        {
            read(batch);
            return ++batches < MaxBatchesPerPoll;
        };
    }

    /// <returns>How many batches were read.</returns>
    public int Poll()
    {
        batches = 0;
        poller.Poll(handler);
        return batches;
    }

    public void Park(TimeSpan longest) => doorbell.Wait(longest);
}
