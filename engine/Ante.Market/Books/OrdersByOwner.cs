namespace Ante.Market.Books;

/// <summary>Each member's live orders in each class, linked in no particular order, so that a mass cancel looks at no others.</summary>
internal sealed class OrdersByOwner(Pool<Order> orders, int capacity)
{
    // A member's ladder has a rung for each class in which it has orders, which holds the first of them.
    private readonly Ladder[] classesByMember = new Ladder[MarketLimits.MaxMembers];
    private readonly Ladders<int> lists = new(capacity);

    public int FirstIn(int list) => lists[list];

    /// <summary>The list of the member's orders in a class, or with no class the first of its lists. 0 if there is none.</summary>
    public int ListOf(MemberId owner, ClassId? optionClass) =>
        optionClass is { } id ? lists.Find(classesByMember[owner.Value], id.Value) : classesByMember[owner.Value].Top;

    /// <summary>The same member's next list, or 0.</summary>
    public int After(int list) => lists.Below(list);

    public void Add(ref Order order, ClassId optionClass)
    {
        order.OwnersList = lists.FindOrAdd(ref classesByMember[order.Owner.Value], optionClass.Value);
        ref var first = ref lists[order.OwnersList];
        if (first != 0)
            orders[first].OwnersPrevious = order.Index;
        (order.OwnersNext, first) = (first, order.Index);
    }

    public void Remove(in Order order)
    {
        (order.OwnersPrevious == 0 ? ref lists[order.OwnersList] : ref orders[order.OwnersPrevious].OwnersNext) = order.OwnersNext;
        if (order.OwnersNext != 0)
            orders[order.OwnersNext].OwnersPrevious = order.OwnersPrevious;
        else if (order.OwnersPrevious == 0)
            lists.Remove(ref classesByMember[order.Owner.Value], order.OwnersList);
    }
}
