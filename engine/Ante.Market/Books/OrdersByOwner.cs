namespace Ante.Market.Books;

/// <summary>
/// Each member's live orders in each class, linked in no particular order, so that a mass cancel looks at no others. The list that a
/// member used last is kept even when it is empty, since its next order most likely goes there too.
/// </summary>
internal sealed class OrdersByOwner(Pool<Order> orders, int capacity)
{
    // A member's ladder has a rung for each class in which it has orders, which holds the first of them.
    private readonly (Ladder Classes, int LastUsed)[] members = new (Ladder, int)[MarketLimits.MaxMembers];
    private readonly Ladders<int> lists = new(capacity + MarketLimits.MaxMembers);

    public int FirstIn(int list) => lists[list];

    /// <summary>The list of the member's orders in a class, or with no class the first of its lists. 0 if it has no order there.</summary>
    public int FirstList(Scope scope)
    {
        var owner = scope.Member.Id;
        if (scope.Class?.Id is not { } id)
            return UnlessEmpty(members[owner.Value].Classes.Top);

        var list = lists.Find(members[owner.Value].Classes, id.Value);
        return list != 0 && FirstIn(list) != 0 ? list : 0;
    }

    /// <summary>The same member's next list in the scope, or 0.</summary>
    public int NextList(Scope scope, int list) => scope.Class is null ? UnlessEmpty(lists.Below(list)) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ref Order order, ClassId optionClass)
    {
        var list = members[order.Owner.Value].LastUsed;
        order.OwnersList = list != 0 && lists.KeyOf(list) == optionClass.Value ? list : Use(order.Owner, optionClass);
        ref var first = ref lists[order.OwnersList];
        orders[first].OwnersPrevious = order.Index;
        (order.OwnersNext, first) = (first, order.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(in Order order)
    {
        var (previous, next) = (order.OwnersPrevious, order.OwnersNext);
        orders[previous].OwnersNext = next;
        orders[next].OwnersPrevious = previous;
        Branchless.SetIf(previous == 0, ref lists[order.OwnersList], next);
        if (order.OwnersList != members[order.Owner.Value].LastUsed && (previous | next) == 0)
            lists.Remove(ref members[order.Owner.Value].Classes, order.OwnersList);
    }

    public void PrefetchNeighbours(in Order order)
    {
        Prefetch.Line(ref orders[order.OwnersPrevious].OwnersNext);
        Prefetch.Line(ref orders[order.OwnersNext].OwnersPrevious);
    }

    private int UnlessEmpty(int list) => list != 0 && FirstIn(list) == 0 ? lists.Below(list) : list;

    private int Use(MemberId owner, ClassId optionClass)
    {
        ref var member = ref members[owner.Value];
        if (member.LastUsed != 0 && FirstIn(member.LastUsed) == 0)
            lists.Remove(ref member.Classes, member.LastUsed);
        return member.LastUsed = lists.FindOrAdd(ref member.Classes, optionClass.Value);
    }
}
