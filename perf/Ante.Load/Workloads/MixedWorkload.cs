using Ante.Market.Events;

namespace Ante.Load.Workloads;

/// <summary>
/// Every kind of command, good and bad, crowded into a few series so that they meet: trades, windows, stops, halts and rotations
/// all happen often, and protections and quote budgets now and then. Each other model has a series. It follows from its seed and from
/// the events that it is shown, and allocates nothing.
/// </summary>
internal sealed class MixedWorkload(int seed) : MessageHandler
{
    /// <summary>Admits <see cref="Members"/> in order, so that each one's place is its id.</summary>
    public const string SetUpScript = $"""
        date 2029-01-02
        class XYZ window=20ms assist=30ms auto-match-broker-dealer=50 match-ticks=2 match-size=20 improve-ticks=1 improve-size=5
        set XYZ hand-time=60ms link-timeout=60ms
        series XYZ300118C00050000 as A
        series XYZ300118P00050000 as B
        series XYZ300215C00055000 as C
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        firm F1
        firm F2
        class BOOK model=price-time kind=share ticks=0.05
        series BOOK
        maker T1 BOOK
        maker T2 BOOK
        series XYZ300118C00060000 as D
        series XYZ300118C00065000 as E
        class ABC
        broker B1
        official O1
        exchange WEST
        {ModelWorkload.SetUpScript}
        """;

    private const int FirmsEnd = 7;

    private static readonly MemberId Specialist = new(1);
    private static readonly SeriesId Book = new(3);
    private static readonly ClassName Class = new("XYZ");

    private readonly Draws random = new(seed);
    private readonly FloorWorkload floor = new(seed);
    private readonly ModelWorkload models = new(seed);
    private readonly byte[] buffer = new byte[256];
    private MemberName? killed;

    public static MemberName[] Members { get; } =
        [ExchangeOperator.Name, .. "SPEC T1 T2 F1 F2 B1 O1 WEST E1 G1".Split(' ').Select(name => new MemberName(name))];

    /// <summary>Show it the events, and its commands will more often answer what is waiting.</summary>
    public override void Handle(ReadOnlySpan<byte> message)
    {
        floor.Handle(message);
        models.Handle(message);
    }

    /// <summary>The next command, valid until this is called again.</summary>
    public Span<byte> Next(out MemberId sender)
    {
        if (random.Next(killed is null ? 50 : 5) == 0)
            return Protection(out sender);
        if (random.Next(6) == 0)
            return floor.Next(out sender);
        if (random.Next(5) == 0)
            return models.Next(out sender);

        var kind = random.Next(100);
        sender = kind switch
        {
            _ when random.Next(100) == 0 => random.Anyone(0, Members.Length),
            < 42 => random.Anyone(1, 4),
            < 87 => random.Anyone(4, FirmsEnd),
            < 97 => Specialist,
            _ => ExchangeOperator.Id,
        };
        return kind switch
        {
            < 24 => Quote(),
            < 29 => MassQuote(),
            < 33 => new JoinEncoder(buffer) { Series = random.AnySeries(), Size = random.AnySize() }.Encoded,
            < 34 => View(),
            < 41 => Order(isFirms: false),
            < 42 or (>= 70 and < 81) => new CancelOrderEncoder(buffer) { OrderId = random.AnyId() }.Encoded,
            < 70 => Order(isFirms: true),
            < 82 => new ReduceOrderEncoder(buffer) { OrderId = random.AnyId(), Size = random.AnySize() }.Encoded,
            < 87 =>
                new ReplaceOrderEncoder(buffer) { OrderId = random.AnyId(), Price = random.AnyPrice(), Size = random.AnySize() }.Encoded,
            < 90 => new ExecuteOrderEncoder(buffer) { Owner = AnyFirm(), OrderId = random.AnyId(), All = (byte)random.Next(2) }.Encoded,
            < 92 => new BookOrderEncoder(buffer) { Owner = AnyFirm(), OrderId = random.AnyId() }.Encoded,
            < 96 => new OpenSeriesEncoder(buffer)
            {
                Series = random.AnySeries(),
                Price = random.Next(4) == 0 ? null : random.AnyPrice(),
            }.Encoded,
            < 97 => Rare(),
            < 98 when random.Next(2) == 0 => new OpenSeriesEncoder(buffer) { Series = Book }.Encoded,
            < 99 when random.Next(4) == 0 => Budget(),
            _ => random.Next(30) == 0 ? new HaltSeriesEncoder(buffer) { Series = random.AnySeries() }.Encoded : Away(),
        };
    }

    /// <summary>Replaces a batch's commands with the next ones.</summary>
    public void Fill(MessageBlock batch, int commands)
    {
        for (batch.Clear(); commands > 0; commands--)
        {
            var command = Next(out var sender);
            command.CopyTo(batch.Append(sender, command.Length));
        }
    }

