using Ante.Market;

namespace Ante.Reports.Following;

/// <summary>
/// Follows what each participant of an <c>ante</c> class has in the book. No event says so: it is what he sent, less what the
/// events took away.
/// </summary>
/// <param name="onSettled">Is told of each series that changed, once its class's counts are up to date for it.</param>
internal sealed class StandingQuotes(Register register, Action<SeriesQuotes> onSettled) : Follower(register)
{
    private readonly Dictionary<KnownSeries, SeriesQuotes> bySeries = [];
    private readonly Dictionary<KnownClass, ClassQuoting> byClass = [];
    private readonly List<SeriesQuotes> changed = [];

    // A mass quote may name a series again. Its events do not say which entry they are of, so each goes to the first that it fits.
    private readonly List<QuoteEntry> repeats = [];
    private bool hasCaughtUp;

    public ClassQuoting this[KnownClass optionClass] => byClass.GetValueOrDefault(optionClass) ?? (byClass[optionClass] = new());

    public SeriesQuotes? Find(KnownSeries series) => bySeries.GetValueOrDefault(series);

    public override void OnSent(in QuoteEntry entry)
    {
        if (entry is not { Refusal: null, Series: { } series } || SeatOf(Register.Sender!, series) is not { } seat)
            return;

        if (Find(series) is { HasChanged: true })
            repeats.Add(entry);
        else
            Change(series)?.Replace(seat, entry);
    }

    public override void Settle()
    {
        foreach (var entry in repeats)
            Apply(entry);
        repeats.Clear();

        foreach (var quotes in changed)
        {
            quotes.Recount();
            onSettled(quotes);
            if (quotes.Series.State == SeriesState.Delisted)
                bySeries.Remove(quotes.Series);
        }

        changed.Clear();
    }

    public override void CatchUp(Processor market)
    {
        hasCaughtUp = true;
        foreach (var (series, seat, quote) in MarketQuotes.Of(market, Register))
        {
            if (Change(series) is not { } quotes)
                continue;

            var mine = quotes[seat];
            (mine[Side.Buy], mine[Side.Sell], mine.IsJoined) = (quote[Side.Buy], quote[Side.Sell], quote.IsJoined);
        }
    }

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        if (Change(Register[message.Series]) is { } quotes && message.State == SeriesState.Closed)
            quotes.PullAll();
    }

    protected override void OnFill(FillDecoder message)
    {
        var (size, left, price) = (message.Size, message.SizeLeft, message.Price);
        if (message.OrderId.IsEmpty
            && QuoteOf(message.Header, message.Series, message.Side, side => side.Size == size + left && side.Price == price) is { } quote)
        {
            quote[message.Side].Size = left;
        }
    }

    protected override void OnClaimed(ClaimedDecoder message)
    {
        var (size, price, side) = (message.Size, message.Price, message.Side);
        bool Fits(StandingSide sent) => sent.IsHisOwn && sent.Size >= size && sent.Price.Reaches(price, side);

        // A claim in a crowd trade has no order's id either, and takes nothing from a quote.
        if (Register.Command is MessageType.Quote or MessageType.MassQuote
            && QuoteOf(message.Header, message.Series, side, Fits) is { } quote)
        {
            quote[side].Size -= size;
            PutJoinersBack(message.Series, side);
        }
    }

    protected override void OnQuoteRevised(QuoteRevisedDecoder message)
    {
        var (price, side) = (message.Price, message.Side);
        bool Fits(StandingSide sent) => sent.IsHisOwn && (price is null || sent.Price.IsBetterThan(price.Value, side));
        if (QuoteOf(message.Header, message.Series, side, Fits) is not { } quote)
            return;

        quote[side] = price is null ? default : quote[side] with { Price = price.Value };
        PutJoinersBack(message.Series, side);
    }

    protected override void OnEmergencyQuoted(EmergencyQuotedDecoder message)
    {
        if (QuoteOf(message.Header, message.Series, message.Side, side => side.Size == 0) is { } quote)
            quote[message.Side] = new StandingSide { Price = message.Price, Size = message.Size, IsEmergency = true };
    }

    protected override void OnQuotePulled(QuotePulledDecoder message)
    {
        // A later entry of his own mass quote may already have ended the join that goes with the specialist.
        if (QuoteOf(message.Header, message.Series, Side.Buy, _ => false) is { } quote
            && (quote.IsJoined || message.Reason != PullReason.Specialist))
        {
            quote.Pull();
        }
    }

    private static KnownSeat? SeatOf(KnownMember member, KnownSeries series) => series.Class.Seats.GetValueOrDefault(member);

    /// <summary>Null for a series that is not followed.</summary>
    private SeriesQuotes? Change(KnownSeries series)
    {
        if (series.Class.Model != MarketModel.Ante || (Register.IsPruned && !hasCaughtUp))
            return null;

        var quotes = Find(series) ?? (bySeries[series] = new SeriesQuotes(series, this[series.Class]));
        if (!quotes.HasChanged)
            changed.Add(quotes);
        quotes.HasChanged = true;
        return quotes;
    }

    private StandingQuote? QuoteOf(EventHeader header, SeriesId id, Side side, Predicate<StandingSide> fits)
    {
        var (member, series) = (Register[header], Register[id]);
        if (SeatOf(member, series) is not { } seat || Change(series) is not { } quotes)
            return null;

        while (member == Register.Sender && !fits(quotes[seat][side])
            && repeats.FindIndex(entry => entry.Series == series) is >= 0 and var next)
        {
            Apply(repeats[next]);
            repeats.RemoveAt(next);
        }

        return quotes[seat];
    }

    private void Apply(in QuoteEntry entry) => bySeries[entry.Series!].Replace(SeatOf(Register.Sender!, entry.Series!)!, entry);

    private void PutJoinersBack(SeriesId id, Side side)
    {
        if (Register[id].Class.Specialist?.Member == Register.Sender)
            bySeries[Register[id]].PutJoinersBack(side);
    }
}
