namespace Ante.Market.Books;

/// <summary>Shows a member its own live orders, wherever they wait.</summary>
internal sealed class OrderViewer(OrderPool orders, LongestWaiting longestWaiting, StandingEvents events)
{
    /// <summary>Showing only some of more would mean sorting them all, which a member must not be able to ask for at will.</summary>
    public const int MaxOrders = 1000;

    public RejectReason? Show(Member viewer)
    {
        if (orders.CountOf(viewer.Id) > MaxOrders)
            return RejectReason.TooManyToList;

        foreach (var index in longestWaiting.In(new Scope(viewer)))
            events.Order(viewer, orders[index], showsOrigin: true);
        return null;
    }
}
