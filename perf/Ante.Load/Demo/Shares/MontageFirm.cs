namespace Ante.Load.Demo.Shares;

/// <summary>Sends market orders in round lots: either plain ones, which any maker may get, or Auto-Ex orders.</summary>
internal sealed class MontageFirm(int seed, bool isAutoEx) : SimulatedMember(seed)
{
    private readonly Pace ordering = new(perSecond: isAutoEx ? 5 : 10);

    protected override void Act(TimeSpan now)
    {
        if (!ordering.IsDue(now))
            return;

        Client.TrySend(new NewMarkedOrderEncoder(stackalloc byte[NewMarkedOrderEncoder.EmptyLength])
        {
            OrderId = NextOrderId(),
            Series = Share.Series,
            Size = Share.RoundLot * Random.Next(1, 7),
            Side = PickSide(),
            TimeInForce = isAutoEx ? TimeInForce.Ioc : TimeInForce.Day,
            AutoEx = isAutoEx ? (byte)1 : (byte)0,
        }.Encoded);
    }
}
