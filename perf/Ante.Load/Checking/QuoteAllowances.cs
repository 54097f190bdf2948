using Ante.Market.Events;

using Ante.Market.Trading;

namespace Ante.Load.Checking;

/// <summary>Checks that no quote trades beyond its size, except when the specialist executes.</summary>
internal sealed class QuoteAllowances : MessageHandler
{
    private readonly Dictionary<(MemberId, SeriesId, Side), long> allowed = [];
    private readonly List<((MemberId, SeriesId, Side) Quote, int Size)> stated = [];
    private readonly List<SeriesId> listed = [];

    // The last trade was of a kind in which a member can trade with no quote or beyond it, or that was counted as it was delivered.
    private bool isUnquoted;
    private bool isDirecting;

    /// <summary>Until its answer shows whether it was accepted, both the old size and the new are allowed.</summary>
    public void OnCommand(in Envelope command, bool isDirectedOrder)
    {
        isDirecting = isDirectedOrder;
        stated.Clear();
        if (QuoteDecoder.TryWrap(command.Message, out var quote))
            State(command.Member, quote.Series, quote.BidSize, quote.OfferSize);
        if (JoinDecoder.TryWrap(command.Message, out var join))
            State(command.Member, join.Series, join.Size, join.Size);
        if (JoinClassDecoder.TryWrap(command.Message, out var joinAll))
        {
            // It may leave a series out, so this only ever allows more.
            foreach (var (series, side) in listed.SelectMany(_ => new[] { Side.Buy, Side.Sell }, (series, side) => (series, side)))
                Allow((command.Member, series, side), Math.Max(joinAll.Size, 0));
        }

        if (!MassQuoteDecoder.TryWrap(command.Message, out var massQuote))
            return;
        foreach (var entry in massQuote.Quotes)
            State(command.Member, entry.Series, entry.BidSize, entry.OfferSize);
    }

    protected override void OnAccepted(AcceptedDecoder message) =>
        stated.ForEach(side => allowed[side.Quote] = Math.Min(allowed[side.Quote], side.Size));

    protected override void OnRejected(RejectedDecoder message) => stated.ForEach(side => Allow(side.Quote, -side.Size));

    protected override void OnTrade(TradeDecoder message) =>
        isUnquoted = message.Kind is TradeKind.Execution or TradeKind.Away or TradeKind.AutoEx or TradeKind.Delivery
            || message.Kind.IsOpenOutcry();

    protected override void OnSeriesListed(SeriesListedDecoder message) => listed.Add(message.Series);

    protected override void OnEmergencyQuoted(EmergencyQuotedDecoder message)
    {
        var quote = (message.Header.Member, message.Series, message.Side);
        Allow(quote, message.Size);
        stated.RemoveAll(side => side.Quote == quote);
    }

    protected override void OnFill(FillDecoder message)
    {
        if (message.OrderId.IsEmpty && !isUnquoted)
            Allow((message.Header.Member, message.Series, message.Side), -message.Size);
    }

    /// <summary>A directed order takes nothing from a quote.</summary>
    protected override void OnDelivered(DeliveredDecoder message) =>
        Allow((message.Header.Member, message.Series, message.Side.Opposite()), isDirecting ? 0 : -message.Size);

    protected override void OnClaimed(ClaimedDecoder message)
    {
        if (message.OrderId.IsEmpty && message.ClosesAt > message.Header.Time)
            Allow((message.Header.Member, message.Series, message.Side), -message.Size);
    }

    private void State(MemberId member, SeriesId series, int bidSize, int offerSize)
    {
        foreach (var (side, size) in new[] { (Side.Buy, Math.Max(bidSize, 0)), (Side.Sell, Math.Max(offerSize, 0)) })
        {
            stated.Add(((member, series, side), size));
            Allow((member, series, side), size);
        }
    }

    private void Allow((MemberId, SeriesId, Side) quote, long size)
    {
        if ((allowed[quote] = allowed.GetValueOrDefault(quote) + size) < 0)
            throw new BrokenPromiseException("a quote traded beyond its size");
    }
}
