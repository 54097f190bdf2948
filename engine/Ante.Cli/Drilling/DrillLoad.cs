using Ante.Client;
using Ante.Load.Measuring;
using Ante.Load.Workloads;
using HdrHistogram;

namespace Ante.Cli.Drilling;

/// <summary>The capacity test's traffic, by a timetable that no failover pauses. Its clients are on the caller's thread.</summary>
internal sealed class DrillLoad : IDisposable
{
    private const int MessagesPerTurn = 64;

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly PlannedQuote[] quotes = new PlannedQuote[QuoteSource.QuotesPerDatagram];
    private readonly QuoteSource source;
    private readonly DrillMember[] streamers;
    private readonly CancellationToken stop;
    private Timetable? timetable;
    private long sent;
    private long quotesUntilOrder;
    private (long FromNs, long ToNs) measured;
    private long measuredQuotes;
    private long lastMeasuredAnswerNs;

    public DrillLoad(Load.Floor floor, Func<MemberName, ClientOptions> optionsFor, CancellationToken stop)
    {
        (source, this.stop) = (new QuoteSource(floor), stop);
        streamers = [.. floor.Traders.Prepend(Load.Floor.Specialist).Select(name => new DrillMember(optionsFor(name), NoteAnswer))];
        Firm = new DrillFirm(optionsFor(floor.Firms[0]), NoteAnswer, source);
        Members = [.. streamers, Firm];
    }

    public DrillMember[] Members { get; }

    public DrillFirm Firm { get; }

    public LongHistogram Latency { get; } = Percentiles.NewHistogram();

    /// <summary>Quotes that were due while it measured and were accepted, over the time until the last of them was answered.</summary>
    public long QuotesPerSecond =>
        (long)(measuredQuotes * (double)RunContext.SecondNs / (Math.Max(lastMeasuredAnswerNs, measured.ToNs) - measured.FromNs));

    public void Begin(int quotesPerSecond)
    {
        Until(() => Members.All(member => member.Client.IsReady));
        timetable = new Timetable(RunContext.NowNs, (double)quotesPerSecond / quotes.Length, Seconds: 0);
    }

    public void Measure(double seconds)
    {
        measured = (RunContext.NowNs, RunContext.NowNs + (long)(seconds * RunContext.SecondNs));
        Until(() => timetable!.Value.DueNs(sent) >= measured.ToNs);
        UntilAnswered(later: 0);
    }

    public void For(TimeSpan time)
    {
        var started = System.Diagnostics.Stopwatch.StartNew();
        Until(() => started.Elapsed >= time);
    }

    /// <summary>Until each member has an answer to its last command, or to one that many after it.</summary>
    public void UntilAnswered(int later)
    {
        var awaited = Array.ConvertAll(Members, member => (member.Ledger, Number: member.Client.LastCommandNumber + later));
        Until(() => Array.TrueForAll(awaited, each => each.Ledger.LastAnswered >= each.Number));
    }

    /// <summary>Trades on while something slow is done on another thread.</summary>
    public void While(Action slow)
    {
        var task = Task.Factory.StartNew(slow, TaskCreationOptions.LongRunning);
        try
        {
            Until(() => task.IsCompleted);
        }
        finally
        {
            Task.WaitAny(task);
        }

        task.GetAwaiter().GetResult();
    }

    /// <summary>Sends nothing more, and waits for the answers.</summary>
    public void End()
    {
        timetable = null;
        Until(() => Members.All(member => member.IsSettled));
        Array.ForEach(Members, member => member.Client.LogOut());
    }

    /// <exception cref="ConnectionException">A member's session has ended.</exception>
    public void Until(Func<bool> isDone)
    {
        for (var waited = System.Diagnostics.Stopwatch.StartNew(); !isDone();)
        {
            stop.ThrowIfCancellationRequested();
            if (waited.Elapsed > Patience)
                throw new TimeoutException("the cluster did not answer within three minutes");

            var work = SendWhatIsDue();
            foreach (var member in Members)
            {
                work += member.Client.Poll();
                if (member.Client.WhyEnded is { } why)
                    throw new ConnectionException($"the session of {member.Client.Member} ended: {why}");
            }

            if (work == 0)
                Firm.Client.WaitForData(Moment);
        }
    }

    public void Dispose() => Array.ForEach(Members, member => member.Client.Dispose());

    private int SendWhatIsDue()
    {
        var (count, nowNs) = (0, RunContext.NowNs);
        for (; count < MessagesPerTurn && timetable?.DueNs(sent) is { } dueNs && dueNs <= nowNs; count++, sent++)
        {
            source.HasMoved = dueNs / RunContext.SecondNs % 2 == 1;
            source.Fill(quotes);
            for (var place = 1; place <= 2 && Firm.Takes.TryDequeue(out var take); place++)
                quotes[^place] = take;
            if (!streamers[sent % streamers.Length].TrySend(source.Encode(quotes), dueNs))
                break;
            for (quotesUntilOrder -= quotes.Length; quotesUntilOrder < 0; quotesUntilOrder += QuoteSource.QuotesPerTake)
                Firm.BookOne(dueNs);
        }

        return count;
    }

    private void NoteAnswer(long dueNs, int accepted)
    {
        if (dueNs < measured.FromNs || dueNs >= measured.ToNs)
            return;

        Latency.RecordValue((lastMeasuredAnswerNs = RunContext.NowNs) - dueNs);
        measuredQuotes += accepted;
    }
}
