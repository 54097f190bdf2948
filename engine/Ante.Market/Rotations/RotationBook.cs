namespace Ante.Market.Rotations;

/// <summary>What would trade at one price in a rotation.</summary>
internal readonly record struct Pairing(Price Price, long Demand, long Supply)
{
    public long Volume => Math.Min(Demand, Supply);

    public long Imbalance => Math.Abs(Demand - Supply);
}

/// <summary>A copy of one series' Central Book in rising order of price, to find where it pairs off. Quotes count as orders.</summary>
internal sealed class RotationBook(OrderPool orders, CentralBook central, MarketLimits limits)
{
    private readonly Interest[] interests = GC.AllocateUninitializedArray<Interest>(limits.Orders + 2 * Party.MaxParticipants);
    private int count;
    private long marketBuys;
    private long marketSells;

    private Span<Interest> Limits => interests.AsSpan(0, count);

    /// <summary>An open series is loaded as its closing rotation would book it.</summary>
    /// <returns>False, with nothing to pair, if it has more queues and waiting orders than the most.</returns>
    public bool TryLoad(Series series, int most = int.MaxValue)
    {
        (count, marketBuys, marketSells) = (0, 0, 0);
        foreach (var side in Sides.Both)
        {
            ref var book = ref series[side];
            for (var queue = book.Orders.Top; queue != 0 && most-- > 0; queue = central.After(queue))
                Add(side, central.RankOf(queue), central[queue].Size);
            for (byte slot = 0; slot < book.Quotes.Width; slot++)
                Add(side, book.Quotes[new Party(slot)].Rank, book.Quotes[new Party(slot)].Size);
        }

        foreach (var first in series.IsOpen ? [series.DisplayBook.First, series.AtTheClose.First] : (ReadOnlySpan<int>)[])
        {
            for (var index = first; index != 0 && most-- > 0; index = orders[index].Next)
                Add(orders[index].Side, orders[index].Side.RankOf(orders[index].Limit), orders[index].Size);
        }

        if (most >= 0)
            Limits.Sort();
        return most >= 0;
    }

    /// <summary>The best pairing, and whether the specialist must name a price instead. He must have an offer in.</summary>
    public (Pairing Pairing, bool NeedsPrice) Suggest(Series series)
    {
        var (bid, offer) = (series.Bids.SpecialistsPrice ?? default, series.Offers.SpecialistsPrice!.Value);
        var best = Best(series.Settings.Ticks, bid, offer);
        var isOutOfLine = best.Price < bid || best.Price > offer || AwayMarket.IsTradedThrough(series, best.Price);
        return (best, Math.Max(marketBuys, marketSells) > best.Volume || (best.Volume > 0 && isOutOfLine));
    }

    public Pairing At(Price price)
    {
        var (demand, supply) = (marketBuys, marketSells);
        foreach (var interest in Limits)
        {
            demand += interest.Price >= price ? interest.Bid : 0;
            supply += interest.Price <= price ? interest.Offered : 0;
        }

        return new Pairing(price, demand, supply);
    }

    /// <summary>
    /// Among the tick prices up to the highest limit: the most volume, then the least imbalance, then the nearest to the middle
    /// of the specialist's quote, then the lower. Nothing changes between two limits, so only the ticks nearest the middle count there.
    /// </summary>
    public Pairing Best(TickTable ticks, Price bid, Price offer)
    {
        var twiceMiddle = (long)bid.Value + offer.Value;
        var aboveMiddle = ticks.Above(new Price((int)(twiceMiddle / 2))) ?? offer;
        var belowMiddle = ticks.Below(aboveMiddle) ?? aboveMiddle;

        var (previous, demand, supply) = At(default);
        var best = At(offer);
        for (var next = 0; next < count;)
        {
            var limit = interests[next].Price;
            if (ticks.Above(previous) is { } lowest && lowest < limit && ticks.Below(limit) is { } highest)
            {
                best = Preferred(best, new Pairing(Clamp(belowMiddle, lowest, highest), demand, supply), twiceMiddle);
                best = Preferred(best, new Pairing(Clamp(aboveMiddle, lowest, highest), demand, supply), twiceMiddle);
            }

            var demandAtLimit = demand;
            for (; next < count && interests[next].Price == limit; next++)
                (demand, supply) = (demand - interests[next].Bid, supply + interests[next].Offered);
            best = Preferred(best, new Pairing(limit, demandAtLimit, supply), twiceMiddle);
            previous = limit;
        }

        return best;
    }

    /// <summary>Whether a limit bid would still reach a limit offer after the best of each side had filled.</summary>
    public bool LeavesBookLocked(Pairing pairing)
    {
        Price? bid = null, offer = null;
        var (toBuy, toSell) =
            (pairing.Volume - Math.Min(marketBuys, pairing.Volume), pairing.Volume - Math.Min(marketSells, pairing.Volume));
        for (var place = 0; place < count; place++)
        {
            if ((toBuy -= Limits[^(place + 1)].Bid) < 0)
                bid ??= Limits[^(place + 1)].Price;
            if ((toSell -= Limits[place].Offered) < 0)
                offer ??= Limits[place].Price;
        }

        return bid >= offer;
    }

    private static Price Clamp(Price price, Price lowest, Price highest) => new(Math.Clamp(price.Value, lowest.Value, highest.Value));

    private static Pairing Preferred(Pairing one, Pairing other, long twiceMiddle) =>
        Demerits(one, twiceMiddle).CompareTo(Demerits(other, twiceMiddle)) <= 0 ? one : other;

    private static (long, long, long, int) Demerits(Pairing pairing, long twiceMiddle) =>
        (-pairing.Volume, pairing.Imbalance, Math.Abs(2L * pairing.Price.Value - twiceMiddle), pairing.Price.Value);

    private void Add(Side side, int rank, long size)
    {
        var price = side.PriceAt(rank);
        if (price == side.MarketPrice())
            (side == Side.Buy ? ref marketBuys : ref marketSells) += size;
        else if (rank != 0)
            interests[count++] = side == Side.Buy ? new Interest(price, size, 0) : new Interest(price, 0, size);
    }

    private readonly record struct Interest(Price Price, long Bid, long Offered) : IComparable<Interest>
    {
        public int CompareTo(Interest other) => Price.CompareTo(other.Price);
    }
}
