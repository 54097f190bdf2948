namespace Ante.Market.Supervision;

/// <summary>
/// Watches purchases for the three conditions of a no-bid nullification: no bid just before, none in a strike nearer the money either,
/// and none after. They can be seen only as it trades, so it keeps who bought and sold, and tells the buyer.
/// </summary>
internal sealed class NoBidTrades(Catalog catalog, NoBidBook book, Edition edition, MarketClock clock, FloorEvents events)
{
    private long firstUnsettled;

    /// <summary>The number of the last such trade of the present command or timer, or 0.</summary>
    public long Latest { get; private set; }

    /// <summary>The rule is for electronic trades. The buyer's own quote has been pulled by now, so the published bid counts too.</summary>
    public void NotePurchase(Series series, in Print print, long size, TradeKind kind)
    {
        var hadBid = series.Board.Published.Bid.Rank != 0 || series.Bids.BestRank != 0;
        if (hadBid || kind.IsOpenOutcry() || !edition.HasFloor)
            return;

        var trade = new NoBidTrade { Number = print.Number, Time = clock.Now, Size = size, Series = series.Id, Price = print.Price };
        trade.Fault = HasNoBidNearerTheMoney(series.Id) ? null : RejectReason.NoOtherStrike;
        if (book.TryAdd(trade) && trade.Fault is null)
            (firstUnsettled, Latest) = (Latest == 0 ? trade.Number : firstUnsettled, trade.Number);
    }

    public void NoteFill(MemberId member, in OrderId orderId, Side side, int size) =>
        book.AddPart(Latest, new NoBidPart { Member = member, OrderId = orderId, Side = side, Size = size });

    /// <summary>The exchange that filled it has looked at the three conditions in its own market.</summary>
    public void NoteAwayPurchase(in Print print, int size, MemberId exchange, long numberAway)
    {
        var trade = new NoBidTrade { Number = print.Number, Time = clock.Now, Size = size, Series = print.Series, Price = print.Price };
        if (book.TryAdd(trade with { NumberAway = numberAway, Exchange = exchange }))
            book.AddPart(print.Number, new NoBidPart { Member = exchange, Side = Side.Sell, Size = size });
    }

    /// <summary>For whoever gets a part of any fill at another exchange.</summary>
    public void NoteAwayBuyer(in Print print, MemberId buyer, in OrderId orderId, int size)
    {
        var part = new NoBidPart { Member = buyer, OrderId = orderId, Side = Side.Buy, Size = size };
        if (book.AddPart(print.Number, part) is not 0 and var index)
            events.NullificationChanged(buyer, book[index], part, official: null);
    }

    /// <summary>For a take, before it goes into the window's pool.</summary>
    /// <returns>The window's latest no-bid trade.</returns>
    public long NoteWindow(in Print print, in TakeWindow window)
    {
        if (print.Number != Latest || book.Find(Latest) is not (not 0 and var index))
            return window.LastNoBidTrade;
        (book[index].PoolBefore, book[index].EarlierInWindow) = (window.Pool, window.LastNoBidTrade);
        return Latest;
    }

    /// <summary>A window's shares, laid end to end, are matched with its trades in order.</summary>
    public void NoteBuyer(in TakeWindow window, MemberId buyer, long sharesBefore, long share)
    {
        for (var index = book.Find(window.LastNoBidTrade); index != 0 && book[index] is var trade; index = book.Find(trade.EarlierInWindow))
        {
            var size = Math.Min(trade.PoolBefore + trade.Size, sharesBefore + share) - Math.Max(trade.PoolBefore, sharesBefore);
            var part = new NoBidPart { Member = buyer, Side = Side.Buy, Size = (int)size };
            if (size > 0 && trade.Fault is null && book.AddPart(trade.Number, part) != 0)
                events.NullificationChanged(buyer, trade, part, official: null);
        }
    }

    public void NoteBidsThatFollow()
    {
        for (var index = book.From(firstUnsettled); index != 0; index = book.After(index))
        {
            ref var trade = ref book[index];
            if (trade.Number < firstUnsettled || trade.Fault is not null)
                continue;
            if (catalog[trade.Series].Board.Published.Bid.Rank != 0)
            {
                trade.Fault = RejectReason.BidFollowed;
                book.DropParts(ref trade);
            }
            else if (trade.FirstPart != 0 && book.PartAt(trade.FirstPart) is { Side: Side.Buy } buyers)
            {
                events.NullificationChanged(buyers.Member, trade, buyers, official: null);
            }
        }

        Latest = 0;
    }

    private bool HasNoBidNearerTheMoney(SeriesId series)
    {
        for (var sibling = catalog.Strikes.After(series); sibling != series; sibling = catalog.Strikes.After(sibling))
        {
            if (catalog.Strikes.IsNearerTheMoney(sibling, series) && catalog.BoardOf(sibling).Published is ({ Rank: 0 }, { Rank: not 0 }))
                return true;
        }

        return false;
    }
}
