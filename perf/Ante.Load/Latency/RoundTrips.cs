using Ante.Load.Measuring;
using HdrHistogram;

namespace Ante.Load.Latency;

/// <summary>
/// Something that answers messages, timed the one way for all of them: each goes out when its timetable says, whether or not the last
/// has been answered, and counts from then.
/// </summary>
internal abstract class RoundTrips
{
    private const long LongestAnswerNs = 5 * RunContext.SecondNs;
    private const long LongestSpinNs = 1_000_000;
    private const long TickNs = RunContext.SecondNs / 20;

    // A stall is not made worse by sending all that it left due before reading anything.
    private const int MostPerTurn = 64;

    private LongHistogram? latency;
    private Timetable timetable;
    private long firstNumber;
    private long sent;
    private long answered;

    /// <summary>Other work for the same thread, done on each turn.</summary>
    public Action<long>? Beside { get; set; }

    /// <summary>Called twenty times a second, just after an answer if it can be.</summary>
    public Action? Tick { get; set; }

    /// <summary>How long it waits for the last answers.</summary>
    protected virtual long PatienceNs => LongestAnswerNs;

    /// <summary>Adds to a histogram. One that is never answered counts as taking until the wait for it ended.</summary>
    /// <returns>How many were never answered.</returns>
    public long Measure(double perSecond, double seconds, LongHistogram into, CancellationToken stop)
    {
        (latency, firstNumber, sent, answered) = (into, firstNumber + timetable.Count, 0, 0);
        timetable = new Timetable(RunContext.NowNs + 100_000, perSecond, seconds);
        var (nowNs, nextTickNs, latestNs) = (0L, 0L, timetable.EndNs + PatienceNs);
        while (answered < timetable.Count && (nowNs = RunContext.NowNs) < latestNs)
        {
            Turn(nowNs);
            if (Beside is not null)
                Beside(nowNs);
            else
                SpinUntil(Math.Min(sent < timetable.Count ? timetable.DueNs(sent) : long.MaxValue, nowNs + LongestSpinNs));

            if (nowNs >= nextTickNs + (sent == answered ? 0 : TickNs))
            {
                nextTickNs = nowNs + TickNs;
                stop.ThrowIfCancellationRequested();
                Tick?.Invoke();
            }
        }

        if (answered < timetable.Count)
            into.RecordValueWithCount(nowNs - timetable.EndNs, timetable.Count - answered);
        return timetable.Count - answered;
    }

    /// <summary>Sends what is due, and reads what has come.</summary>
    public void Turn(long nowNs)
    {
        var last = Math.Min(timetable.Count, sent + MostPerTurn);
        while (sent < last && timetable.DueNs(sent) <= nowNs && TrySend(firstNumber + sent))
            sent++;
        Poll();
    }

    /// <summary>Numbers count from 0, and go on from one measurement to the next.</summary>
    protected abstract bool TrySend(long number);

    protected abstract void Poll();

    /// <summary>Returns when there may be something to poll, or at the latest after that long.</summary>
    protected virtual void AwaitAnswer(TimeSpan longest)
    {
    }

    protected void Answered(long number)
    {
        if (number < firstNumber)
            return;

        latency!.RecordValue(RunContext.NowNs - timetable.DueNs(number - firstNumber));
        answered++;
    }

    /// <summary>With no answer to look for it watches only the clock, so that the next message leaves on time.</summary>
    private void SpinUntil(long endNs)
    {
        if (sent > answered)
            AwaitAnswer(TimeSpan.FromTicks((endNs - RunContext.NowNs) / TimeSpan.NanosecondsPerTick));
        while (sent == answered && answered < timetable.Count && RunContext.NowNs < endNs)
            continue;
    }
}
