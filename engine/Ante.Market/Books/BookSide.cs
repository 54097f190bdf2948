using System.Runtime.CompilerServices;

namespace Ante.Market.Books;

/// <summary>All that one side of a series holds. It lies inside its <see cref="Series"/>, so it is always used by reference.</summary>
internal struct BookSide(Side side, QuoteRow quotes)
{
    public readonly Side Side = side;
    public QuoteRow Quotes = quotes;
    public Ladder Orders;
    public Ladder Stops;

    /// <summary>The open windows whose takers are on this side.</summary>
    public Ladder Windows;

    /// <summary>The best rank among the resting orders, or 0, and their total size there.</summary>
    public int BestOrderRank;
    public long BestOrderSize;

    /// <summary>This side of the ABBO as last published. In an open series it is the best as each command starts.</summary>
    public Level Published;

    /// <summary>The other exchanges' best price on this side.</summary>
    public Price? Away;

    public bool SpecialistIsInEmergency;

    /// <summary>The best price among quotes and resting orders, with the total size there.</summary>
    public readonly Level Best
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var rank = Math.Max(Quotes.BestRank(), BestOrderRank);
            return rank == 0 ? default : new Level(Side.PriceAt(rank), Quotes.SizeAt(rank) + (rank == BestOrderRank ? BestOrderSize : 0));
        }
    }

    public readonly Price? NationalBest => AwayIsBetter ? Away : Best is { IsEmpty: false } best ? best.Price : null;

    public readonly bool AwayIsBetter => Away is { } away && (Best.IsEmpty || away.IsBetterThan(Best.Price, Side));

    public readonly bool BestHoldsQuotesOnly => Quotes.BestRank() > BestOrderRank;

    public readonly Price? SpecialistsPrice => Quotes[Party.Specialist].Rank is > 0 and var rank ? Side.PriceAt(rank) : null;

    /// <summary>Rests a quote's side. At its old price with no more than its old size, it keeps its time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Rest(Party party, Price price, int size, in RestingQuote old, MarketClock clock)
    {
        var (rank, arrival) = (Side.RankOf(price), clock.NextArrival());
        Quotes[party] = new RestingQuote(rank, size, rank == old.Rank & size <= old.Size ? old.Arrival : arrival);
    }
}
