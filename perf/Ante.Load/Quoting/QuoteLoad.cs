using Ante.Load.Measuring;
using Ante.Load.Workloads;
using Ante.Market;

namespace Ante.Load.Quoting;

/// <summary>
/// The load generator: a floor's participants, a firm and a feed subscriber, all ordinary clients on the caller's thread.
/// </summary>
internal sealed class QuoteLoad
{
    private const int JoinSize = 20;

    // Sending must not starve reading, however far behind its timetable it is.
    private const int MostQuotesPerTurn = 192 * QuoteSource.QuotesPerDatagram;

    private readonly TestVenue venue;
    private readonly QuoteShape shape;
    private readonly QuoteSource source;
    private readonly Streamer[] streamers;
    private readonly Customers customers;
    private readonly Subscriber subscriber;
    private readonly PlannedQuote[] quotes;
    private Timetable timetable;
    private long mostUnanswered;
    private long messagesSent;
    private long quotesUntilOrder;

    public QuoteLoad(TestVenue venue, QuoteShape shape)
    {
        var floor = venue.Floor;
        (this.venue, this.shape, source, quotes) = (venue, shape, new QuoteSource(floor), new PlannedQuote[shape.QuotesPerMessage]);
        Tally = new QuoteTally(floor.Chain.Classes.Count);
        venue.Send(Joins(floor, floor.Traders.TakeLast(shape.Joining)));
        streamers = [.. floor.Traders.Prepend(Floor.Specialist).Take(shape.Streamers)
            .Select(name => new Streamer(this, venue, name, quotes.Length))];
        customers = new Customers(source, venue, floor.Firms[0]);
        subscriber = new Subscriber(this, source, venue, floor.Firms[0]);
    }

    /// <summary>Of the present trial.</summary>
    public QuoteTally Tally { get; private set; }

    /// <summary>The quotes that were due in the trial and have not been sent.</summary>
    public long Unsent => (timetable.Count - messagesSent) * quotes.Length;

    /// <summary>Whether it has as many quotes unanswered as it may, and so is waiting for the server.</summary>
    public bool IsHeldBack => Tally.Unanswered >= mostUnanswered;

    /// <param name="window">If set, it keeps no timetable, and sends whenever fewer quotes than this are unanswered.</param>
    /// <returns>When its messages are due.</returns>
    public Timetable Begin(double quotesPerSecond, double seconds, long window = long.MaxValue)
    {
        (Tally, messagesSent, mostUnanswered) = (new QuoteTally(Tally.SentByClass.Length), 0, window);
        var burst = window == long.MaxValue ? shape.Burst : 1;
        return timetable = new Timetable(RunContext.NowNs, quotesPerSecond / quotes.Length, seconds, burst);
    }

    /// <summary>Hands what is due to the clients, which send it when they are next polled.</summary>
    /// <returns>How many quotes that was.</returns>
    public int SendWhatIsDue(long nowNs)
    {
        var count = 0;
        while (count < MostQuotesPerTurn && messagesSent < timetable.Count && !IsHeldBack)
        {
            var dueNs = mostUnanswered == long.MaxValue ? timetable.DueNs(messagesSent) : nowNs;
            if (dueNs > nowNs || !TrySend(dueNs))
                break;
            (messagesSent, count) = (messagesSent + 1, count + quotes.Length);
        }

        for (quotesUntilOrder -= count; quotesUntilOrder < 0; quotesUntilOrder += QuoteSource.QuotesPerTake)
            customers.BookOne(subscriber.Client.Market);
        return count;
    }

    /// <summary>Polls the sessions that have traffic, and calls back between them. The others are for the venue to keep alive.</summary>
    public int Poll(Action? between = null)
    {
        var work = customers.Client.Poll();
        foreach (var streamer in streamers)
        {
            if (!streamer.AwaitsAnswers)
                continue;

            between?.Invoke();
            work += streamer.Client.Poll();
        }

        between?.Invoke();
        return work + subscriber.Client.Poll();
    }

    /// <summary>Waits for the last answers, up to a time, and for the feed.</summary>
    public void Settle(long untilNs)
    {
        while (Tally.Unanswered > 0 && RunContext.NowNs < untilNs)
            venue.Poll();
        if (Tally.Unanswered == 0)
            subscriber.CatchUp(venue);
    }

    private static IEnumerable<StampedInput> Joins(Floor floor, IEnumerable<MemberName> joiners) =>
        from joiner in joiners.Select(floor.IdOf)
        from series in floor.Open
        select new StampedInput(default, joiner, Join(series.Id));

    private static byte[] Join(SeriesId series) =>
        new JoinEncoder(stackalloc byte[JoinEncoder.EmptyLength]) { Series = series, Size = JoinSize }.Encoded.ToArray();

    private bool TrySend(long dueNs)
    {
        // The underlying moves with each burst, or else once a second.
        source.HasMoved = (dueNs - timetable.StartNs) / (timetable.Burst > 1 ? Timetable.BurstPeriodNs : RunContext.SecondNs) % 2 == 1;
        source.Fill(quotes);
        for (var place = 0; place < Math.Min(quotes.Length, 2) && customers.TryNextTake(out var take); place++)
            quotes[^(place + 1)] = take;
        return streamers[source.Below(streamers.Length)].TrySend(source.Encode(quotes), quotes, dueNs);
    }
}
