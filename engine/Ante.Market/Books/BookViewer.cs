namespace Ante.Market.Books;

/// <summary>
/// Shows those on the floor a series' two books, the linked exchanges' quotes and the indication. Stops stay out of sight, and so do
/// at-the-close orders until the cutoff.
/// </summary>
internal sealed class BookViewer(
    Roster roster,
    OrderPool orders,
    CentralBook central,
    AwayMarket away,
    MontageViewer montage,
    Edition edition,
    MarketClock clock,
    MemberEvents events,
    LinkageEvents linkageEvents,
    FloorEvents floorEvents)
{
    /// <summary>The most orders shown for each side of the Central Book, for the Display Book, and of those held for the close.</summary>
    public const int MaxOrdersShown = 500;

    public RejectReason? Show(Member viewer, Series series)
    {
        if (series.IsMontage && !viewer.IsOperator)
            return montage.Show(viewer, series);

        var isOnTheFloor = viewer.IsOperator || viewer.IsOfficial || viewer.Kind == MemberKind.Broker;
        if (!isOnTheFloor && series.Class.SeatOf(viewer) is not { IsAssigned: true })
            return RejectReason.NotAllowed;

        foreach (var side in Sides.Both)
        {
            ShowQuotes(viewer, series, series[side]);
            ShowAwayQuotes(viewer, series, side);
            var room = MaxOrdersShown;
            for (var queue = series[side].Orders.Top; queue != 0 && room > 0; queue = central.After(queue))
                room = ShowOrders(viewer, series, central[queue], room, namesOwners: viewer.IsOperator);
        }

        // The specialist must name an order to handle it.
        ShowOrders(viewer, series, series.DisplayBook, MaxOrdersShown, namesOwners: viewer.IsOperator || series.Class.IsSpecialist(viewer));
        if (edition.ShowsClosingOrders && clock.IsPastCutoff(series))
            ShowOrders(viewer, series, series.AtTheClose, MaxOrdersShown, namesOwners: viewer.IsOperator);
        if (series.Indication.IsShown)
            floorEvents.Indication(viewer.Id, series);
        return null;
    }

    private void ShowAwayQuotes(Member viewer, Series series, Side side)
    {
        foreach (var exchange in roster.AllOf(MemberKind.Exchange))
        {
            if (away.QuoteOf(exchange, series, side) is { IsAbsent: false } quote)
                linkageEvents.AwayEntry(viewer.Id, exchange, series, side, quote);
        }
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

    private int ShowOrders(Member viewer, Series series, in OrderList list, int room, bool namesOwners)
    {
        for (var index = list.First; index != 0 && room > 0; index = orders[index].Next, room--)
        {
            var isHisOwn = orders[index].Owner == viewer.Id;
            events.OrderInBook(
                viewer, orders[index], namesOwners || isHisOwn, !series.Settings.HidesOrigins || isHisOwn || viewer.IsOperator);
        }

        return room;
    }
}
