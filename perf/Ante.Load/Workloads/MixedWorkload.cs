using System.Globalization;

namespace Ante.Load.Workloads;

/// <summary>
/// Every kind of command, good and bad, crowded into a few series so that they meet: trades, windows, stops, halts and rotations
/// all happen often. It follows from its seed alone, looks at no event, and allocates nothing.
/// </summary>
internal sealed class MixedWorkload(int seed)
{
    /// <summary>Admits <see cref="Members"/> in order, so that each one's place is its id.</summary>
    public const string SetUpScript = """
        date 2029-01-02
        class XYZ window=20ms assist=30ms auto-match-broker-dealer=50 match-ticks=2 match-size=20 improve-ticks=1 improve-size=5
        series XYZ300118C00050000 as A
        series XYZ300118P00050000 as B
        series XYZ300215C00055000 as C
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        firm F1
        firm F2
        """;

    private const int SeriesCount = 3;
    private const int IdsPerMember = 64;

    private static readonly MemberId Specialist = new(1);

    private readonly Random random = new(seed);
    private readonly byte[] buffer = new byte[256];

    public static MemberName[] Members { get; } = [ExchangeOperator.Name, new("SPEC"), new("T1"), new("T2"), new("F1"), new("F2")];

    /// <summary>The next command, valid until this is called again.</summary>
    public Span<byte> Next(out MemberId sender)
    {
        var kind = random.Next(100);
        sender = kind switch
        {
            _ when random.Next(100) == 0 => Anyone(0, Members.Length),
            < 42 => Anyone(1, 4),
            < 87 => Anyone(4, Members.Length),
            < 97 => Specialist,
            _ => ExchangeOperator.Id,
        };
        return kind switch
        {
            < 24 => Quote(),
            < 29 => MassQuote(),
            < 33 => new JoinEncoder(buffer) { Series = AnySeries(), Size = AnySize() }.Encoded,
            < 34 => new ViewBooksEncoder(buffer) { Series = AnySeries() }.Encoded,
            < 41 => Order(isFirms: false),
            < 42 or (>= 70 and < 81) => new CancelOrderEncoder(buffer) { OrderId = AnyId() }.Encoded,
            < 70 => Order(isFirms: true),
            < 87 => new ReplaceOrderEncoder(buffer) { OrderId = AnyId(), Price = AnyPrice(), Size = AnySize() }.Encoded,
            < 90 => new ExecuteOrderEncoder(buffer) { Owner = AnyFirm(), OrderId = AnyId(), All = (byte)random.Next(2) }.Encoded,
            < 92 => new BookOrderEncoder(buffer) { Owner = AnyFirm(), OrderId = AnyId() }.Encoded,
            < 96 => new OpenSeriesEncoder(buffer) { Series = AnySeries(), Price = random.Next(4) == 0 ? null : AnyPrice() }.Encoded,
            < 97 => Rare(),
            _ => random.Next(30) == 0 ? new HaltSeriesEncoder(buffer) { Series = AnySeries() }.Encoded : Away(),
        };
    }

    private static Price Nickels(int count) => new(500 * count);

    private MemberId Anyone(int first, int end) => new((ushort)random.Next(first, end));

    private MemberName AnyFirm() => Members[Anyone(4, Members.Length).Value];

    private SeriesId AnySeries() => new(random.Next(200) == 0 ? SeriesCount : random.Next(SeriesCount));

    private int AnySize() => random.Next(100) == 0 ? 0 : random.Next(4) == 0 ? random.Next(1, 150) : random.Next(10, 30);

    private Price AnyPrice() => random.Next(100) == 0 ? new Price(20_001) : Nickels(random.Next(36, 46));

    private OrderId AnyId()
    {
        Span<char> digits = stackalloc char[4];
        random.Next(IdsPerMember).TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        return new OrderId(digits[..length]);
    }

    private (SeriesId, Price?, int, Price?, int) AnyQuote()
    {
        var bid = random.Next(36, 42);
        return (AnySeries(), Nickels(bid), AnySize(), Nickels(bid + random.Next(2, 6)), AnySize());
    }

    private Span<byte> Quote()
    {
        var quote = new QuoteEncoder(buffer);
        (quote.Series, quote.BidPrice, quote.BidSize, quote.OfferPrice, quote.OfferSize) = AnyQuote();
        return quote.Encoded;
    }

    private Span<byte> MassQuote()
    {
        var message = new MassQuoteEncoder(buffer);
        for (var entries = random.Next(6); entries > 0; entries--)
        {
            var quote = message.AddToQuotes();
            (quote.Series, quote.BidPrice, quote.BidSize, quote.OfferPrice, quote.OfferSize) = AnyQuote();
        }

        return message.Encoded;
    }

    private Span<byte> Order(bool isFirms) => new NewOrderEncoder(buffer)
    {
        OrderId = AnyId(),
        Series = AnySeries(),
        Price = random.Next(8) == 0 ? null : AnyPrice(),
        Size = AnySize(),
        StopPrice = isFirms && random.Next(10) == 0 ? AnyPrice() : null,
        Side = random.Next(2) == 0 ? Side.Buy : Side.Sell,
        TimeInForce = random.Next(2) == 0 ? TimeInForce.Day : (TimeInForce)random.Next(isFirms ? 5 : 3),
        Origin = isFirms && random.Next(4) == 0 ? (Origin)random.Next(3) : null,
    }.Encoded;

    private Span<byte> Away()
    {
        var away = new SetAwayMarketEncoder(buffer) { Series = AnySeries() };
        if (random.Next(2) == 0)
            (away.BidPrice, away.OfferPrice) = (Nickels(random.Next(34, 41)), Nickels(random.Next(41, 48)));
        return away.Encoded;
    }

    private Span<byte> Rare() => random.Next(3) switch
    {
        0 => new CloseSeriesEncoder(buffer) { Series = AnySeries(), Price = random.Next(2) == 0 ? null : AnyPrice() }.Encoded,
        1 => new SetEmergencyQuoteEncoder(buffer) { Series = AnySeries(), Ticks = random.Next(3), Size = AnySize() }.Encoded,
        _ => Quote()[..^1],
    };
}
