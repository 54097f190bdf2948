namespace Ante.Reports.Kinds;

/// <summary>A floor broker must put each order on the record as he receives it, and so before he represents or forwards it.</summary>
internal sealed class TicketsReport(ReportContext context) : Report(context)
{
    private readonly OrderedDictionary<(KnownMember Broker, OrderId Order), Ticket> today = [];

    public static ReportKind Kind { get; } = new(
        "tickets",
        "floor brokers' orders: when each was put on the record, and when it was represented",
        "time broker order series side size price handled ticketed seconds",
        context => new TicketsReport(context));

    public override void End()
    {
        foreach (var ((broker, order), ticket) in today.Where(each => !each.Value.IsUsed))
            WriteRow(ticket.When, broker, order, ticket.Terms, "unused", ticket);
        today.Clear();
    }

    protected override void OnDayStarted(DayStartedDecoder message) => End();

    /// <summary>Another for the same order corrects its terms, but not when he received it.</summary>
    protected override void OnEnterTicket(EnterTicketDecoder message)
    {
        var (key, terms) = ((Register.Sender!, message.OrderId), TermsOf(message.Series, message.Side, message.Size, message.Price));
        today[key] = today.GetValueOrDefault(key) is { IsUsed: false } first ? first with { Terms = terms } : new(Register.Now, terms);
    }

    protected override void OnNewOrder(NewOrderDecoder message) =>
        Use(Register.Sender!, message.OrderId, TermsOf(message.Series, message.Side, message.Size, message.Price), "forwarded");

    protected override void OnClaimForCustomer(ClaimForCustomerDecoder message) =>
        Use(Register.Sender!, message.OrderId, TermsOf(message.Series, message.Side, message.Size, message.Price), "claimed");

    protected override void OnEnterCrowdTrade(EnterCrowdTradeDecoder message)
    {
        foreach (var leg in message.Legs)
            Use(Register[message.Owner], message.OrderId, TermsOf(leg.Series, leg.Side, leg.Size, leg.Price), "crowd");
    }

    private Terms TermsOf(SeriesId series, Side side, int size, Price? price) => new(Register[series], side, size, price);

    private void Use(KnownMember owner, OrderId order, Terms terms, string how)
    {
        if (owner.Role != Role.Broker || terms.Series.Class.Model is MarketModel.PriceTime or MarketModel.Montage)
            return;

        var ticket = today.GetValueOrDefault((owner, order));
        ticket?.IsUsed = true;
        WriteRow(Register.Now, owner, order, terms, how, ticket);
    }

    private void WriteRow(Moment when, KnownMember broker, OrderId order, Terms terms, string how, Ticket? ticket)
    {
        if (!Filter.Wants(when, terms.Series, broker))
            return;

        Write(
            when.Time, broker.Name, order, terms.Series.Symbol, terms.Side.Word(), terms.Size, terms.Price, how, ticket?.When.Time,
            ticket is { IsUsed: true } ? when.Time - ticket.When.Time : (TimeSpan?)null);
    }

    private sealed record Terms(KnownSeries Series, Side Side, int Size, Price? Price);

    private sealed record Ticket(Moment When, Terms Terms)
    {
        public bool IsUsed { get; set; }
    }
}
