namespace Ante.Market.Books;

/// <summary>Orders in time order, linked by their indexes in the pool, and their total size.</summary>
internal struct OrderList
{
    public int First;
    public int Last;
    public long Size;

    public readonly bool IsEmpty => First == 0;

    public void Append(OrderPool orders, ref Order order)
    {
        (order.Previous, order.Next) = (Last, 0);
        (IsEmpty ? ref First : ref orders[Last].Next) = order.Index;
        Last = order.Index;
        Size += order.Size;
    }

    public void Remove(OrderPool orders, in Order order)
    {
        (order.Previous == 0 ? ref First : ref orders[order.Previous].Next) = order.Next;
        (order.Next == 0 ? ref Last : ref orders[order.Next].Previous) = order.Previous;
        Size -= order.Size;
    }
}
