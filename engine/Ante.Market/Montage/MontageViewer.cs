namespace Ante.Market.Montage;

/// <summary>
/// Shows any member the montage: makers' round lots by name, and under SIZE firms' round lots and the odd lots that add up.
/// </summary>
internal sealed class MontageViewer(Roster roster, OrderPool orders, CentralBook central, RoundLots roundLots, MemberEvents events)
{
    private static readonly MemberName Unattributed = new("SIZE");

    public RejectReason? Show(Member viewer, Series series)
    {
        foreach (var side in Sides.Both)
        {
            if (roundLots.Inside(series, side, out var isOfOddLots) is var inside && isOfOddLots)
                events.QuoteInBook(viewer, series, side, inside.ToLevel(side), Unattributed);
            for (var party = new Party(0); party.Slot < series[side].Quotes.Width; party = new Party((byte)(party.Slot + 1)))
            {
                if (series[side].Quotes[party] is { Rank: > 0 } quote)
                    Show(viewer, series, side, new Level(side.PriceAt(quote.Rank), quote.Size), series.Class.MemberAt(party));
            }

            ShowOrders(viewer, series, side);
        }

        return null;
    }

    private void ShowOrders(Member viewer, Series series, Side side)
    {
        var room = BookViewer.MaxOrdersShown;
        for (var queue = series[side].Orders.Top; queue != 0 && room > 0; queue = central.After(queue))
        {
            for (var index = central[queue].First; index != 0 && room > 0; index = orders[index].Next, room--)
                Show(viewer, series, side, new Level(orders[index].Limit, orders[index].Size), roster[orders[index].Owner]);
        }
    }

    private void Show(Member viewer, Series series, Side side, Level level, Member owner)
    {
        if (RoundLots.RoundPartOf(level.Size) is > 0 and var size)
            events.QuoteInBook(viewer, series, side, new Level(level.Price, size), owner.IsFirm ? Unattributed : owner.Name);
    }
}
