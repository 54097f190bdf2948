namespace Ante.Market.AutoEx;

/// <summary>Which marketable orders the wheel takes, at what price, and the one trade that it makes of each.</summary>
internal sealed class AutoExecution(
    CentralBook central, OrderBooks books, SpeedBumps bumps, AutoExControl control, RiskLimits risk, Tape tape)
{
    private readonly (Party Party, int Size)[] shares = new (Party, int)[Party.MaxParticipants];

    /// <summary>Why it must wait for the specialist, or null. A specialist who has been pulled from the series takes nothing.</summary>
    public DisplayReason? ReasonToWait(Series series, in Order order)
    {
        if ((series.Settings.IsEtfAutoEx ? ReasonForShares(series, order) : ReasonForOptions(series, order)) is { } reason)
            return reason;
        if (series.Class.AutoEx.IsOff || series.Offers.SpecialistsPrice is null)
            return DisplayReason.Off;
        return (series.Settings.IsEtfAutoEx ? ReasonInPrice(series, order) : null)
            ?? (bumps.Holds(series, order) ? DisplayReason.SpeedBump : null);
    }

    /// <summary>The fills are the participants' own, and take nothing from their quotes.</summary>
    public void Execute(Series series, ref Order order)
    {
        var (settings, size, side) = (series.Settings, order.Size, order.Side.Opposite());
        var price = settings.IsEtfAutoEx ? ImprovedPrice(series, order)!.Value : AutoMatch.PriceFor(series, order).Price;
        Invariant.Require(order.Limit.Reaches(price, order.Side), "no order trades beyond its limit");

        var print = tape.Print(series, price, size, TradeKind.AutoEx, order.Side);
        bumps.Note(series, order);
        books.Fill(series, ref order, size, print);
        foreach (var (party, share) in series.Class.Wheel!.Divide(size, settings.Lot, settings.Schedule, shares))
        {
            tape.Fill(series.Class.MemberAt(party).Id, default, side, share, series[side].Quotes[party].Size, print);
            risk.CountFill(series.Class.SeatOf(party), share, print);
        }

        if (series.Class.Policy.DisengageAfter > 0)
            control.CountExecution(series.Class);
    }

    private static DisplayReason? ReasonForShares(Series series, in Order order)
    {
        if (order.Size > series.Class.AutoExSize || order.Size % RoundLots.Size != 0)
            return DisplayReason.Size;
        if (order.Origin == Origin.MarketMaker)
            return DisplayReason.Origin;
        if (series.Facing(order.Side).Best is { IsEmpty: false, Size: <= RoundLots.Size })
            return DisplayReason.Thin;

        // An absent bid counts as zero.
        var (spread, settings) = (new Price(series.Offers.Best.Price.Value - series.Bids.Best.Price.Value), series.Settings);
        var isOutOfRange = (settings.MinSpread != default && spread <= settings.MinSpread)
            || (settings.MaxSpread != default && spread >= settings.MaxSpread);
        return isOutOfRange ? DisplayReason.Spread : null;
    }

    /// <summary>
    /// The ABBO improved by one number of ticks at the NBBO, and by another away from it. Null if there is no such price.
    /// </summary>
    private static Price? ImprovedPrice(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        var ticks = other.AwayIsBetter ? series.Settings.AwayTicks : series.Settings.PriceImprovement.Ticks;
        return other.Best.IsEmpty ? null : series.Settings.Ticks.Better(other.Best.Price, other.Side, ticks);
    }

    private DisplayReason? ReasonForOptions(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        return AutoMatch.ReasonToWait(series, order) ?? (IsBooked(other, other.BestRank) ? DisplayReason.Booked : null);
    }

    /// <summary>The price must not be through the away market or the ABBO's own side, nor pass a booked order over.</summary>
    private DisplayReason? ReasonInPrice(Series series, in Order order)
    {
        if (ImprovedPrice(series, order) is not { } price)
            return series.Facing(order.Side).Best.IsEmpty ? DisplayReason.Away : DisplayReason.Spread;
        if (AwayMarket.IsTradedThrough(series, price))
            return DisplayReason.Away;
        if (series[order.Side].BestRank > order.Side.RankOf(price))
            return DisplayReason.Spread;
        return IsBooked(series.Bids, Side.Buy.RankOf(price)) || IsBooked(series.Offers, Side.Sell.RankOf(price))
            ? DisplayReason.Booked
            : null;
    }

    private bool IsBooked(in BookSide side, int rank) =>
        central.QueueAtTop(side, rank, Party.Customers) != 0 || central.QueueAtTop(side, rank, Party.Dealers) != 0;
}
