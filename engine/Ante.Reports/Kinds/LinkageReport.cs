namespace Ante.Reports.Kinds;

/// <summary>Orders that the specialist sent to other exchanges, orders delivered to ECNs, and orders that exchanges sent here.</summary>
internal sealed class LinkageReport(ReportContext context) : Report(context)
{
    private readonly SortedDictionary<long, LinkedOrder> away = [];
    private readonly List<LinkedOrder> ending = [];

    public static ReportKind Kind { get; } = new(
        "linkage",
        "orders sent to other exchanges and received from them, and what came of each",
        "time direction link exchange owner order series side price size outcome filled fillPrice seconds",
        context => new LinkageReport(context));

    public override void Settle()
    {
        foreach (var order in ending)
            WriteRow(order);
        ending.Clear();
    }

    public override void End()
    {
        foreach (var order in away.Values)
            WriteRow(order);
    }

    public override void OnRefused(ReadOnlySpan<byte> command)
    {
        if (NewOrderDecoder.TryWrap(command, out var order) && order.Side.IsKnown())
            OnNewOrder(order);
    }

    protected override void OnNewOrder(NewOrderDecoder message)
    {
        if (Register.Sender is not { Role: Role.Exchange } exchange)
            return;

        var series = Register.FindSeries(message.Series);
        ending.Add(new LinkedOrder(Register.Now, null, exchange, exchange, message.OrderId, series, message.Price, message.Size)
        {
            Side = message.Side,
            Outcome = LinkageOutcome.Refused,
        });
    }

    protected override void OnLinkageOrder(LinkageOrderDecoder message) => away[message.LinkNumber].Side = message.Side;

    protected override void OnDelivered(DeliveredDecoder message) => away[message.LinkNumber].Side = message.Side;

    protected override void OnOrderSentAway(OrderSentAwayDecoder message) => away[message.LinkNumber] = new LinkedOrder(
        Register.Now, message.LinkNumber, Register[message.Exchange], Register[message.Header], message.OrderId, Register[message.Series],
        message.Price, message.Size);

    protected override void OnLinkageEnded(LinkageEndedDecoder message)
    {
        if (!away.Remove(message.LinkNumber, out var order))
            return;

        order.Outcome = message.Outcome;
        ending.Add(order);
    }

    /// <summary>The link's own row was written as it timed out, so this has another.</summary>
    protected override void OnLinkageFilledLate(LinkageFilledLateDecoder message)
    {
        var (told, series) = (Register[message.Header], Register[message.Series]);
        if (told != Register.Sender)
            return;

        var specialist = series.Class.Specialist!.Member;
        ending.Add(new LinkedOrder(Register.Now, message.LinkNumber, told, specialist, default, series, message.Price, message.Size)
        {
            Side = message.Side,
            IsLate = true,
        });
    }

    protected override void OnFill(FillDecoder message)
    {
        var (member, id) = (Register[message.Header], message.OrderId);
        foreach (var order in ending)
        {
            if (order.Link is null && order.Owner == member && order.Id == id)
                order.Outcome = message.SizeLeft == 0 ? LinkageOutcome.Filled : LinkageOutcome.PartlyFilled;
            else if (order.Link is null || order.Exchange != member)
                continue;

            // An order that comes back may trade here at once, so its exchange's own fill is the one that counts.
            (order.Filled, order.FillPrice) = (order.Filled + message.Size, message.Price);
        }
    }

    private void WriteRow(LinkedOrder order)
    {
        if (!Filter.Wants(order.When, order.Series, order.Exchange, order.Owner))
            return;

        Write(
            order.When.Time, order.Link is null ? "in" : "out", order.Link, order.Exchange.Name, order.Owner.Name, order.Id,
            order.Series?.Symbol, order.Side.Word(), order.Price, order.Size,
            order.IsLate ? "late" : order.Outcome?.Word() ?? "waiting", order.Filled, order.FillPrice, Register.Now.Time - order.When.Time);
    }

    /// <param name="Link">Null for an order that came in.</param>
    private sealed record LinkedOrder(
        Moment When, long? Link, KnownMember Exchange, KnownMember Owner, OrderId Id, KnownSeries? Series, Price? Price, int Size)
    {
        public Side Side { get; set; }

        public LinkageOutcome? Outcome { get; set; }

        public bool IsLate { get; init; }

        public long Filled { get; set; }

        public Price? FillPrice { get; set; }
    }
}
