namespace Ante.Link;

/// <summary>
/// Quotes one exchange's ABBOs at the other, for the symbols that both list. Only the latest of each series is sent, so it cannot fall
/// behind by more than a round of them. While the first is lost, it quotes nothing.
/// </summary>
internal sealed class QuoteMirror(LinkEnd from, LinkEnd to)
{
    private const int MostUnanswered = 8;

    private static readonly TimeSpan PauseAfterRefusal = TimeSpan.FromMilliseconds(100);

    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private readonly Queue<SeriesId> changed = [];
    private readonly HashSet<SeriesId> isChanged = [];
    private readonly HashSet<long> unanswered = [];
    private Timestamp pausedUntil;

    public void Refresh(SeriesId series)
    {
        if (isChanged.Add(series))
            changed.Enqueue(series);
    }

    public void RefreshAll()
    {
        unanswered.Clear();
        foreach (var series in to.Client.Market.Series)
            Refresh(series.Id);
    }

    /// <summary>A mass quote that is over the rate limit withdraws its series.</summary>
    public void NoteAnswer(long command, RejectReason? refusal)
    {
        if (!unanswered.Remove(command) || refusal is null)
            return;
        pausedUntil = to.Now + PauseAfterRefusal;
        RefreshAll();
    }

    public int SendChanges()
    {
        if (changed.Count == 0 || unanswered.Count == MostUnanswered || to.Now < pausedUntil)
            return 0;

        var quotes = new MassQuoteEncoder(buffer);
        for (var room = Schema.MaxMassQuoteEntries; room > 0 && changed.TryDequeue(out var id); room--)
        {
            isChanged.Remove(id);
            var series = to.Client.Market[id];
            var source = from.IsUp ? from.Client.Market.Find(series.Symbol) : null;
            var quote = quotes.AddToQuotes();
            quote.Series = id;
            (quote.BidPrice, quote.BidSize) = SideOf(series, source?.Bid, Side.Buy);
            (quote.OfferPrice, quote.OfferSize) = SideOf(series, source?.Offer, Side.Sell);
        }

        if (to.Client.TrySend(quotes.Encoded))
            unanswered.Add(to.Client.LastCommandNumber);
        else
            RefreshAll();
        return 1;
    }

    /// <summary>Never better than it is, where the two have other ticks.</summary>
    private (Price?, int) SideOf(SeriesView series, Level? level, Side side) =>
        level is { IsEmpty: false } best && to.OnTicks(series, best.Price, side) is { } price
            ? (price, (int)Math.Min(best.Size, Schema.MaxSize))
            : (null, 0);
}
