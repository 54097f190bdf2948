using Disruptor;

namespace Ante.Server.Rings;

/// <summary>One stage's place on a ring.</summary>
internal sealed class RingReader
{
    private readonly EventPoller<Batch> poller;
    private readonly EventPoller.Handler<Batch> handler;
    private readonly Doorbell doorbell;
    private int batches;

    public RingReader(EventPoller<Batch> poller, Doorbell doorbell, Action<Batch> read, Action? beforeRelease, int batchesPerPoll)
    {
        (this.poller, this.doorbell) = (poller, doorbell);
        handler = (batch, _, isLast) =>
        {
            read(batch);
            var goesOn = ++batches < batchesPerPoll && !isLast;
            if (!goesOn)
                beforeRelease?.Invoke();
            return goesOn;
        };
    }

    /// <summary>
    /// The last batch released. The poller's own sequence would not do: it also moves on when a poll throws, and a batch whose
    /// commit failed must never reach the next stage.
    /// </summary>
    public Sequence Sequence { get; } = new();

    public Doorbell Released { get; } = new();

    /// <returns>How many batches were read.</returns>
    public int Poll()
    {
        batches = 0;
        if (poller.Poll(handler) == EventPoller.PollState.Processing)
        {
            Sequence.SetValue(poller.Sequence.Value);
            Released.Ring();
        }

        return batches;
    }

    public void Park(TimeSpan longest) => doorbell.Wait(longest);

    public void Wake() => doorbell.Ring();
}
