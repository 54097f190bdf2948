namespace Ante.Aeron;

/// <summary>Sends each stream from our own socket, or through a media driver if it has a channel.</summary>
internal sealed class BothSenders(ISender own, ISender driver) : ISender
{
    public SenderCounters Counters => own.Counters;

    public bool IsDrained => own.IsDrained && driver.IsDrained;

    public IPublication? Open(in Destination destination, long nowNs) =>
        (destination.Channel is null ? own : driver).Open(destination, nowNs);

    public int DoWork(long nowNs) => driver.DoWork(nowNs) + own.DoWork(nowNs);

    public void Dispose()
    {
        driver.Dispose();
        own.Dispose();
    }
}
