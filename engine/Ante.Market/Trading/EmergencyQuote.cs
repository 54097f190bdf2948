namespace Ante.Market.Trading;

/// <summary>Keeps the specialist in the market when trading or claims leave a side of his quote with no size.</summary>
internal sealed class EmergencyQuote(MarketClock clock, MemberEvents events)
{
    public static RejectReason? SetParameters(Member sender, Series series, TicksAndSize parameters)
    {
        if (!series.Class.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (series.State == SeriesState.Closed)
            return RejectReason.Closed;
        if (series.HasOpenedToday)
            return RejectReason.AlreadyOpened;
        if (parameters.Ticks is < 1 or > ClassSettings.MaxTicksAway)
            return RejectReason.BadTicks;
        if (parameters.Size is < 1 or > Schema.MaxSize)
            return RejectReason.BadSize;

        series.Emergency = parameters;
        return null;
    }

    /// <summary>Places one if the specialist, who was quoting that side before a trade, no longer is, unless he is to be pulled.</summary>
    public void PlaceIfUsedUp(Series series, Side side, Price from)
    {
        if (series[side].SpecialistsPrice is not null || series.Class.SeatOf(Party.Specialist).Risk.IsTripped)
            return;

        var (ticks, other) = (series.Settings.Ticks, series.Facing(side).Best);
        var price = ticks.Worse(from, side, series.Emergency.Ticks);
        if (price?.Reaches(other, side) == true)
            price = ticks.Worse(other.Price, side);
        if (price is not { } placed)
            return;

        series[side].Rest(Party.Specialist, placed, series.Emergency.Size, default, clock);
        series.Board.SpecialistIsInEmergency(side) = true;
        events.EmergencyQuoted(series.Class.MemberAt(Party.Specialist).Id, series, side, placed, series.Emergency.Size);
    }
}
