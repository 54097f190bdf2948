namespace Ante.Load.Workloads;

/// <summary>
/// The part of <see cref="MixedWorkload"/> for the crowd, the Linkage and supervision. Whatever stops a member is soon undone, so that
/// the rest of the market goes on.
/// </summary>
internal sealed class FloorWorkload(int seed) : MessageHandler
{
    private static readonly MemberId Specialist = new(1);
    private static readonly MemberId Trader = new(3);
    private static readonly MemberId Broker = new(6);
    private static readonly MemberId Official = new(7);
    private static readonly MemberId Exchange = new(8);
    private static readonly SeriesId NoBid = new(4);
    private static readonly SeriesId FurtherOut = new(5);
    private static readonly ClassName Class = new("XYZ");
    private static readonly ClassName OtherClass = new("ABC");

    private readonly Draws random = new(~seed);
    private readonly byte[] buffer = new byte[512];

    // The latest of each that the events have told of.
    private (MemberName Owner, OrderId Id, SeriesId Series, Side Side) displayed;
    private (long Number, Price Price, int Size) link;
    private (long Number, Price Price, int Size) timedOut;
    private (MemberId Owner, OrderId Id) sent;
    private (MemberName Claimant, SeriesId Series, Side Side, Price Price, long Pool) due;
    private (long Trade, MemberId Buyer) purchase;
    private Day today;

    public Span<byte> Next(out MemberId sender)
    {
        var command = random.Next(100) switch
        {
            < 22 => Brokers(out sender),
            < 42 => Crowd(out sender),
            < 64 => Linkage(out sender),
            < 76 => NoBids(out sender),
            < 90 => Supervision(out sender),
            _ => WholeClass(out sender),
        };
        sender = random.Next(100) == 0 ? random.Anyone(0, MixedWorkload.Members.Length) : sender;
        return command;
    }

