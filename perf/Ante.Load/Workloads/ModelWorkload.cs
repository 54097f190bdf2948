namespace Ante.Load.Workloads;

/// <summary>The part of <see cref="MixedWorkload"/> for an ETF's wheel, an options wheel and a montage.</summary>
internal sealed class ModelWorkload(int seed) : MessageHandler
{
    public const string SetUpScript = """
        seed 1
        class ETF model=auto-ex kind=share ticks=0.05 window=20ms assist=30ms speed-bump=5ms improve-ticks=1 away-ticks=1 max-spread=0.40
        set ETF hand-time=60ms link-timeout=60ms
        series ETF
        class OLD model=auto-ex window=20ms assist=30ms hand-time=60ms link-timeout=60ms
        series OLD300118C00050000 as W
        class NMS model=montage ticks=0.05 delivery=40ms
        series NMS
        specialist SPEC ETF
        specialist SPEC OLD
        trader T1 ETF
        trader T2 ETF
        trader T1 OLD
        maker T1 NMS
        maker T2 NMS fee
        maker E1 NMS delivery
        governor G1
        """;

    private static readonly MemberId Specialist = new(1);
    private static readonly MemberId Broker = new(6);
    private static readonly MemberId Ecn = new(9);
    private static readonly MemberId Governor = new(10);
    private static readonly SeriesId Etf = new(6);
    private static readonly SeriesId Option = new(7);
    private static readonly SeriesId Share = new(8);
    private static readonly ClassName EtfClass = new("ETF");
    private static readonly ClassName OptionClass = new("OLD");
    private static readonly Account[] Accounts = [default, new("Ann"), new("Bob")];

    private readonly Draws random = new(seed ^ 0x5EED);
    private readonly byte[] buffer = new byte[256];

    // The latest of each that the events have told of.
    private (MemberName Owner, OrderId Id) displayed;
    private (MemberName Owner, OrderId Id, int Size) delivered;

