namespace Ante.Aeron;

/// <summary>Our own socket and a media driver's channel as one receiver, so that tools that know only UDP go on working.</summary>
internal sealed class BothReceivers(IReceiver own, IReceiver driver) : IReceiver
{
    // A look at the socket is a system call, which costs more than a message's whole way through shared memory.
    private const long QuietSocketNs = 100_000;
    private const long BusyForNs = 100 * Timing.MillisecondNs;

    private long nextLookNs = long.MinValue;
    private long busyUntilNs = long.MinValue;

    public ReceiverCounters Counters => own.Counters;

    public int? Port => own.Port;

    public int DoWork(long nowNs)
    {
        var work = driver.DoWork(nowNs);
        if (nowNs < nextLookNs)
            return work;

        var before = Counters.MessagesDelivered;
        work += own.DoWork(nowNs);
        busyUntilNs = Counters.MessagesDelivered > before ? nowNs + BusyForNs : busyUntilNs;
        nextLookNs = nowNs < busyUntilNs ? nowNs : nowNs + QuietSocketNs;
        return work;
    }

    /// <summary>Nothing wakes a thread for shared memory.</summary>
    public void Wait(TimeSpan longest)
    {
        own.Wait(TimeSpan.FromTicks(Math.Min(longest.Ticks, TimeSpan.TicksPerMillisecond)));
        nextLookNs = long.MinValue;
    }

    public void Spin(TimeSpan longest, TimeProvider clock)
    {
        if (nextLookNs > busyUntilNs)
            driver.Spin(TimeSpan.FromTicks(Math.Min(longest.Ticks, QuietSocketNs / TimeSpan.NanosecondsPerTick)), clock);
    }

    public void Dispose()
    {
        driver.Dispose();
        own.Dispose();
    }
}
