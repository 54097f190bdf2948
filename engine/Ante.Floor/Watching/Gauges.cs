using System.Diagnostics;

namespace Ante.Floor.Watching;

/// <summary>One second of the exchange. The rates are for a second, and the round trips in microseconds.</summary>
/// <param name="Busy">The percentage of the time that the processor worked.</param>
internal sealed record Reading(long Time, long Commands, long Quotes, long Abbos, long Trades, long? Ping, long? SlowestPing, double Busy);

/// <summary>The exchange's rates and its round trip, as a client sees them.</summary>
internal sealed class Gauges : MessageHandler
{
    private readonly Every pinging = new(TimeSpan.FromMilliseconds(200));
    private readonly Every reading = new(TimeSpan.FromSeconds(1));
    private readonly Latest<Reading> readings = new(180);
    private readonly List<long> pingsUs = [];
    private (long Commands, long Quotes, long Abbos, long Trades) counts;
    private (Timestamp Time, long BusyNs)? statistics;
    private double busy;
    private long? readAt;

    /// <summary>A copy, the oldest first.</summary>
    public List<Reading> All => [.. readings.NewestFirst.Reverse()];

    public void Read(AnteClient audit, Timestamp now)
    {
        if (pinging.IsDue() && audit.TryPing(Stopwatch.GetTimestamp()))
            audit.Poll();
        if (!reading.IsDue())
            return;

        audit.TryRequestStatistics();
        if (readAt is { } since)
            readings.Add(since, ReadingAt(now, Stopwatch.GetElapsedTime(since).TotalSeconds));
        (readAt, counts) = (Stopwatch.GetTimestamp(), default);
        pingsUs.Clear();
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        counts.Commands += Schema.TypeOf(message).IsAnswer() ? 1 : 0;
        base.Handle(message);
    }

    /// <summary>The snapshot that follows is not traffic.</summary>
    protected override void OnLoggedOn(LoggedOnDecoder message) => (readAt, statistics) = (null, null);

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message) => counts.Quotes += message.Accepted;

    protected override void OnAbbos(AbbosDecoder message) => counts.Abbos += message.Changes.Count;

    protected override void OnTrade(TradeDecoder message) => counts.Trades++;

    protected override void OnPong(PongDecoder message) => pingsUs.Add((long)Stopwatch.GetElapsedTime(message.Token).TotalMicroseconds);

    protected override void OnStatistics(StatisticsDecoder message)
    {
        if (statistics is var (time, busyNs) && message.Time > time)
            busy = Math.Round(100.0 * (message.ProcessorBusyNs - busyNs) / (message.Time.Value - time.Value), 2);
        statistics = (message.Time, message.ProcessorBusyNs);
    }

    private Reading ReadingAt(Timestamp now, double seconds)
    {
        long Rate(long count) => (long)Math.Round(count / seconds);
        pingsUs.Sort();
        var (median, slowest) = pingsUs.Count == 0 ? default((long?, long?)) : (pingsUs[pingsUs.Count / 2], pingsUs[^1]);
        return new Reading(
            now.Milliseconds, Rate(counts.Commands), Rate(counts.Quotes), Rate(counts.Abbos), Rate(counts.Trades), median, slowest, busy);
    }
}
