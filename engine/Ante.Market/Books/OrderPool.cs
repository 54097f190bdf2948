namespace Ante.Market.Books;

/// <summary>Every live order, and each member's share of the room for them.</summary>
internal sealed class OrderPool
{
    private readonly MarketLimits limits;
    private readonly Pool<Order> orders;
    private readonly int[] liveOrders = new int[MarketLimits.MaxMembers];
    private int unusedReserve;

    public OrderPool(MarketLimits limits, ulong hashSeed)
    {
        this.limits = limits;
        orders = new Pool<Order>(limits.Orders);
        Index = new OrderIndex(orders, limits.Orders, hashSeed);
        ByOwner = new OrdersByOwner(orders, limits.Orders);
    }

    public OrderIndex Index { get; }

    public OrdersByOwner ByOwner { get; }

    public ref Order this[int index] => ref orders[index];

    public int CountOf(MemberId member) => liveOrders[member.Value];

    /// <summary>Sets a new member's reserved minimum aside, if there is room for it.</summary>
    public bool TryReserve()
    {
        if (orders.Free - unusedReserve < limits.ReservedOrders)
            return false;
        unusedReserve += limits.ReservedOrders;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(MemberId member) =>
        HasSpaceFor(member) && liveOrders[member.Value] < Math.Max(limits.ReservedOrders, limits.Orders / 2);

    /// <summary>Whether one more order would fit without taking another member's reserve, whatever the member's share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasSpaceFor(MemberId member) => liveOrders[member.Value] < limits.ReservedOrders || orders.Free > unusedReserve;

    /// <returns>The order's index, or 0.</returns>
    public int Find(MemberId owner, in OrderId id) => Index.Find(owner, id.Padded);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Order Add(MemberId owner, scoped in OrderId id, ClassId optionClass)
    {
        var taken = orders.Take();
        ref var order = ref orders[taken];
        order.Id = id;
        (order.Index, order.Owner) = (taken, owner);
        Index.Add(ref order);
        ByOwner.Add(ref order, optionClass);
        unusedReserve -= Branchless.OneIf(liveOrders[owner.Value]++ < limits.ReservedOrders);
        return ref order;
    }

    public void Release(in Order order)
    {
        Invariant.Require(order.Place == OrderPlace.InHand, "a finished order is in no book");
        Index.Remove(order);
        ByOwner.Remove(order);
        orders.Return(order.Index);
        unusedReserve += Branchless.OneIf(--liveOrders[order.Owner.Value] < limits.ReservedOrders);
    }
}
