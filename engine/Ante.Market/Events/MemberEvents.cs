namespace Ante.Market.Events;

/// <summary>An entry of a mass quote that was refused.</summary>
internal readonly record struct Refusal(ushort Index, RejectReason Reason);

/// <summary>Encodes the answers to commands, and the private events of orders and quotes.</summary>
internal sealed class MemberEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Accepted(Member to, long commandNumber) =>
        _ = new AcceptedEncoder(For(to.Id, AcceptedEncoder.EmptyLength)) { Header = Next(to), CommandNumber = commandNumber };

    public void Rejected(MemberId to, long commandNumber, RejectReason reason, ReadOnlySpan<byte> detail) =>
        _ = new RejectedEncoder(For(to, RejectedEncoder.EmptyLength + detail.Length))
        {
            Header = Next(to),
            CommandNumber = commandNumber,
            Reason = reason,
            Detail = detail,
        };

    public void MassQuoteAnswer(MemberId to, long commandNumber, int accepted, ReadOnlySpan<Refusal> refusals)
    {
        var length = MassQuoteAnswerEncoder.EmptyLength + refusals.Length * MassQuoteAnswerRefusalsEntryEncoder.EmptyLength;
        var answer = new MassQuoteAnswerEncoder(For(to, length))
        {
            Header = Next(to),
            CommandNumber = commandNumber,
            Accepted = (ushort)accepted,
        };
        foreach (var refusal in refusals)
        {
            var entry = answer.AddToRefusals();
            (entry.Index, entry.Reason) = refusal;
        }
    }

    public void Booked(in Order order) => _ = new OrderBookedEncoder(For(order.Owner, OrderBookedEncoder.EmptyLength))
    {
        Header = Next(order.Owner),
        OrderId = order.Id,
        Series = order.Series,
        Price = order.Price,
        Size = order.Size,
    };

    public void Displayed(in Order order, DisplayReason reason) =>
        _ = new OrderDisplayedEncoder(For(order.Owner, OrderDisplayedEncoder.EmptyLength))
        {
            Header = Next(order.Owner),
            OrderId = order.Id,
            Series = order.Series,
            Size = order.Size,
            Reason = reason,
        };

    public void Held(in Order order) => _ = new OrderHeldEncoder(For(order.Owner, OrderHeldEncoder.EmptyLength))
    {
        Header = Next(order.Owner),
        OrderId = order.Id,
        Series = order.Series,
    };

    public void Elected(in Order order) => _ = new OrderElectedEncoder(For(order.Owner, OrderElectedEncoder.EmptyLength))
    {
        Header = Next(order.Owner),
        OrderId = order.Id,
        Series = order.Series,
    };

    public void Replaced(in Order order, Price? price, int size) =>
        _ = new OrderReplacedEncoder(For(order.Owner, OrderReplacedEncoder.EmptyLength))
        {
            Header = Next(order.Owner),
            OrderId = order.Id,
            Series = order.Series,
            Price = price,
            Size = size,
        };

    public void Cancelled(in Order order, CancelReason reason) =>
        _ = new OrderCancelledEncoder(For(order.Owner, OrderCancelledEncoder.EmptyLength))
        {
            Header = Next(order.Owner),
            OrderId = order.Id,
            Series = order.Series,
            Size = order.Size,
            Reason = reason,
        };

    public void Fill(MemberId to, in OrderId orderId, Side side, int size, int sizeLeft, in Print print) =>
        _ = new FillEncoder(For(to, FillEncoder.EmptyLength))
        {
            Header = Next(to),
            OrderId = orderId,
            TradeNumber = print.Number,
            Series = print.Series,
            Price = print.Price,
            Size = size,
            SizeLeft = sizeLeft,
            Side = side,
        };

    public void Revised(MemberId to, Series series, Side side, Price? price) =>
        _ = new QuoteRevisedEncoder(For(to, QuoteRevisedEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series.Id,
            Price = price,
            Side = side,
        };

    public void EmergencyQuoted(MemberId to, Series series, Side side, Price price, int size) =>
        _ = new EmergencyQuotedEncoder(For(to, EmergencyQuotedEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series.Id,
            Price = price,
            Size = size,
            Side = side,
        };

    public void Pulled(MemberId to, SeriesId series, PullReason reason) =>
        _ = new QuotePulledEncoder(For(to, QuotePulledEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series,
            Reason = reason,
        };

    public void RiskLimitReached(Seat seat, RiskMeasure measure) =>
        _ = new RiskLimitReachedEncoder(For(seat.Member.Id, RiskLimitReachedEncoder.EmptyLength))
        {
            Header = Next(seat.Member.Id),
            ClassName = seat.Class.Name,
            Measure = measure,
        };

    public void KillSwitchChanged(MemberId to, bool on) =>
        _ = new KillSwitchChangedEncoder(For(to, KillSwitchChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            On = OneIf(on),
        };

    public void DisplayBookChanged(Series series, in Order order, int size)
    {
        // Only an open series has a Display Book, and only a specialist opens one.
        var to = series.Class.Specialist!.Id;
        _ = new DisplayBookChangedEncoder(For(to, DisplayBookChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            Owner = Roster[order.Owner].Name,
            OrderId = order.Id,
            Series = order.Series,
            Price = order.Price,
            Size = size,
            Side = order.Side,
            Origin = series.Settings.HidesOrigins ? null : order.Origin,
        };
    }

    public void QuoteInBook(Member to, Series series, Side side, Level quote, in MemberName owner) =>
        _ = new BookEntryEncoder(For(to.Id, BookEntryEncoder.EmptyLength))
        {
            Header = Next(to.Id),
            Owner = owner,
            Series = series.Id,
            Price = quote.Price,
            Size = (int)quote.Size,
            Side = side,
            Kind = BookEntryKind.Quote,
        };

    public void OrderInBook(Member to, in Order order, bool namesOwner, bool showsOrigin) =>
        _ = new BookEntryEncoder(For(to.Id, BookEntryEncoder.EmptyLength))
        {
            Header = Next(to.Id),
            Owner = namesOwner ? Roster[order.Owner].Name : default,
            OrderId = namesOwner ? order.Id : default,
            Series = order.Series,
            Price = order.Price,
            Size = order.Size,
            Side = order.Side,
            Origin = order.Party.IsParticipant || !showsOrigin ? null : order.Origin,
            Kind = order.Place switch
            {
                OrderPlace.DisplayBook => BookEntryKind.Display,
                OrderPlace.AtTheClose => BookEntryKind.Close,
                _ => BookEntryKind.Booked,
            },
        };
}
