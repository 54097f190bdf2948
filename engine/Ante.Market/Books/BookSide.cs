namespace Ante.Market.Books;

/// <summary>A level by its rank. Both are 0 when the side is empty.</summary>
internal readonly record struct RankedSize(int Rank, long Size)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Level ToLevel(Side side) => Rank == 0 ? default : new(side.PriceAt(Rank), Size);
}

/// <summary>All that one side of a series holds. It lies inside its <see cref="Series"/>, so it is always used by reference.</summary>
internal struct BookSide(Side side, QuoteRow quotes, PriceLadder orders)
{
    public readonly Side Side = side;

    /// <summary>The present command has changed its best orders or its stops, or has traded, so the series must be settled.</summary>
    public bool IsUnsettled;

    public QuoteRow Quotes = quotes;
    public PriceLadder Orders = orders;
    public Ladder Stops;

    /// <summary>The open windows whose takers are on this side.</summary>
    public Ladder Windows;

    /// <summary>The best rank among the resting orders, or 0, and their total size there.</summary>
    public int BestOrderRank;
    public long BestOrderSize;

    /// <summary>The other exchanges' best price on this side.</summary>
    public Price? Away;

    /// <summary>The best price among quotes and resting orders, with the total size there.</summary>
    public readonly Level Best => Scan().ToLevel(Side);

    /// <summary>0 when the side is empty.</summary>
    public readonly int BestRank => Math.Max(Quotes.BestRank(), BestOrderRank);

    public readonly Price? NationalBest => AwayIsBetter ? Away : Best is { IsEmpty: false } best ? best.Price : null;

    public readonly bool AwayIsBetter => Away is { } away && (Best.IsEmpty || away.IsBetterThan(Best.Price, Side));

    public readonly bool BestHoldsQuotesOnly => Quotes.BestRank() > BestOrderRank;

    public readonly Price? SpecialistsPrice => Quotes[Party.Specialist].Rank is > 0 and var rank ? Side.PriceAt(rank) : null;

    public readonly RankedSize Scan()
    {
        var rank = BestRank;
        return rank == 0 ? default : new RankedSize(rank, Quotes.SizeAt(rank) + (rank == BestOrderRank ? BestOrderSize : 0));
    }

    /// <summary>Whether a limit on the other side would trade with this side's best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsReachedBy(Price limit) => BestRank >= Math.Max(1, Side.RankOf(limit));

    public readonly void Rest(Party party, Price price, int size, in RestingQuote old, MarketClock clock) =>
        Quotes[party] = old.FollowedBy(Side.RankOf(price), size, clock.NextArrival());
}
