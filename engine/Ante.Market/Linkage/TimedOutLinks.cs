namespace Ante.Market.Linkage;

/// <summary>What was sent to an exchange that did not answer in time. Its order may be long gone, so it is kept by name.</summary>
internal readonly record struct TimedOutLink(
    long Number, MemberId Exchange, MemberId Owner, OrderId OrderId, SeriesId Series, Side Side, Price Price, int Size);

/// <summary>The day's links that timed out. A time-out cannot be refused for want of room, so the oldest is forgotten instead.</summary>
internal sealed class TimedOutLinks(MarketLimits limits, Edition edition)
{
    private readonly Ladders<TimedOutLink> links = new(limits.FloorRecords);

    // The oldest is on top.
    private Ladder all;

    public TimedOutLink? Find(long number) => number > 0 && links.Find(all, KeyOf(number)) is not 0 and var rung ? links[rung] : null;

    public void Add(in Link link, ref Order order)
    {
        if (!edition.KeepsTimedOutLinks)
            return;
        if (links.Free == 0)
            links.Remove(ref all, all.Top);

        if (!order.Has(OrderMarks.TimedOut))
            ForgetNamesakes(order);
        order.Marks |= OrderMarks.TimedOut;
        Add(new TimedOutLink(link.Number, link.Exchange, order.Owner, order.Id, order.Series, order.Side, link.Price, link.Size));
    }

    public void Remove(long number) => links.Remove(ref all, links.Find(all, KeyOf(number)));

    public void StartDay()
    {
        while (!all.IsEmpty)
            links.Remove(ref all, all.Top);
    }

    public void Save(StateWriter state)
    {
        for (var rung = all.Top; rung != 0 && links[rung] is var link; rung = links.Below(rung))
        {
            state.Write(true).Write(link.Number).Write(link.Exchange).Write(link.Owner).Write(link.OrderId);
            state.Write(link.Series).Write(link.Side).Write(link.Price).Write(link.Size);
        }

        state.Write(false);
    }

    public void Load(StateReader state)
    {
        while (state.Read<bool>())
        {
            if (links.Free == 0)
                throw new SnapshotException("its links that timed out do not fit the pool");
            Add(new TimedOutLink(
                state.Read<long>(), state.Read<MemberId>(), state.Read<MemberId>(), state.Read<OrderId>(),
                state.Read<SeriesId>(), state.Read<Side>(), state.Read<Price>(), state.Read<int>()));
        }
    }

    private static long KeyOf(long number) => long.MaxValue - number;

    /// <summary>An earlier order's late fill must not go to this one, which only has the same id.</summary>
    private void ForgetNamesakes(in Order order)
    {
        for (var rung = all.Top; rung != 0; rung = links.Below(rung))
        {
            if (links[rung].Owner == order.Owner && links[rung].OrderId == order.Id)
                links[rung] = links[rung] with { OrderId = default };
        }
    }

    private void Add(in TimedOutLink link) => links[links.FindOrAdd(ref all, KeyOf(link.Number))] = link;
}
