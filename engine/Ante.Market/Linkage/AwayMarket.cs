using System.Runtime.InteropServices;

namespace Ante.Market.Linkage;

/// <summary>One side of another exchange's quote. The operator's has no size, and an absent side no price.</summary>
internal readonly record struct AwayQuote(Price Price, int Size)
{
    public bool IsAbsent => Price == default;

    public static AwayQuote Of(QuotedSide side) => side.IsAbsent ? default : new(side.Price, side.Size);
}

/// <summary>
/// The other exchanges' quotes: each linked exchange's own, and the operator's word for all the rest. Each series keeps the best of
/// them, which may lock or cross.
/// </summary>
internal sealed class AwayMarket(Catalog catalog, Roster roster, Indications indications)
{
    // The operator's and then each exchange's, with two sides for each series.
    private readonly List<AwayQuote[]> quotes = [[]];

    private ReadOnlySpan<Member> Exchanges => roster.AllOf(MemberKind.Exchange);

    public static bool IsTradedThrough(Series series, Price price) => price < series.Bids.Away || price > series.Offers.Away;

    /// <summary>After a series is listed, or an exchange admitted.</summary>
    public void MakeRoom()
    {
        while (quotes.Count <= Exchanges.Length)
            quotes.Add([]);
        foreach (ref var sides in CollectionsMarshal.AsSpan(quotes))
        {
            if (sides.Length < 2 * catalog.AllSeries.Length)
                Array.Resize(ref sides, 3 * catalog.AllSeries.Length);
        }
    }

    public AwayQuote QuoteOf(Member exchange, Series series, Side side) => At(PlaceOf(exchange), series, side);

    public RejectReason? SetForTheRest(Series series, Price? bid, Price? offer)
    {
        if ((Check(series, bid) ?? Check(series, offer)) is { } reason)
            return reason;
        Set(place: 0, series, new AwayQuote(bid ?? default, 0), new AwayQuote(offer ?? default, 0));
        return null;
    }

    public RejectReason? Quote(Member exchange, SeriesId id, QuotedSide bid, QuotedSide offer)
    {
        if (catalog.Find(id) is not { } series)
            return RejectReason.UnknownSeries;
        if ((Check(series, bid) ?? Check(series, offer)) is { } reason)
            return reason;
        if (!offer.IsAbsent && bid.Price >= offer.Price)
            return RejectReason.CrossedQuote;
        Set(PlaceOf(exchange), series, AwayQuote.Of(bid), AwayQuote.Of(offer));
        return null;
    }

    /// <summary>Takes size from a side, if it is still at that price.</summary>
    public void Reduce(Member exchange, Series series, Side side, Price price, int size)
    {
        ref var quote = ref At(PlaceOf(exchange), series, side);
        if (quote.Price == price)
            quote = quote.Size > size ? quote with { Size = quote.Size - size } : default;
        NoteBest(series);
    }

    public void Withdraw(Member exchange, Series series) => Set(PlaceOf(exchange), series, default, default);

    /// <summary>An exchange that cannot be reached must hold no order up.</summary>
    public void WithdrawAll(Member exchange)
    {
        var place = PlaceOf(exchange);
        foreach (var series in catalog.AllSeries)
        {
            if (!At(place, series, Side.Buy).IsAbsent || !At(place, series, Side.Sell).IsAbsent)
                Set(place, series, default, default);
        }
    }

    public void Forget(Series series)
    {
        for (var place = 0; place < quotes.Count; place++)
            At(place, series, Side.Buy) = At(place, series, Side.Sell) = default;
        (series.Bids.Away, series.Offers.Away) = (null, null);
    }

    public void Save(StateWriter state, Series series, Side side)
    {
        state.WriteOptional<Price>(At(0, series, side) is { IsAbsent: false } rest ? rest.Price : null);
        for (var place = 1; place < quotes.Count; place++)
            state.Write(At(place, series, side).Price).Write(At(place, series, side).Size);
    }

    public void Load(StateReader state, Series series, Side side)
    {
        At(0, series, side) = new AwayQuote(state.ReadOptional<Price>() ?? default, 0);
        for (var place = 1; place < quotes.Count; place++)
            At(place, series, side) = new AwayQuote(state.Read<Price>(), state.Read<int>());
        series[side].Away = BestOn(series, side);
    }

    private static RejectReason? Check(Series series, Price? price) => price is { } given ? series.Settings.Ticks.Check(given) : null;

    private static RejectReason? Check(Series series, QuotedSide side) =>
        side is { IsAbsent: true, Size: 0 } ? null
            : side.Size is < 1 or > Schema.MaxSize ? RejectReason.BadSize : Check(series, side.Price);

    private int PlaceOf(Member exchange)
    {
        var place = 1;
        while (Exchanges[place - 1] != exchange)
            place++;
        return place;
    }

    private ref AwayQuote At(int place, Series series, Side side) => ref quotes[place][(2 * series.Id.Value) + ((int)side >>> 31)];

    private void Set(int place, Series series, AwayQuote bid, AwayQuote offer)
    {
        (At(place, series, Side.Buy), At(place, series, Side.Sell)) = (bid, offer);
        NoteBest(series);
    }

    private void NoteBest(Series series)
    {
        (series.Bids.Away, series.Offers.Away) = (BestOn(series, Side.Buy), BestOn(series, Side.Sell));
        indications.Update(series);
    }

    private Price? BestOn(Series series, Side side)
    {
        Price? best = null;
        for (var place = 0; place < quotes.Count; place++)
        {
            if (At(place, series, side) is { IsAbsent: false } quote && (best is not { } other || quote.Price.IsBetterThan(other, side)))
                best = quote.Price;
        }

        return best;
    }
}
