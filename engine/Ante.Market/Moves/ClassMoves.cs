namespace Ante.Market.Moves;

/// <summary>
/// This market's side of a class's move between partitions. The class is frozen where it is, copied, released there, and only then
/// resumed where it has gone. So its orders are always held by at least one of the two, and can trade on at most one.
/// </summary>
internal sealed class ClassMoves(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    LongestWaiting longestWaiting,
    OrderBooks books,
    AwayMarket away,
    Closing closing,
    TradingHours hours,
    Settlement settlement,
    ClassParts parts,
    MarketClock clock,
    MemberEvents memberEvents,
    MoveEvents events)
{
    public RejectReason? Take(OptionClass optionClass, MoveStep step, Day? closedThrough) => (step, optionClass.Stage) switch
    {
        (MoveStep.Show, _) => Show(optionClass),
        (MoveStep.Freeze, MoveStage.Settled) => Freeze(optionClass),
        (MoveStep.Receive, MoveStage.Settled) when optionClass.Series.IsEmpty =>
            Enter(optionClass, MoveStage.Arriving, closedThrough ?? default),
        (MoveStep.Release, not MoveStage.Settled) => Release(optionClass),
        (MoveStep.Resume, not MoveStage.Settled) => Resume(optionClass),
        _ => RejectReason.WrongStep,
    };

    /// <summary>A price-time series never closes by itself, so for it a halt stands for the end of the day.</summary>
    private static bool IsAtRest(Series series) => series.SentAway.IsEmpty
        && (series.HasEnded || series.State == SeriesState.PreOpen || series.RefusesNewInterest);

    private RejectReason? Show(OptionClass optionClass)
    {
        events.Moving(optionClass);
        if (optionClass.Stage == MoveStage.Leaving)
            parts.Show(optionClass);
        return null;
    }

    private RejectReason? Freeze(OptionClass optionClass)
    {
        var hasHadItsDay = false;
        foreach (var series in optionClass.Series)
        {
            if (!IsAtRest(series))
                return RejectReason.Trading;
            hasHadItsDay |= series.State is SeriesState.Closed or SeriesState.Halted;
        }

        foreach (var series in optionClass.Series)
        {
            if (!series.HasEnded)
                closing.End(series, hasHadItsDay ? clock.NextTradingDay : clock.Today);
        }

        return Enter(optionClass, MoveStage.Leaving, hasHadItsDay ? clock.Today : default);
    }

    private RejectReason? Enter(OptionClass optionClass, MoveStage stage, Day closedThrough)
    {
        (optionClass.Stage, optionClass.ClosedThrough) = (stage, closedThrough);
        events.Moving(optionClass);
        return null;
    }

    /// <summary>The owners were never told of a copy that is given up before it was resumed, so they are not told that it goes.</summary>
    private RejectReason? Release(OptionClass optionClass)
    {
        foreach (var index in longestWaiting.In(optionClass, roster))
        {
            ref var order = ref orders[index];
            if (optionClass.Stage == MoveStage.Leaving)
                events.Moved(order);
            books.Reduce(catalog[order.Series], ref order, order.Size);
        }

        foreach (var series in optionClass.Series)
        {
            if (series.State == SeriesState.Delisted)
                continue;
            catalog.FreeNamesOf(series);
            away.Forget(series);
            settlement.ChangeState(series, SeriesState.Delisted);
        }

        (optionClass.Underlying, optionClass.Settings.NextModel) = (null, optionClass.Settings.Model);
        catalog.Retire(optionClass);
        return Enter(optionClass, MoveStage.Gone, default);
    }

    /// <summary>A class has one opening a day, wherever that is: one that has had its day stays closed until the next.</summary>
    private RejectReason? Resume(OptionClass optionClass)
    {
        foreach (var index in optionClass.Stage == MoveStage.Arriving ? longestWaiting.In(optionClass, roster) : [])
        {
            if (orders[index].IsHeld)
                memberEvents.Held(orders[index]);
            else
                memberEvents.Booked(orders[index]);
        }

        var startsToday = optionClass.ClosedThrough.Value < clock.Today.Value;
        Enter(optionClass, MoveStage.Settled, default);
        foreach (var series in startsToday ? optionClass.Series : [])
        {
            if (series.State != SeriesState.Delisted)
                hours.Start(series);
        }

        return null;
    }
}
