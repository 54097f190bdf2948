namespace Ante.Load.Demo.Shares;

/// <summary>Rests pairs of odd lots that add up to a round lot at one price, and keeps asking for the montage.</summary>
internal sealed class OddLotFirm(int seed) : SimulatedMember(seed)
{
    private readonly Pace ordering = new(perSecond: 2);
    private readonly Pace viewing = new(perSecond: 10);
    private readonly RestingOrders resting = new(most: 4);

    protected override void Act(TimeSpan now)
    {
        var isOrdering = ordering.IsDue(now);
        if (isOrdering)
        {
            var side = PickSide();
            resting.Add(Client, NextOrderId(), side, Share.Series, Random.Next(50, Share.RoundLot), Share.Ticks);
            resting.Add(Client, NextOrderId(), side, Share.Series, Random.Next(50, Share.RoundLot), Share.Ticks);
        }

        if (viewing.IsDue(now) || isOrdering)
            Client.TrySend(new ViewBooksEncoder(stackalloc byte[ViewBooksEncoder.EmptyLength]) { Series = Share.Series }.Encoded);
    }
}
