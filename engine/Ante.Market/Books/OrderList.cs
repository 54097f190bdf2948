namespace Ante.Market.Books;

/// <summary>Orders in time order, linked by their indexes in the pool, and their total size.</summary>
internal struct OrderList
{
    public int First;
    public int Last;
    public long Size;

    public readonly bool IsEmpty => First == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(OrderPool orders, ref Order order)
    {
        var (index, last) = (order.Index, Last);
        order.Previous = last;
        order.Next = 0;
        orders[last].Next = index;
        Branchless.SetIf(last == 0, ref First, index);
        Last = index;
        Size += order.Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(OrderPool orders, in Order order)
    {
        var (previous, next) = (order.Previous, order.Next);
        orders[previous].Next = next;
        orders[next].Previous = previous;
        Branchless.SetIf(previous == 0, ref First, next);
        Branchless.SetIf(next == 0, ref Last, previous);
        Size -= order.Size;
    }
}
