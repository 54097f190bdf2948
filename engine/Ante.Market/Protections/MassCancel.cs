namespace Ante.Market.Protections;

/// <summary>Cancels a member's orders wherever they wait, whatever the series' states and the time, the longest waiting first.</summary>
internal sealed class MassCancel(
    Catalog catalog, OrderPool orders, LongestWaiting longestWaiting, OrderBooks books, ChangedSeries changed)
{
    public bool CanCancel(int order) => order != 0 && !books.IsCancelPending(orders[order]);

    public bool HasAnythingToCancel(Scope scope)
    {
        for (var list = orders.ByOwner.FirstList(scope); list != 0; list = orders.ByOwner.NextList(scope, list))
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
        foreach (var index in longestWaiting.In(scope, sparesGtc))
        {
            var series = catalog[orders[index].Series];
            books.Cancel(series, ref orders[index], reason);
            changed.Add(series);
        }
    }
}
