namespace Ante.Load.Demo;

/// <summary>Sends customers' orders: small ones at the market, a few large ones, and limits that rest until someone takes them.</summary>
internal sealed class Firm(int seed, Floor floor, Scene scene) : SimulatedMember(seed)
{
    private const int MostResting = 12;

    private readonly Pace ordering = new(perSecond: 12);
    private readonly Queue<OrderId> resting = new(MostResting + 1);

    /// <summary>Gives the closing rotation something to pair off: a small order in each featured series.</summary>
    public void OrderAtTheClose(Side side)
    {
        foreach (var series in scene.Featured)
            Client.TryOrder(NextOrderId(), side, series.Id, Random.Next(5, 15), null, TimeInForce.Close);
    }

    protected override void Act(TimeSpan now)
    {
        if (!ordering.IsDue(now))
            return;

        var side = Random.Next(2) == 0 ? Side.Buy : Side.Sell;
        var kind = Random.Next(10);
        if (kind < 3)
        {
            Rest(Pick(scene.Featured), side);
        }
        else
        {
            Client.TryOrder(
                NextOrderId(),
                side,
                Pick(kind < 6 ? floor.Open : scene.Featured).Id,
                Random.Next(1, kind < 9 ? 40 : 200),
                null,
                kind < 9 ? TimeInForce.Ioc : TimeInForce.Day);
        }
    }

    /// <summary>A tick inside the market if there is room, else at it.</summary>
    private void Rest(QuotedSeries series, Side side)
    {
        var market = Client.Market[series.Id];
        var (own, other) = side == Side.Buy ? (market.Bid, market.Offer) : (market.Offer, market.Bid);
        if (own.IsEmpty)
            return;

        var price = series.Ticks.Better(own.Price, side, 1) is { } inside && inside != other.Price ? inside : own.Price;
        var id = NextOrderId();
        if (Client.TryOrder(id, side, series.Id, 10 * Random.Next(2, 11), price))
            resting.Enqueue(id);
        if (resting.Count > MostResting)
            Client.TryCancel(resting.Dequeue());
    }
}
