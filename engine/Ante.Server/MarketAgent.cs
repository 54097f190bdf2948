namespace Ante.Server;

/// <summary>
/// The business-logic stage: reads commands in place from the input ring, and writes events in place into the output ring.
/// </summary>
internal sealed class MarketAgent : IAgent, IBlockSink
{
    private readonly StateMachine machine;
    private readonly RingReader input;
    private readonly Ring output;
    private readonly Lock statusLock = new();
    private (Progress Progress, long SnapshotRequests) status;
    private readonly TradingDays days = new();
    private Day today;
    private int calendarVersion = -1;
    private Batch? claimed;
    private long snapshotRequests;
    private long snapshotAskedAt;
    private long nextTimerDue;
    private long bytesAllocated;
    private volatile bool wantsSeed;

    public MarketAgent(StateMachine machine, Ring input, RingReader? journal, Ring output)
    {
        (this.machine, this.output, machine.Sink) = (machine, output, this);
        this.input = input.AddReader(Process, after: journal, beforeRelease: TellOtherStages);
        TellOtherStages();
    }

    public string Name => "processor";

    /// <summary>What to do while the output ring is full, since one command may cause more events than it holds.</summary>
    public Action WaitForRoom { get; set; } = () => Thread.Yield();

    /// <summary>Called on its thread after each input.</summary>
    public Action<Progress>? AfterInput { get; set; }

    /// <summary>May be read from any thread, as may the properties below.</summary>
    public Timestamp NextTimerDue => new(Volatile.Read(ref nextTimerDue));

    public int CalendarVersion => Volatile.Read(ref calendarVersion);

    public bool WantsSeed => wantsSeed;

    /// <summary>The last input that asked for a snapshot.</summary>
    public long SnapshotAskedAt => Volatile.Read(ref snapshotAskedAt);

    public long BytesAllocated => Volatile.Read(ref bytesAllocated);

    public (Progress Progress, long SnapshotRequests) Status
    {
        get
        {
            lock (statusLock)
                return status;
        }
    }

    /// <summary>Rings when <see cref="Status"/> shows one more request.</summary>
    public Doorbell SnapshotBell { get; } = new();

    /// <returns>The trading day.</returns>
    public Day CopyCalendarTo(TradingDays copy)
    {
        lock (statusLock)
        {
            days.CopyTo(copy);
            return today;
        }
    }

    public int DoWork() => input.Poll();

    public void Park(TimeSpan longest) => input.Park(longest);

    MessageBlock IBlockSink.Claim() => (claimed = Claim()).Messages;

    void IBlockSink.Publish(in Record record)
    {
        claimed!.Record = record;
        output.Publish();
    }

    private void Process(Batch batch)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        if (batch.Record.Kind == RecordKind.Commands)
            machine.Apply(batch.Record.Number, batch.Record.Stamp, batch.Messages);
        else if (batch.Settings is { } settings)
            machine.Apply(batch.Record.Number, settings);
        AfterInput?.Invoke(machine.Progress);
        if (batch.AsksForSnapshot)
            (snapshotRequests, snapshotAskedAt) = (snapshotRequests + 1, batch.Record.Number);
        if (batch.Notice.Kind != NoticeKind.None)
        {
            var onward = Claim();
            (onward.Record.Stamp, onward.Notice) = (batch.Record.Stamp, batch.Notice);
            output.Publish();
        }

        Volatile.Write(ref bytesAllocated, bytesAllocated + GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private void TellOtherStages()
    {
        Volatile.Write(ref nextTimerDue, machine.Processor.NextTimerDue.Value);
        wantsSeed = machine.Processor.WantsSeed;
        var isAsked = snapshotRequests != status.SnapshotRequests;
        lock (statusLock)
        {
            status = (machine.Progress, snapshotRequests);
            if (calendarVersion != machine.Processor.Days.Version)
            {
                machine.Processor.Days.CopyTo(days);
                (today, calendarVersion) = (machine.Processor.Today, days.Version);
            }
        }

        if (isAsked)
            SnapshotBell.Ring();
    }

    private Batch Claim()
    {
        Batch? batch;
        while ((batch = output.TryClaim()) is null)
            WaitForRoom();
        return batch;
    }
}