    public Span<byte> Next(out MemberId sender) => random.Next(10) switch
    {
        < 4 => Wheel(out sender),
        < 5 => Crowd(out sender),
        < 6 => Control(out sender),
        _ => Montage(out sender),
    };

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message) =>
        displayed = message.Size > 0 && message.Series == Etf ? (message.Owner, message.OrderId) : displayed;

    protected override void OnDelivered(DeliveredDecoder message) => delivered = (message.Owner, message.OrderId, message.Size);

    private MemberName AnyName(int first, int end) => MixedWorkload.Members[random.Anyone(first, end).Value];

    private int AnySize(SeriesId series) => series == Option || random.Next(4) == 0 ? random.AnySize() : 100 * random.Next(1, 8);

    private Span<byte> Wheel(out MemberId sender)
    {
        var (kind, series) = (random.Next(20), random.Next(3) == 0 ? Option : Etf);
        var name = series == Etf ? EtfClass : OptionClass;
        sender = kind switch { < 4 => Specialist, < 12 => random.Anyone(2, 4), _ => random.Anyone(4, 6) };
        return kind switch
        {
            < 1 => new OpenClassEncoder(buffer) { ClassName = name }.Encoded,
            < 7 => Quote(series, isClosing: kind > 4),
            < 9 => new SignOnEncoder(buffer) { ClassName = name, On = random.MostlyOn(4) }.Encoded,
            < 10 => new DirectToCustomersEncoder(buffer) { ClassName = name, Percent = random.Next(105) }.Encoded,
            < 12 => Order(series, closing: 1).Encoded,
            _ => (Order(series) with { Account = Accounts[random.Next(Accounts.Length)] }).Encoded,
        };
    }

    private Span<byte> Crowd(out MemberId sender)
    {
        sender = random.Next(4) == 0 ? Broker : Specialist;
        if (sender == Specialist && random.Next(3) > 0)
        {
            var execute = new ExecuteInCrowdEncoder(buffer) { Owner = displayed.Owner, OrderId = displayed.Id, All = random.MostlyOn(2) };
            var decline = execute.AddToDeclines();
            (decline.Member, decline.Most) = (AnyName(1, 4), random.AnySize());
            return execute.Encoded;
        }

        var (owner, id) = (MixedWorkload.Members[Broker.Value], random.AnyId());
        var trade = new EnterCrowdTradeEncoder(buffer) { Owner = owner, OrderId = id, Quick = 1, All = random.MostlyOn(2) };
        var leg = trade.AddToLegs();
        (leg.Series, leg.Side, leg.Price, leg.Size) = (Etf, random.AnySide(), Draws.Nickels(random.Next(39, 43)), AnySize(Etf));
        for (var member = 2; member < 4; member++)
        {
            var answer = trade.AddToCrowd();
            (answer.Member, answer.Closing) = (MixedWorkload.Members[member], random.MostlyOn(2));
            answer.Size = random.MostlyOn(3) * AnySize(Etf);
        }

        return trade.Encoded;
    }

    private Span<byte> Control(out MemberId sender)
    {
        if (random.Next(8) == 0)
            return Committee(out sender);

        var kind = random.Next(20);
        sender = kind switch { < 6 => Specialist, < 16 => Governor, _ => ExchangeOperator.Id };
        var action = random.Next(2) == 0 ? AutoExAction.On : (AutoExAction)random.Next(4);
        return kind switch
        {
            < 14 => new SetAutoExEncoder(buffer) { ClassName = EtfClass, Action = action, Size = 100 * random.Next(55) }.Encoded,
            < 16 => new ListClassEncoder(buffer) { Name = EtfClass, Action = ListingAction.Change, ImproveTicks = random.Next(2) }.Encoded,
            < 18 => new ListClassEncoder(buffer) { Name = EtfClass, Action = ListingAction.Change, Delegated = random.MostlyOn(2) }.Encoded,
            _ when random.Next(20) > 0 => new SetSeedEncoder(buffer) { Seed = random.Next() }.Encoded,
            _ => new ListClassEncoder(buffer) { Name = OptionClass, Action = ListingAction.Change, Model = MarketModel.Ante }.Encoded,
        };
    }

    private Span<byte> Committee(out MemberId sender)
    {
        var (kind, size) = (random.Next(5), 100 * random.Next(18, 30));
        sender = kind < 2 ? random.Anyone(1, 3) : ExchangeOperator.Id;
        return kind switch
        {
            < 2 => new PetitionEncoder(buffer) { ClassName = EtfClass, AutoMatch = size }.Encoded,
            < 4 => new DecidePetitionEncoder(buffer)
            {
                Petitioner = AnyName(1, 3),
                ClassName = EtfClass,
                AutoMatch = kind == 2 ? size : null,
                Grants = random.MostlyOn(3),
            }.Encoded,
            _ => new SetClassPolicyEncoder(buffer) { ClassName = OptionClass, DisengageAfter = random.Next(-1, 50) }.Encoded,
        };
    }

    private Span<byte> Montage(out MemberId sender)
    {
        var kind = random.Next(20);
        sender = kind switch { < 5 => Ecn, < 9 => random.Anyone(2, 4), _ => random.Anyone(4, 6) };
        int? accepted = random.Next(2) == 0 ? null : random.Next(delivered.Size + 1) * random.MostlyOn(2);
        return kind switch
        {
            < 2 => new AnswerDeliveryEncoder(buffer) { Owner = delivered.Owner, OrderId = delivered.Id, Size = accepted }.Encoded,
            < 8 => Quote(Share, isClosing: false),
            < 11 => (Order(Share) with { AutoEx = 1 }).Encoded,
            < 13 => (Order(Share) with { Preferred = random.Next(3) == 0 ? MixedWorkload.Members[Ecn.Value] : AnyName(2, 4) }).Encoded,
            < 15 => (Order(Share) with { Side = Side.Sell, Sale = (SaleMark)random.Next(3) }).Encoded,
            < 16 => new NewDirectedOrderEncoder(buffer)
            {
                OrderId = random.AnyId(),
                Series = Share,
                Price = random.AnyPrice(),
                Size = AnySize(Share),
                Side = random.AnySide(),
                Maker = MixedWorkload.Members[Ecn.Value],
            }.Encoded,
            _ => Order(Share).Encoded,
        };
    }

    private Span<byte> Quote(SeriesId series, bool isClosing)
    {
        var bid = random.Next(36, 42);
        var quote = new ClosingQuoteEncoder(buffer)
        {
            Series = series,
            BidPrice = Draws.Nickels(bid),
            BidSize = AnySize(series),
            OfferPrice = Draws.Nickels(bid + random.Next(2, 6)),
            OfferSize = AnySize(series),
            ClosingSide = random.Next(2) == 0 ? null : random.AnySide(),
        }.Encoded;
        return isClosing ? quote : buffer.AsSpan(0, Schema.Unmarked(quote, buffer).Length);
    }

    private NewMarkedOrderEncoder Order(SeriesId series, byte closing = 0) => new(buffer)
    {
        OrderId = random.AnyId(),
        Series = series,
        Price = closing == 0 && random.Next(3) == 0 ? null : random.AnyPrice(),
        Size = AnySize(series),
        Side = random.AnySide(),
        TimeInForce = random.Next(3) > 0 ? TimeInForce.Day : (TimeInForce)random.Next(4),
        Closing = closing,
    };
}