    private MemberName AnyFirm() => Members[random.Anyone(4, FirmsEnd).Value];

    private (SeriesId, Price?, int, Price?, int) AnyQuote()
    {
        var bid = random.Next(36, 42);
        return (random.AnySeries(), Draws.Nickels(bid), random.AnySize(), Draws.Nickels(bid + random.Next(2, 6)), random.AnySize());
    }

    private Span<byte> View() => random.Next(4) switch
    {
        0 => new ViewPostEncoder(buffer).Encoded,
        1 => new ViewOrdersEncoder(buffer).Encoded,
        _ => new ViewBooksEncoder(buffer) { Series = random.AnySeries() }.Encoded,
    };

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
        OrderId = random.AnyId(),
        Series = random.AnySeries(),
        Price = random.Next(8) == 0 ? null : random.AnyPrice(),
        Size = random.AnySize(),
        StopPrice = isFirms && random.Next(10) == 0 ? random.AnyPrice() : null,
        Side = random.AnySide(),
        TimeInForce = random.Next(2) == 0 ? TimeInForce.Day : (TimeInForce)random.Next(isFirms ? 5 : 3),
        Origin = isFirms && random.Next(4) == 0 ? (Origin)random.Next(3) : null,
    }.Encoded;

    private Span<byte> Away()
    {
        var away = new SetAwayMarketEncoder(buffer) { Series = random.AnySeries() };
        if (random.Next(2) == 0)
            (away.BidPrice, away.OfferPrice) = (Draws.Nickels(random.Next(34, 41)), Draws.Nickels(random.Next(41, 48)));
        return away.Encoded;
    }

    private Span<byte> Budget()
    {
        var perSecond = Seldom(random.Next(20, 2000));
        return new SetQuoteBudgetEncoder(buffer)
        {
            Scope = AnyScope(),
            QuotesPerSecond = perSecond,
            Burst = perSecond == 0 ? null : random.Next(1, 20),
        }.Encoded;
    }

    private BudgetScope AnyScope() => random.Next(3) switch { 0 => BudgetScope.Venue, 1 => BudgetScope.Class, _ => BudgetScope.Member };

    /// <summary>Resets are the most common, and a kill switch is soon lifted, so that members are seldom out for long.</summary>
    private Span<byte> Protection(out MemberId sender)
    {
        var kind = killed is null ? random.Next(100) : 99;
        sender = kind < 75 ? random.Anyone(1, 4) : kind < 99 ? random.Anyone(1, Members.Length) : ExchangeOperator.Id;
        var scope = random.Next(2) == 0 ? Class : default;
        return kind switch
        {
            < 60 => new ResetRiskEncoder(buffer) { ClassName = scope }.Encoded,
            < 70 => RiskLimits(scope),
            < 75 => new PurgeQuotesEncoder(buffer) { ClassName = scope }.Encoded,
            < 79 => new MassCancelEncoder(buffer) { ClassName = scope }.Encoded,
            < 99 => Protections(),
            _ => KillSwitch(),
        };
    }

    private Span<byte> RiskLimits(ClassName scope) => new SetRiskLimitsEncoder(buffer)
    {
        ClassName = scope,
        IntervalNs = random.Next(100) * 1_000_000L,
        Trades = Seldom(random.Next(2, 10)),
        Contracts = Seldom(random.Next(50, 300)),
        Percent = Seldom(random.Next(100, 500)),
    }.Encoded;

    private Span<byte> Protections() => new SetProtectionsEncoder(buffer)
    {
        MaxSize = Seldom(random.Next(50, 150)),
        Collar = Draws.Nickels(Seldom(random.Next(2, 8))),
        MaxSpread = Draws.Nickels(Seldom(random.Next(2, 8))),
        SelfTrade = (SelfTradeRule)Seldom(random.Next(1, 4)),
    }.Encoded;

    private Span<byte> KillSwitch()
    {
        var member = killed ?? (random.Next(8) == 0 ? default : Members[random.Anyone(1, Members.Length).Value]);
        killed = killed is null ? member : null;
        return new SetKillSwitchEncoder(buffer) { Member = member, On = (byte)(killed is null ? 0 : 1) }.Encoded;
    }

    private int Seldom(int value) => random.Next(4) == 0 ? value : 0;

    private Span<byte> Rare() => random.Next(3) switch
    {
        0 => new CloseSeriesEncoder(buffer) { Series = random.AnySeries(), Price = random.Next(2) == 0 ? null : random.AnyPrice() }.Encoded,
        1 => new SetEmergencyQuoteEncoder(buffer) { Series = random.AnySeries(), Ticks = random.Next(3), Size = random.AnySize() }.Encoded,
        _ => Quote()[..^1],
    };
}
