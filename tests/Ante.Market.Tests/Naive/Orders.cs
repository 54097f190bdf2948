namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 3, and the entry of participants' orders (5.5), stops (7) and orders outside trading (8.1, 8.5).</summary>
internal static class Orders
{
    public static void Submit(Series series, Interest order)
    {
        RejectIfOrdersAreRefused(series);
        RejectBadSizeOrPrice(series, order.Size, order.Price);
        Reject.If(order.Stop is { } stop && !series.Ticks.Holds(stop), "size or price");
        Reject.If(order.Stop is not null && order.TimeInForce == TimeInForce.Close, "not allowed");
        if (!order.IsFirms)
        {
            Reject.Unless(series.Class.HasParticipant(order.Sender), "not allowed");
            Reject.If(order.Stop is not null || order.TimeInForce == TimeInForce.Close, "not allowed");
            Reject.If(order.TimeInForce == TimeInForce.Fok && !series.Class.IsPriceTime, "not allowed");
        }
        Reject.If(order.TimeInForce == TimeInForce.Close && series.Class.IsPriceTime, "wrong model");
        RejectIfItCannotWait(series, order, order.Price);
        series.Protections.RejectIfStopped(order.Sender);
        series.Protections[order.Sender].CheckOrderLimits(series, order, order.Size, order.Price);
        HandleAsNew(series, order);
    }

    public static void Cancel(Series series, Interest order)
    {
        RejectIfOrdersAreRefused(series);
        series.Cancel(order, "user");
    }

    /// <summary>3.6.</summary>
    public static void Replace(Series series, Interest order, long size, decimal? price)
    {
        var keepsItsPlace = price == order.Price && size <= order.Size;
        RejectIfOrdersAreRefused(series);
        RejectBadSizeOrPrice(series, size, price);
        if (!keepsItsPlace) RejectIfItCannotWait(series, order, price);
        if (!keepsItsPlace) series.Protections[order.Sender].CheckOrderLimits(series, order, size, price);

        order.Size = size;
        order.Price = price;
        series.Emit($"replaced {order.Name} {Terms.Text(size, price)}");
        if (keepsItsPlace) return;
        series.Remove(order);
        HandleAsNew(series, order);
    }

    public static void HandleAsNew(Series series, Interest order)
    {
        if (order.Stop is not null) Hold(series, series.HeldStops, order);
        else if (order.TimeInForce == TimeInForce.Close) Hold(series, series.HeldForClose, order);
        else if (series.Class.IsPriceTime) PriceTime.HandleOrder(series, order);
        else if (!series.IsOpen) series.Book(order);
        else if (!order.IsFirms) HandleParticipants(series, order);
        else if (series.IsMarketable(order)) HandleMarketable(series, order);
        else HandleUnmarketable(series, order);
    }

    /// <summary>3.3: a price, or else the reason why the order must wait.</summary>
    public static (decimal? Price, string? Reason) AutomaticPrice(Series series, Interest order)
    {
        var other = order.Side.Other();
        if (order.Size > series.Class.AutoMatch(order.Origin)) return (null, "size");
        if (series.Best(Side.Buy) >= series.Away[Side.Sell] || series.Best(Side.Sell) <= series.Away[Side.Buy])
            return (null, "inverted");
        if (series.AwayIsBetter(other)) return CanPriceMatch(series, order) ? (series.Away[other], null) : (null, "away");
        return (ImprovedPrice(series, order) ?? series.Best(other), null);
    }

    /// <summary>3.4.</summary>
    public static void Match(Series series, Interest order, decimal price)
    {
        var size = Math.Min(order.Size, series.Shown(order.Side.Other()));
        series.Print(size, price);
        series.Fill(order, size, price);
        FillAbbo(series, order.Side.Other(), size, price);
        if (order.Size > 0) Wait(series, order, "remainder");
    }

