namespace Ante.Reports.Kinds;

/// <summary>Rule 950 lets a quote elect a stop with no Floor Official's approval, because surveillance can see it afterwards.</summary>
internal sealed class StopsReport : Report
{
    private readonly LiveOrders orders;
    private readonly List<QuoteEntry> sent = [];
    private readonly HashSet<SeriesId> traded = [];

    public StopsReport(ReportContext context)
        : base(context) => orders = Narrator.Add(new LiveOrders(Register));

    public static ReportKind Kind { get; } = new(
        "stops",
        "stop orders that the specialist's own quote elected",
        "time series specialist bid offer owner order side stop afterTrade",
        context => new StopsReport(context));

    public override void OnSent(in QuoteEntry entry)
    {
        if (entry.Refusal is null && entry.Series?.Class.Specialist?.Member == Register.Sender)
            sent.Add(entry);
    }

    public override void Settle()
    {
        sent.Clear();
        traded.Clear();
    }

    protected override void OnTrade(TradeDecoder message) => traded.Add(message.Series);

    protected override void OnOrderElected(OrderElectedDecoder message)
    {
        var (series, owner) = (Register[message.Series], Register[message.Header]);
        var quotes = sent.FindAll(entry => entry.Series == series);
        if (quotes.Count == 0 || !Filter.Wants(Register.Now, series, Register.Sender, owner))
            return;

        var terms = orders.Find(owner, message.OrderId);
        var quote = quotes.FirstOrDefault(entry => Reaches(entry, terms), quotes[^1]);
        Write(
            Register.Now.Time, series.Symbol, Register.Sender!.Name, PriceOf(quote.Bid), PriceOf(quote.Offer), owner.Name, message.OrderId,
            terms?.Side.Word(), terms?.Stop, traded.Contains(message.Series));
    }

    private static bool Reaches(QuoteEntry quote, OrderTerms? order) =>
        order is { Stop: { } stop, Side: var side } && PriceOf(side == Side.Buy ? quote.Bid : quote.Offer) is { } price
        && !stop.IsBetterThan(price, side);

    private static Price? PriceOf(Level side) => side.IsEmpty ? null : side.Price;
}
