namespace Ante.Market.Books;

/// <summary>Puts a member's orders in order of arrival, since the order of its lists is not the same after a restore.</summary>
internal sealed class LongestWaiting(MarketLimits limits, OrderPool orders)
{
    private readonly long[] arrivals = GC.AllocateUninitializedArray<long>(limits.Orders);
    private readonly int[] chosen = GC.AllocateUninitializedArray<int>(limits.Orders);

    /// <summary>Good until the next call.</summary>
    public ReadOnlySpan<int> In(Scope scope, bool sparesGtc = false)
    {
        var count = 0;
        for (var list = orders.ByOwner.FirstList(scope); list != 0; list = orders.ByOwner.NextList(scope, list))
        {
            for (var index = orders.ByOwner.FirstIn(list); index != 0; index = orders[index].OwnersNext)
            {
                if (!sparesGtc || orders[index].TimeInForce != TimeInForce.Gtc)
                    (arrivals[count], chosen[count++]) = (orders[index].Arrival, index);
            }
        }

        arrivals.AsSpan(0, count).Sort(chosen.AsSpan(0, count));
        return chosen.AsSpan(0, count);
    }
}
