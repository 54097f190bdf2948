namespace Ante.Server;

/// <summary>
/// The business-logic stage: reads commands in place from the input ring, and writes events in place into the output ring.
/// </summary>
internal sealed class MarketAgent : IAgent, IEventOutput
{
    private readonly Processor processor;
    private readonly RingReader input;
    private readonly Ring output;
    private long nextTimerDue = Timestamp.Never.Value;
    private long bytesAllocated;

    public MarketAgent(Ring input, Ring output, MarketLimits limits)
    {
        processor = new Processor(this, limits, (ulong)Random.Shared.NextInt64());
        this.input = input.AddReader(Process);
        this.output = output;
    }

    public string Name => "processor";

    /// <summary>What to do while the output ring is full, since one command may cause more events than it holds.</summary>
    public Action WaitForRoom { get; set; } = () => Thread.Yield();

    /// <summary>May be read from any thread.</summary>
    public Timestamp NextTimerDue => new(Volatile.Read(ref nextTimerDue));

    /// <summary>All that this stage has allocated, listing included. May be read from any thread.</summary>
    public long BytesAllocated => Volatile.Read(ref bytesAllocated);

    public int DoWork()
    {
        var work = input.Poll();
        if (work > 0)
        {
            processor.Flush();
            Volatile.Write(ref nextTimerDue, processor.NextTimerDue.Value);
        }

        return work;
    }

    public void Park(TimeSpan longest) => input.Park(longest);

    MessageBlock IEventOutput.Claim() => Claim().Messages;

    void IEventOutput.Publish() => output.Publish();

    private void Process(Batch batch)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var command in batch.Messages)
            processor.Process(batch.Stamp, command.Member, command.Message);
        processor.AdvanceTo(batch.Stamp);
        if (batch.Notice.Kind != NoticeKind.None)
        {
            processor.Flush();
            var onward = Claim();
            (onward.Stamp, onward.Notice) = (batch.Stamp, batch.Notice);
            output.Publish();
        }

        Volatile.Write(ref bytesAllocated, bytesAllocated + GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private Batch Claim()
    {
        Batch? batch;
        while ((batch = output.TryClaim()) is null)
            WaitForRoom();
        return batch;
    }
}
