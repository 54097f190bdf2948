namespace Ante.Market.Books;

/// <summary>Shows a participant, or the operator, a series' Central Book and Display Book. Stops stay out of sight.</summary>
internal sealed class BookViewer(OrderPool orders, CentralBook central, MemberEvents events)
{
    /// <summary>The most orders shown for each side of the Central Book, and for the Display Book.</summary>
    public const int MaxOrdersShown = 500;

    public RejectReason? Show(Member viewer, Series series)
    {
        if (!viewer.IsOperator && series.Class.PartyOf(viewer) is null)
            return RejectReason.NotAllowed;

        foreach (var side in Sides.Both)
        {
            ShowQuotes(viewer, series, series[side]);
            var room = MaxOrdersShown;
            for (var queue = series[side].Orders.Top; queue != 0 && room > 0; queue = central.After(queue))
                room = ShowOrders(viewer, central[queue], room, namesOwners: viewer.IsOperator);
        }

        // The specialist must name an order to handle it.
        ShowOrders(viewer, series.DisplayBook, MaxOrdersShown, namesOwners: viewer.IsOperator || series.Class.IsSpecialist(viewer));
        return null;
    }

    private void ShowQuotes(Member viewer, Series series, in BookSide side)
    {
        for (byte slot = 0; slot < side.Quotes.Width; slot++)
        {
            if (side.Quotes[new Party(slot)] is not { Rank: > 0 } quote)
                continue;
            var owner = series.Class.MemberAt(new Party(slot));
            var name = viewer.IsOperator || owner == viewer ? owner.Name : default;
            events.QuoteInBook(viewer, series, side.Side, new Level(side.Side.PriceAt(quote.Rank), quote.Size), name);
        }
    }

    private int ShowOrders(Member viewer, in OrderList list, int room, bool namesOwners)
    {
        for (var index = list.First; index != 0 && room > 0; index = orders[index].Next, room--)
            events.OrderInBook(viewer, orders[index], namesOwners || orders[index].Owner == viewer.Id);
        return room;
    }
}
