namespace Ante.Market.Trading;

/// <summary>
/// The series from which the present input has removed quotes or orders, so that each one's ABBO is published once, at the end.
/// They are linked in a ring through the series themselves, since there may be any number.
/// </summary>
internal sealed class ChangedSeries
{
    private Series? last;

    public void Add(Series series)
    {
        series.Bids.IsUnsettled = true;
        if (series.NextChanged is not null)
            return;

        series.NextChanged = last?.NextChanged ?? series;
        last?.NextChanged = series;
        last = series;
    }

    /// <summary>Null when there are no more.</summary>
    public Series? TakeFirst()
    {
        if (last?.NextChanged is not { } first)
            return null;

        last.NextChanged = first.NextChanged;
        first.NextChanged = null;
        if (first == last)
            last = null;
        return first;
    }
}
