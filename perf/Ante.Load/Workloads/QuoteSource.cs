using System.Runtime.CompilerServices;

namespace Ante.Load.Workloads;

/// <summary>One quote, with the class that it is in. With no bid, that side's price and size are 0.</summary>
internal readonly record struct PlannedQuote(SeriesId Series, ClassId Class, Price Bid, int BidSize, Price Offer, int OfferSize);

/// <summary>
/// Invents quotes in series drawn uniformly from a chain. Each side is at the market's price or one or two ticks wider, with a size
/// from 10 to 100. It is cheap enough to feed a server from one core, and allocates nothing.
/// </summary>
internal sealed class QuoteSource
{
    /// <summary>The longest message that one datagram holds at an MTU of 1,408.</summary>
    public const int FullDatagram = 1376;
    public const int QuotesPerDatagram = (FullDatagram - MassQuoteEncoder.EmptyLength) / MassQuoteQuotesEntryEncoder.EmptyLength;

    /// <summary>One quote in this many takes a customer's order, of <see cref="TakeSize"/>.</summary>
    public const int QuotesPerTake = 100;
    public const int TakeSize = 10;

    private const int Widths = 3;
    private const int EntryLength = MassQuoteQuotesEntryEncoder.EmptyLength;

    // How the wire says that a price is absent. It is put in by arithmetic, since which series have no bid cannot be foreseen.
    private const int NoPrice = int.MinValue;

    private readonly Floor floor;
    private readonly Prices[] prices;
    private readonly int[] placeBySeries;
    private readonly byte[] buffer = new byte[NewOrderEncoder.EmptyLength];
    private readonly byte[] massQuote = new byte[MassQuoteEncoder.EmptyLength + (QuotesPerDatagram * EntryLength)];
    private ulong state = 2004;

    public QuoteSource(Floor floor)
    {
        (this.floor, prices) = (floor, Array.ConvertAll(floor.Open, PricesOf));
        placeBySeries = new int[floor.Open.Max(series => series.Id.Value) + 1];
        foreach (var (place, series) in floor.Open.Index())
            placeBySeries[series.Id.Value] = place;

        var message = new MassQuoteEncoder(massQuote);
        for (var count = 0; count < QuotesPerDatagram; count++)
            message.AddToQuotes();
    }

    /// <summary>While set, every market is a tick above the chain's, as when the underlying has moved.</summary>
    public bool HasMoved { get; set; }

    public int Below(int count) => (int)(((NextBits() >> 32) * (uint)count) >> 32);

    public SeriesId AnySeries() => prices[Below(prices.Length)].Series;

    public ClassId ClassOf(SeriesId series) => prices[placeBySeries[series.Value]].Class;

    public void Fill(Span<PlannedQuote> quotes)
    {
        var (markets, move) = (prices, HasMoved ? 1 : 0);
        foreach (ref var quote in quotes)
        {
            var bits = NextBits();
            ref var market = ref markets[(int)(((bits >> 32) * (uint)markets.Length) >> 32)];
            var (bid, offer) = (market.Bids[(1 - move + Scaled(bits, Widths)) & 3], market.Offers[(move + Scaled(bits >> 8, Widths)) & 3]);
            var bidSize = (10 + Scaled(bits >> 16, 91)) & (-bid.Value >> 31);
            quote = new PlannedQuote(market.Series, market.Class, bid, bidSize, offer, 10 + Scaled(bits >> 24, 91));
        }
    }

    /// <summary>The quote that reaches an order booked at that price.</summary>
    public PlannedQuote Taking(SeriesId id, Side bookedSide, Price price)
    {
        var series = floor.Open[placeBySeries[id.Value]];
        var away = series.Ticks.Worse(price, bookedSide, Widths - 1);
        return bookedSide == Side.Sell
            ? new PlannedQuote(id, series.Class, price, TakeSize, away ?? price, TakeSize)
            : new PlannedQuote(id, series.Class, away ?? default, away is null ? 0 : TakeSize, price, TakeSize);
    }

    /// <summary>A customer's order at the best price of one side, for a quote to take.</summary>
    public Span<byte> OrderToTake(in OrderId id, SeriesView series, out Side side)
    {
        side = series.Bid.IsEmpty || Below(2) == 0 ? Side.Sell : Side.Buy;
        var price = side == Side.Buy ? series.Bid.Price : series.Offer.Price;
        return new NewOrderEncoder(buffer) { OrderId = id, Series = series.Id, Price = price, Size = TakeSize, Side = side }.Encoded;
    }

    /// <summary>A single quote, or a mass quote that fills a datagram. It is valid until the next message is made.</summary>
    public Span<byte> Encode(ReadOnlySpan<PlannedQuote> quotes)
    {
        if (quotes is [var only])
        {
            var single = new QuoteEncoder(buffer) { Series = only.Series, BidPrice = only.BidSize == 0 ? null : only.Bid };
            (single.BidSize, single.OfferPrice, single.OfferSize) = (only.BidSize, only.Offer, only.OfferSize);
            return single.Encoded;
        }

        // The entries are written over in place, which spares counting them each time.
        var rest = massQuote.AsSpan(MassQuoteEncoder.EmptyLength);
        foreach (ref readonly var quote in quotes)
        {
            _ = new MassQuoteQuotesEntryEncoder(rest[..EntryLength], 0)
            {
                Series = quote.Series,
                BidPrice = new Price(quote.Bid.Value | ((quote.BidSize - 1) & NoPrice)),
                BidSize = quote.BidSize,
                OfferPrice = quote.Offer,
                OfferSize = quote.OfferSize,
            };
            rest = rest[EntryLength..];
        }

        return massQuote;
    }

    private static int Scaled(ulong bits, int count) => ((byte)bits * count) >> 8;

    /// <summary>From a tick above the chain's bid downward, and from its offer upward.</summary>
    private static Prices PricesOf(QuotedSeries series)
    {
        var (contract, found) = (series.Contract, new Prices { Series = series.Id, Class = series.Class });
        for (var step = 0; step <= Widths; step++)
        {
            found.Offers[step] = series.Ticks.Worse(contract.Offer.Price, Side.Sell, step) ?? found.Offers[step - 1];
            if (!contract.Bid.IsEmpty && step > 0)
                found.Bids[step] = series.Ticks.Worse(contract.Bid.Price, Side.Buy, step - 1) ?? default;
        }

        found.Bids[0] =
            found.Bids[1] != default && series.Ticks.Above(found.Bids[1]) is { } up && up < found.Offers[1] ? up : found.Bids[1];
        return found;
    }

    /// <summary>SplitMix64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private struct Prices
    {
        public SeriesId Series;
        public ClassId Class;
        public InlineArray4<Price> Bids;
        public InlineArray4<Price> Offers;
    }
}
