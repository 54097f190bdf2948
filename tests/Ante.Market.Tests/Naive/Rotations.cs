namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 8.</summary>
internal static class Rotations
{
    public static void Halt(Series series)
    {
        Reject.Unless(series.IsOpen, "state");
        series.Become(State.Halted);
        series.Display.ToList().ForEach(series.Book);
    }

    public static void Open(Series series, decimal? named)
    {
        Reject.Unless(series.State is State.PreOpen or State.Halted or State.ManualOpening, "state");
        RejectBadPrice(series, named);
        RejectUnlessReady(series, named);
        Reject.If(named is not null && LeavesBookLockedOrCrossed(series, named.Value), "would leave the book crossed");

        var price = named ?? BestPrice(series);
        if (named is null && NeedsTheSpecialist(series, price))
        {
            series.Become(State.ManualOpening);
            return;
        }
        var specialists = Terms.BidThenOffer.Select(series.SpecialistsQuote).OfType<Interest>().ToList();
        Trade(series, price);
        foreach (var usedUp in specialists.Where(side => side.Size == 0))
            Quotes.PlaceEmergency(series, usedUp.Side, price);
        foreach (var order in series.Central.Where(i => i.Price is null).OrderBy(i => i.Time).ToList())
            DisplayBook.Enter(series, order, "remainder");
        series.HasOpenedToday = true;
        series.Become(State.Open);
    }

    /// <summary>8.5.</summary>
    public static void Close(Series series, decimal? named)
    {
        Reject.If(series.State == State.Closed, "closed");
        Reject.Unless(series.IsPastCutoff, "state");
        RejectBadPrice(series, named);
        if (series.State == State.ManualClosing || (series.IsOpen && series.HeldForClose.Count > 0))
        {
            RejectUnlessReady(series, named);
            series.Display.Concat(series.HeldForClose).ToList().ForEach(series.Book);
            var price = named ?? BestPrice(series);
            if (named is null && NeedsTheSpecialist(series, price))
            {
                series.Become(State.ManualClosing);
                return;
            }
            Trade(series, price);
        }
        CloseWithoutRotation(series);
    }

    /// <summary>8.6.</summary>
    public static void CloseWithoutRotation(Series series)
    {
        series.Central.RemoveAll(i => i.IsQuote);
        series.JoinedSides.Clear();
        var tradesTomorrow = series.Expiry >= series.Clock.NextMorning.Date;
        foreach (var order in series.LiveOrders.ToList())
        {
            var stays = tradesTomorrow && order.TimeInForce == TimeInForce.Gtc && (order.Price ?? order.Stop) is not null;
            if (!stays) series.Cancel(order, "expired");
            else if (series.Display.Contains(order)) series.Book(order);
        }
        series.Become(State.Closed);
    }

    public static void BeginDay(Series series)
    {
        series.Away[Side.Buy] = series.Away[Side.Sell] = null;
        series.HasOpenedToday = false;
        series.Become(series.Class.IsPriceTime ? State.Open : State.PreOpen);
    }

    private static void RejectBadPrice(Series series, decimal? named) =>
        Reject.If(named is { } price && !series.Ticks.Holds(price), "size or price");

    private static void RejectUnlessReady(Series series, decimal? named)
    {
        Reject.If(!series.IsManual && series.SpecialistsQuote(Side.Sell) is null, "state");
        Reject.If(series.IsManual && named is null, "no price");
    }

    private static long Willing(Series series, Side side, decimal price) =>
        series.Central.Where(i => i.Side == side && i.Reaches(price)).Sum(i => i.Size);

    private static long Volume(Series series, decimal price) =>
        Math.Min(Willing(series, Side.Buy, price), Willing(series, Side.Sell, price));

    /// <summary>8.2.</summary>
    private static decimal BestPrice(Series series)
    {
        var middle = ((series.SpecialistsQuote(Side.Buy)?.Price ?? 0) + series.SpecialistsQuote(Side.Sell)!.Price!.Value) / 2;
        return series.Ticks.UpTo(series.Central.Max(i => i.Price)!.Value)
            .OrderByDescending(price => Volume(series, price))
            .ThenBy(price => Math.Abs(Willing(series, Side.Buy, price) - Willing(series, Side.Sell, price)))
            .ThenBy(price => Math.Abs(price - middle))
            .ThenBy(price => price)
            .First();
    }

    /// <summary>8.3.</summary>
    private static bool NeedsTheSpecialist(Series series, decimal price)
    {
        var volume = Volume(series, price);
        var leavesMarketOrder = Terms.BidThenOffer.Any(side => series.At(side, null).Sum(i => i.Size) > volume);
        var isOutsideHisQuote = price < series.SpecialistsQuote(Side.Buy)?.Price
            || price > series.SpecialistsQuote(Side.Sell)?.Price;
        var isThroughAway = price < series.Away[Side.Buy] || price > series.Away[Side.Sell];
        return leavesMarketOrder || (volume > 0 && (isOutsideHisQuote || isThroughAway));
    }

    private static bool LeavesBookLockedOrCrossed(Series series, decimal price)
    {
        var volume = Volume(series, price);
        decimal? BestLeft(Side side) => Limits(series, side).Find(limit => Willing(series, side, limit!.Value) > volume);
        return BestLeft(Side.Buy) >= BestLeft(Side.Sell);
    }

    /// <summary>Best first.</summary>
    private static List<decimal?> Limits(Series series, Side side) =>
    [
        .. series.Central.Where(i => i.Side == side && i.Price is not null).Select(i => i.Price).Distinct()
            .OrderBy(limit => side == Side.Buy ? -limit : limit),
    ];

    /// <summary>8.4.</summary>
    private static void Trade(Series series, decimal price)
    {
        var volume = Volume(series, price);
        if (volume == 0) return;
        series.Print(volume, price);
        foreach (var side in Terms.BidThenOffer)
        {
            var left = Allocation.FillInTurn(series, Allocation.CustomersFirst(series.At(side, null)), volume, price);
            foreach (var limit in Limits(series, side))
            {
                var level = series.At(side, limit);
                var size = Math.Min(left, level.Sum(i => i.Size));
                Allocation.FillLevel(series, level, size, price);
                left -= size;
            }
        }
    }
}
