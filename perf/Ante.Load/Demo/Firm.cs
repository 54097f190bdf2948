namespace Ante.Load.Demo;

/// <summary>Sends customers' orders: small ones at the market, a few large ones, and limits that rest until someone takes them.</summary>
internal sealed class Firm(int seed, Floor floor, Scene scene) : SimulatedMember(seed)
{
    private readonly Pace ordering = new(perSecond: 12);
    private readonly RestingOrders resting = new(most: 12);

    protected override void Act(TimeSpan now)
    {
        if (!ordering.IsDue(now))
            return;

        var side = PickSide();
        var kind = Random.Next(10);
        if (kind < 3)
        {
            var series = Pick(scene.Featured);
            resting.Add(Client, NextOrderId(), side, series.Id, 10 * Random.Next(2, 11), series.Ticks);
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
}
