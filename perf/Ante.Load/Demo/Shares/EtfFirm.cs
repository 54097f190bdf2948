namespace Ante.Load.Demo.Shares;

/// <summary>Sends mostly what Auto-Ex takes, and now and then a block, an odd lot, a market maker's order or a limit.</summary>
internal sealed class EtfFirm(int seed) : SimulatedMember(seed)
{
    private readonly Pace ordering = new(perSecond: 12);
    private readonly RestingOrders resting = new(most: 1);

    protected override void Act(TimeSpan now)
    {
        if (!ordering.IsDue(now))
            return;

        var size = Share.RoundLot * Random.Next(1, 11);
        switch (Random.Next(30))
        {
            case 0: resting.Add(Client, NextOrderId(), PickSide(), Share.Series, size, Share.Ticks); break;
            case 1: Send(2000 + size, Origin.Customer); break;
            case 2: Send(Random.Next(1, Share.RoundLot), Origin.Customer); break;
            case 3: Send(size, Origin.MarketMaker); break;
            case < 8: Send(size, Origin.BrokerDealer); break;
            default: Send(size, Origin.Customer); break;
        }
    }

    private void Send(int size, Origin origin) => Client.TryOrder(NextOrderId(), PickSide(), Share.Series, size, null, origin: origin);
}
