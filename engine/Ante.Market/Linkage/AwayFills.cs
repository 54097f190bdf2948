namespace Ante.Market.Linkage;

/// <summary>An exchange's answer to what was sent to it. A refusal has no price and no size.</summary>
/// <param name="NoBidTrade">Its own number for a purchase that it may nullify.</param>
internal readonly record struct AwayFill(Price? Price, int Size, long? NoBidTrade = null)
{
    public RejectReason? Check(Side side, Price limit, int sizeSent)
    {
        if (Size < 0 || Size > sizeSent || (Size == 0) != (Price is null) || Price?.IsBetterThan(limit, side) == true)
            return RejectReason.BadFill;
        if (Price?.Value <= 0 || Price > Codecs.Price.Max)
            return RejectReason.BadPrice;
        return NoBidTrade is { } number && (number <= 0 || side != Side.Buy) ? RejectReason.NoPurchase : null;
    }
}

/// <summary>
/// A fill at another exchange prints, so that it clears as any trade does. But it elects no stop, and is no volume here.
/// </summary>
internal sealed class AwayFills(OrderBooks books, NoBidTrades noBid, Tape tape, PublicFeed feed)
{
    /// <summary>Fills the exchange's side. Those who get the other must be given it next.</summary>
    public Print Print(Series series, MemberId exchange, Side side, AwayFill fill)
    {
        var print = feed.Trade(series, fill.Price.GetValueOrDefault(), fill.Size, TradeKind.Away, side);
        tape.Fill(exchange, default, side.Opposite(), fill.Size, sizeLeft: 0, print);
        if (fill.NoBidTrade is { } number)
            noBid.NoteAwayPurchase(print, fill.Size, exchange, number);
        return print;
    }

    public void GiveOrder(Series series, ref Order order, int size, in Print print)
    {
        var (owner, id) = (order.Owner, order.Id);
        books.Fill(series, ref order, size, print);
        noBid.NoteAwayBuyer(print, owner, id, size);
    }

    /// <summary>It takes nothing from his quote.</summary>
    public void GiveSpecialist(Series series, Side side, int size, in Print print)
    {
        var specialist = series.Class.MemberAt(Party.Specialist).Id;
        tape.Fill(specialist, default, side, size, series[side].Quotes[Party.Specialist].Size, print);
        noBid.NoteAwayBuyer(print, specialist, default, size);
    }
}