    protected override void OnDayStarted(DayStartedDecoder message) => today = message.Day;

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message) =>
        displayed = message.Size > 0 ? (message.Owner, message.OrderId, message.Series, message.Side) : displayed;

    protected override void OnLinkageOrder(LinkageOrderDecoder message) => link = (message.LinkNumber, message.Price, message.Size);

    protected override void OnLinkageEnded(LinkageEndedDecoder message) =>
        timedOut = message.Outcome == LinkageOutcome.TimedOut && message.LinkNumber == link.Number ? link : timedOut;

    protected override void OnOrderSentAway(OrderSentAwayDecoder message) => sent = (message.Header.Member, message.OrderId);

    protected override void OnAllocationDue(AllocationDueDecoder message) =>
        due = message.Claim == message.Pool ? (message.Claimant, message.Series, message.Side, message.Price, message.Pool) : due;

    protected override void OnNullificationChanged(NullificationChangedDecoder message) =>
        purchase = message.Status == NullificationStatus.Possible ? (message.TradeNumber, message.Header.Member) : purchase;

    private static MemberName NameOf(MemberId member) => MixedWorkload.Members[member.Value];

    private Span<byte> Brokers(out MemberId sender)
    {
        var kind = random.Next(10);
        sender = kind < 8 ? Broker : Specialist;
        return kind switch
        {
            < 1 => new EnterTicketEncoder(buffer)
            {
                OrderId = random.AnyId(),
                Series = random.AnySeries(),
                Size = random.AnySize(),
                Side = random.AnySide(),
            }.Encoded,
            < 6 => new ClaimForCustomerEncoder(buffer)
            {
                OrderId = random.AnyId(),
                Series = random.AnySeries(),
                Price = random.AnyPrice(),
                Size = random.AnySize(),
                Side = random.AnySide(),
            }.Encoded,
            < 8 => new WorkSeriesEncoder(buffer) { Series = random.AnySeries(), On = random.MostlyOn(3) }.Encoded,
            _ => new EngageSeriesEncoder(buffer) { Series = random.AnySeries(), On = random.MostlyOn(3) }.Encoded,
        };
    }

    private Span<byte> Crowd(out MemberId sender)
    {
        sender = Specialist;
        if (random.Next(3) > 0)
            return CrowdTrade();

        var message = new AllocateByHandEncoder(buffer) { Series = due.Series, Side = due.Side, Price = due.Price };
        var share = message.AddToShares();
        (share.Member, share.Size) = (due.Claimant, random.Next(10) == 0 ? random.AnySize() : due.Pool);
        return message.Encoded;
    }

    private Span<byte> CrowdTrade()
    {
        var order = displayed;
        if (random.Next(4) > 0)
            order = (NameOf(Broker), random.AnyId(), random.AnySeries(), random.AnySide());
        var cross = random.Next(2) == 0 ? Cross.None : (Cross)random.Next(1, 3);
        var message =
            new EnterCrowdTradeEncoder(buffer) { Owner = order.Owner, OrderId = order.Id, Cross = cross, Quick = random.MostlyOn(2) };
        var (units, legs) = (random.Next(1, 30), random.Next(4) == 0 ? 2 : 1);
        for (var place = 0; place < legs; place++)
        {
            var leg = message.AddToLegs();
            (leg.Series, leg.Side) = place == 0 ? (order.Series, order.Side) : (random.AnySeries(), random.AnySide());
            (leg.Price, leg.Size) = (Draws.Nickels(random.Next(39, 43)), units * (1 + place));
        }

        for (var member = cross == Cross.None ? 3 : 4; member > 0; member -= random.Next(1, 3))
        {
            var answer = message.AddToCrowd();
            (answer.Member, answer.Size) = (NameOf(new MemberId((ushort)member)), random.AnySize());
        }

        return message.Encoded;
    }

    private Span<byte> Linkage(out MemberId sender)
    {
        var kind = random.Next(11);
        sender = kind < 4 ? Specialist : kind < 10 ? Exchange : sent.Owner;
        var filled = random.Next(3) == 0 ? link.Size : random.Next(link.Size + 1) * random.MostlyOn(3);
        return kind switch
        {
            < 4 => new SendAwayEncoder(buffer) { Owner = displayed.Owner, OrderId = displayed.Id }.Encoded,
            5 => UnusualFill(random.Next(2) == 0 ? link : timedOut),
            < 6 => new AnswerLinkageOrderEncoder(buffer)
            {
                LinkNumber = link.Number,
                Size = filled,
                Price = filled > 0 ? link.Price : null,
            }.Encoded,
            < 9 => AwayQuote(),
            < 10 => Order(random.AnySeries(), random.AnySide(), random.AnyPrice()),
            _ => new CancelOrderEncoder(buffer) { OrderId = sent.Id }.Encoded,
        };
    }

    private Span<byte> UnusualFill((long Number, Price Price, int Size) answered) => new ReportLinkageFillEncoder(buffer)
    {
        LinkNumber = answered.Number,
        NoBidTrade = random.Next(4) == 0 ? null : answered.Number,
        Price = answered.Price,
        Size = answered.Size,
        Late = 1,
    }.Encoded;

    private Span<byte> AwayQuote()
    {
        var quote = new QuoteEncoder(buffer) { Series = random.AnySeries() };
        var bid = random.Next(36, 42);
        if (random.Next(2) == 0)
            return quote.Encoded;

        (quote.BidPrice, quote.BidSize) = (Draws.Nickels(bid), 20);
        (quote.OfferPrice, quote.OfferSize) = (Draws.Nickels(bid + 3), random.AnySize());
        return quote.Encoded;
    }

    private Span<byte> Order(SeriesId series, Side side, Price price) => new NewOrderEncoder(buffer)
    {
        OrderId = random.AnyId(),
        Series = series,
        Price = price,
        Size = random.AnySize(),
        Side = side,
        TimeInForce = TimeInForce.Ioc,
    }.Encoded;

    private Span<byte> NoBids(out MemberId sender)
    {
        var kind = random.Next(10);
        sender = kind switch { < 3 => Specialist, < 6 => new MemberId(4), < 8 => purchase.Buyer, _ => Official };
        return kind switch
        {
            < 3 =>
                new QuoteEncoder(buffer) { Series = kind == 0 ? NoBid : FurtherOut, OfferPrice = Draws.Nickels(1), OfferSize = 50 }.Encoded,
            < 6 => Order(FurtherOut, Side.Buy, Draws.Nickels(2)),
            < 8 => new RequestNullificationEncoder(buffer) { TradeNumber = purchase.Trade }.Encoded,
            _ => new RuleOnNullificationEncoder(buffer)
            {
                TradeNumber = purchase.Trade,
                Buyer = NameOf(purchase.Buyer),
                Nullifies = random.MostlyOn(3),
            }.Encoded,
        };
    }

    private Span<byte> Supervision(out MemberId sender)
    {
        var kind = random.Next(20);
        sender = kind switch { < 4 => Specialist, < 5 => Official, < 11 => Trader, _ => ExchangeOperator.Id };
        return kind switch
        {
            < 4 => new SetQuoteAssistEncoder(buffer) { ClassName = Class, On = random.MostlyOn(6) }.Encoded,
            < 5 => new ApproveAssistOffEncoder(buffer) { ClassName = Class, Ground = (AssistGround)random.Next(3) }.Encoded,
            < 9 => new SetPresenceEncoder(buffer) { ClassName = random.Next(2) == 0 ? Class : default, On = random.MostlyOn(10) }.Encoded,
            < 11 => new RequestAssignmentEncoder(buffer) { ClassName = OtherClass, Request = (AssignmentRequest)random.Next(2) }.Encoded,
            < 12 => Assignment(OtherClass, AssignmentAction.Deny),
            < 16 => Assignment(Class, random.Next(10) == 0 ? (AssignmentAction)random.Next(5) : AssignmentAction.Reinstate),
            _ => new AdmitMemberEncoder(buffer) { Name = NameOf(Trader), ClassName = Class, Role = Role.Trader }.Encoded,
        };
    }

    private Span<byte> Assignment(ClassName name, AssignmentAction action) =>
        new ChangeAssignmentEncoder(buffer) { Trader = NameOf(Trader), ClassName = name, Action = action }.Encoded;

    private Span<byte> WholeClass(out MemberId sender)
    {
        var kind = random.Next(40);
        sender = kind switch { < 22 => Specialist, < 28 => Trader, _ => ExchangeOperator.Id };
        return kind switch
        {
            < 21 => new OpenClassEncoder(buffer) { ClassName = Class }.Encoded,
            < 22 => new CloseClassEncoder(buffer) { ClassName = Class }.Encoded,
            < 28 => new JoinClassEncoder(buffer) { ClassName = Class, Size = random.AnySize() }.Encoded,
            < 33 => new SetUnderlyingEncoder(buffer) { ClassName = Class, Price = random.AnyPrice() }.Encoded,
            < 39 => new ListClassEncoder(buffer)
            {
                Name = Class,
                Action = ListingAction.Change,
                TakeSize = random.AnySize(),
                Brokers = random.Next(4) == 0 ? BrokerAccess.ByHand : BrokerAccess.Direct,
            }.Encoded,
            _ when random.Next(2) == 0 => new HaltClassEncoder(buffer) { ClassName = Class }.Encoded,
            _ => new SetCalendarDayEncoder(buffer)
            {
                Day = new Day(today.Value + random.Next(1, 9)),
                CloseNs = 15 * Nanoseconds.Hour,
            }.Encoded,
        };
    }
}
