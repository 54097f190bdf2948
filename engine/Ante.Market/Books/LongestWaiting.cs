namespace Ante.Market.Books;

/// <summary>Puts a member's orders in order of arrival, since the order of its lists is not the same after a restore.</summary>
internal sealed class LongestWaiting(MarketLimits limits, OrderPool orders)
{
    private readonly long[] arrivals = GC.AllocateUninitializedArray<long>(limits.Orders);
    private readonly int[] chosen = GC.AllocateUninitializedArray<int>(limits.Orders);

    /// <summary>Good until the next call.</summary>
    public ReadOnlySpan<int> In(Scope scope, bool sparesGtc = false) => Sorted(Gather(scope, sparesGtc, count: 0));

    /// <summary>The same for every member's orders in a class.</summary>
    public ReadOnlySpan<int> In(OptionClass optionClass, Roster roster)
    {
        var count = 0;
        foreach (var member in roster.All)
            count = Gather(new Scope(member, optionClass), sparesGtc: false, count);
        return Sorted(count);
    }

    private int Gather(Scope scope, bool sparesGtc, int count)
    {
        for (var list = orders.ByOwner.FirstList(scope); list != 0; list = orders.ByOwner.NextList(scope, list))
        {
            for (var index = orders.ByOwner.FirstIn(list); index != 0; index = orders[index].OwnersNext)
            {
                if (!sparesGtc || orders[index].TimeInForce != TimeInForce.Gtc)
                    (arrivals[count], chosen[count++]) = (orders[index].Arrival, index);
            }
        }

        return count;
    }

    private ReadOnlySpan<int> Sorted(int count)
    {
        arrivals.AsSpan(0, count).Sort(chosen.AsSpan(0, count));
        return chosen.AsSpan(0, count);
    }
}