    public static void FillAbbo(Series series, Side side, long size, decimal price)
    {
        var specialists = series.SpecialistsQuote(side);
        Allocation.FillLevel(series, series.AtBest(side), size, price);
        if (specialists?.Size == 0) Quotes.PlaceEmergency(series, side, specialists.Price!.Value);
    }

    private static void RejectIfOrdersAreRefused(Series series)
    {
        series.RejectIfFrozenOrClosed();
        Reject.If(series.IsPastCutoff, "closed");
    }

    private static void RejectBadSizeOrPrice(Series series, long size, decimal? price) =>
        Reject.Unless(Terms.IsSize(size) && (price is null || series.Ticks.Holds(price.Value)), "size or price");

    /// <summary>8.1 and 10.5.</summary>
    private static void RejectIfItCannotWait(Series series, Interest order, decimal? price) =>
        Reject.If(!series.IsOpen && (series.Class.IsPriceTime || order.IsImmediate || (!order.IsFirms && price is null)), "state");

    private static void Hold(Series series, List<Interest> held, Interest order)
    {
        held.Add(order);
        series.Emit($"held {order.Name}");
    }

    /// <summary>5.5.</summary>
    private static void HandleParticipants(Series series, Interest order)
    {
        Windows.Take(series, order);
        if (order.Size == 0) return;
        if (order.Price is null || order.IsImmediate) series.Cancel(order, "ioc");
        else if (series.WouldLockOrCross(order)) series.Cancel(order, "locks");
        else series.Book(order);
    }

    /// <summary>3.2.</summary>
    private static void HandleUnmarketable(Series series, Interest order)
    {
        if (order.Price is not { } limit) Wait(series, order, "no-market");
        else if (series.Best(order.Side) is not { } best || order.Side.Betters(limit, best)) Wait(series, order, "betters");
        else if (order.IsImmediate) CancelImmediate(series, order);
        else series.Book(order);
    }

    private static void HandleMarketable(Series series, Interest order)
    {
        var (price, reason) = AutomaticPrice(series, order);
        var tradesWhole = order.Size <= series.Shown(order.Side.Other());
        if (price is null) Wait(series, order, reason!);
        else if (order.TimeInForce == TimeInForce.Fok && !tradesWhole) CancelImmediate(series, order);
        else if (!series.Protections.PreventSelfTrade(series, order)) Match(series, order, price.Value);
        else if (order.Size > 0) HandleAsNew(series, order);
    }

    private static void Wait(Series series, Interest order, string reason)
    {
        if (order.IsImmediate) CancelImmediate(series, order);
        else DisplayBook.Enter(series, order, reason);
    }

    /// <summary>3.5.</summary>
    private static void CancelImmediate(Series series, Interest order) =>
        series.Cancel(order, order.TimeInForce == TimeInForce.Fok ? "fok" : "ioc");

    private static bool HoldsQuotesOnly(Series series, Side side) =>
        series.Best(side) is not null && series.AtBest(side).All(i => i.IsQuote);

    private static bool CanPriceMatch(Series series, Interest order)
    {
        var other = order.Side.Other();
        if (!order.IsCustomers || order.Size > series.Class.MatchSize || !HoldsQuotesOnly(series, other)) return false;
        var furthest = series.Ticks.Better(other, series.Best(other)!.Value, series.Class.MatchTicks);
        return furthest is null || !other.Betters(series.Away[other]!.Value, furthest.Value);
    }

    private static decimal? ImprovedPrice(Series series, Interest order)
    {
        var other = order.Side.Other();
        if (!order.IsCustomers || order.Size > series.Class.ImproveSize) return null;
        if (!HoldsQuotesOnly(series, other) || series.Shown(other) < order.Size) return null;
        var price = series.Ticks.Better(other, series.Best(other)!.Value, series.Class.ImproveTicks);
        return price <= series.Nbbo(Side.Buy) || price >= series.Nbbo(Side.Sell) ? null : price;
    }
}
