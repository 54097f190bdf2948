namespace Ante.Market.Books;

/// <param name="Account">A hash of its name.</param>
internal readonly record struct OrderNote(ulong Account, Day EnteredOn, MemberId Preferred);

/// <summary>What only some models keep of an order. It lies apart from the orders, so that the others' stay as small as they are.</summary>
internal sealed class OrderNotes(MarketLimits limits)
{
    private readonly OrderNote[] notes = GC.AllocateUninitializedArray<OrderNote>(limits.Orders + 1);

    public OrderNote Of(in Order order) => order.Has(OrderMarks.Noted) ? notes[order.Index] : default;

    public void Set(ref Order order, OrderNote note) => (notes[order.Index], order.Marks) = (note, order.Marks | OrderMarks.Noted);

    public void Save(StateWriter state, in Order order)
    {
        state.Write(order.Marks);
        if (order.Has(OrderMarks.Noted))
            state.Write(Of(order).Account).Write(Of(order).EnteredOn).Write(Of(order).Preferred);
    }

    public void Load(StateReader state, ref Order order)
    {
        order.Marks = state.Read<OrderMarks>();
        if (order.Has(OrderMarks.Noted))
            Set(ref order, new OrderNote(state.Read<ulong>(), state.Read<Day>(), state.Read<MemberId>()));
    }
}
