namespace Ante.Market.Protections;

/// <summary>Cancels a member's orders wherever they wait, whatever the series' states and the time, the longest waiting first.</summary>
internal sealed class MassCancel(MarketLimits limits, Catalog catalog, OrderPool orders, OrderBooks books, ChangedSeries changed)
{
    private readonly long[] arrivals = GC.AllocateUninitializedArray<long>(limits.Orders);
    private readonly int[] chosen = GC.AllocateUninitializedArray<int>(limits.Orders);

    public bool CanCancel(int order) => order != 0 && !books.IsCancelPending(orders[order]);

    public bool HasAnythingToCancel(Scope scope)
    {
        for (var list = FirstList(scope); list != 0; list = NextList(scope, list))
        {
            for (var index = orders.ByOwner.FirstIn(list); index != 0; index = orders[index].OwnersNext)
            {
                if (CanCancel(index))
                    return true;
            }
        }

        return false;
    }

    public void Cancel(Scope scope, CancelReason reason, bool sparesGtc = false)
    {
        foreach (var index in Choose(scope, sparesGtc))
        {
            var series = catalog[orders[index].Series];
            books.Cancel(series, ref orders[index], reason);
            changed.Add(series);
        }
    }

    private int FirstList(Scope scope) => orders.ByOwner.ListOf(scope.Member.Id, scope.Class?.Id);

    private int NextList(Scope scope, int list) => scope.Class is null ? orders.ByOwner.After(list) : 0;

    /// <summary>Sorted, since the lists' own order is not the same after a restore.</summary>
    private ReadOnlySpan<int> Choose(Scope scope, bool sparesGtc)
    {
        var count = 0;
        for (var list = FirstList(scope); list != 0; list = NextList(scope, list))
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
