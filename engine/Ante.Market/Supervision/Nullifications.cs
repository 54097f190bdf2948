namespace Ante.Market.Supervision;

/// <summary>
/// The buyer in a no-bid series asks for his purchase to be nullified. A Floor Official rules, or the exchange that filled it.
/// </summary>
internal sealed class Nullifications(Catalog catalog, Roster roster, NoBidBook book, MarketClock clock, FloorEvents events, PublicFeed feed)
{
    public RejectReason? Request(Member sender, long tradeNumber)
    {
        var index = book.Find(tradeNumber);
        if (index != 0 && book[index].Fault is { } fault)
            return fault;
        if (PurchaseOf(sender, index) is not (not 0 and var part))
            return RejectReason.HadBid;

        if (book.PartAt(part).Status != NullificationStatus.Possible)
            return RejectReason.NoChange;
        if (clock.Now >= book[index].Time.AddNanoseconds(catalog[book[index].Series].Settings.NullifyWithinNs))
            return RejectReason.TooLate;

        for (var next = book[index].FirstPart; next != 0; next = book.PartAt(next).Next)
        {
            if (GoesWith(book[index], next, part))
                Ask(book[index], ref book.PartAt(next));
        }

        if (book[index].IsAway)
            events.NullificationAsked(book[index], sender);
        book.Refile(index);
        return null;
    }

    /// <summary>The trade is struck out, and no more: no order or quote gets its size back.</summary>
    public RejectReason? Rule(Member sender, long tradeNumber, in MemberName buyer, bool nullifies)
    {
        var index = book.Find(tradeNumber);
        if (!sender.IsOfficial && !(index != 0 && book[index].IsAway && book[index].Exchange == sender.Id))
            return RejectReason.NotAllowed;

        var part = PurchaseOf(roster.Find(buyer), index);
        if (book.PartAt(part).Status != NullificationStatus.Requested)
            return RejectReason.NothingPending;

        for (var next = book[index].FirstPart; next != 0; next = book.PartAt(next).Next)
        {
            if (GoesWith(book[index], next, part))
                Decide(book[index], ref book.PartAt(next), sender, nullifies);
        }

        book.Refile(index);
        return null;
    }

    /// <summary>To another exchange, all that it filled is one purchase, whoever got it here.</summary>
    private bool GoesWith(in NoBidTrade trade, int part, int named) =>
        part == named || (trade.IsAway && book.PartAt(part).Side == Side.Buy);

    private void Ask(in NoBidTrade trade, ref NoBidPart purchase)
    {
        purchase.Status = NullificationStatus.Requested;
        events.NullificationChanged(purchase.Member, trade, purchase, official: null);
        foreach (var official in roster.AllOf(MemberKind.Official))
            events.NullificationChanged(official.Id, trade, purchase, official: null);
    }

    private void Decide(in NoBidTrade trade, ref NoBidPart purchase, Member official, bool nullifies)
    {
        purchase.Status = nullifies ? NullificationStatus.Nullified : NullificationStatus.Stands;
        events.NullificationChanged(purchase.Member, trade, purchase, official);
        if (!nullifies)
            return;

        TellSellers(trade, purchase.Size, official);
        feed.TradeNullified(trade, purchase.Size);
    }

    /// <returns>The index of his part, or 0.</returns>
    private int PurchaseOf(Member? buyer, int trade)
    {
        var part = trade == 0 ? 0 : book[trade].FirstPart;
        while (part != 0 && (book.PartAt(part).Side != Side.Buy || book.PartAt(part).Member != buyer?.Id))
            part = book.PartAt(part).Next;
        return part;
    }

    /// <summary>Where a window gave a trade several buyers, one's purchase comes from the sellers in the order of their fills.</summary>
    private void TellSellers(in NoBidTrade trade, int size, Member official)
    {
        for (var next = trade.FirstPart; next != 0 && size > 0; next = book.PartAt(next).Next)
        {
            ref var sale = ref book.PartAt(next);
            var nullified = sale with { Size = Math.Min(size, sale.Size), Status = NullificationStatus.Nullified };
            if (sale.Side != Side.Sell || nullified.Size == 0)
                continue;
            events.NullificationChanged(sale.Member, trade, nullified, official);
            (sale.Size, size) = (sale.Size - nullified.Size, size - nullified.Size);
        }
    }
}
