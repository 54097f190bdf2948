namespace Ante.Load.Demo.Shares;

/// <summary>Sends limits that rest, small market orders, and large ones that take several prices.</summary>
internal sealed class SweepingFirm(int seed) : SimulatedMember(seed)
{
    private readonly Pace ordering = new(perSecond: 8);
    private readonly RestingOrders resting = new(most: 4);

    protected override void Act(TimeSpan now)
    {
        if (!ordering.IsDue(now))
            return;

        var kind = Random.Next(10);
        var size = Share.RoundLot * (kind < 8 ? Random.Next(1, 4) : Random.Next(8, 16));
        if (kind < 3)
            resting.Add(Client, NextOrderId(), PickSide(), Share.Series, size, Share.Ticks);
        else
            Client.TryOrder(NextOrderId(), PickSide(), Share.Series, size, null);
    }
}
