namespace Ante.Market.Linkage;

/// <summary>What was sent of an order to another exchange, which has not answered yet.</summary>
internal struct Link
{
    public long Number;
    public int Order;
    public Price Price;
    public int Size;
    public MemberId Exchange;

    /// <summary>Why what comes back is to be cancelled, if it is.</summary>
    public CancelReason? Cancel;
}

/// <summary>The links that are out, by number. An order that is away holds its link's index as its queue.</summary>
internal sealed class LinkBook(MarketLimits limits, LinkageEvents events)
{
    private readonly Ladders<Link> links = new(limits.FloorRecords);
    private Ladder all;

    /// <summary>How many orders have been sent, which numbers the next.</summary>
    public long Sent { get; set; }

    public bool IsFull => links.Free == 0;

    public ref Link Of(in Order order) => ref links[order.Queue];

    public Link? Find(long number) => number > 0 && links.Find(all, number) is not 0 and var rung ? links[rung] : null;

    public void Add(ref Order order, Link link) =>
        links[order.Queue = links.FindOrAdd(ref all, link.Number)] = link with { Order = order.Index };

    public void Remove(in Order order) => links.Remove(ref all, order.Queue);

    /// <summary>The first reason stands.</summary>
    public void CancelOnReturn(in Order order, CancelReason reason)
    {
        if (Of(order).Cancel is not null)
            return;
        Of(order).Cancel = reason;
        events.CancelPending(order);
    }

    public void Save(StateWriter state, in Order order) =>
        state.Write(Of(order).Number).Write(Of(order).Price).Write(Of(order).Size).Write(Of(order).Exchange)
            .WriteOptional(Of(order).Cancel);

    public void Load(StateReader state, ref Order order)
    {
        if (IsFull)
            throw new SnapshotException("its orders at other exchanges do not fit the pool");
        var link = new Link { Number = state.Read<long>(), Price = state.Read<Price>(), Size = state.Read<int>() };
        (link.Exchange, link.Cancel) = (state.Read<MemberId>(), state.ReadOptional<CancelReason>());
        Add(ref order, link);
    }
}
