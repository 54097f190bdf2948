namespace Ante.Scripts.Parsing;

/// <summary>The lines that a member heads, from the verb on.</summary>
internal static class MemberCommands
{
    /// <summary>Null for a verb that is not a member's.</summary>
    public static Encode? Parse(string verb, Words words) => verb switch
    {
        "quote" => Quote(words),
        "mass-quote" => MassQuote(words),
        "join" => Join(words.Next("the series"), Values.Count(words.Next("the size"))),
        "buy" => OrderLine.Parse(Side.Buy, words),
        "sell" => OrderLine.Parse(Side.Sell, words),
        "cancel" => Cancel(IdIn(words)),
        "replace" => Replace(IdIn(words), Values.OrderTerms(words.Next("the size and price"))),
        "reduce" => Reduce(IdIn(words), Values.Count(words.Next("the size to take off"))),
        "books" => ViewBooks(words.Next("the series")),
        "open" => Open(words.Next("the series"), NamedPriceIn(words)),
        "close" => Close(words.Next("the series"), NamedPriceIn(words)),
        "execute" => Execute(words),
        "book" => Book(Values.OwnedOrder(words.Next("the order"))),
        "emergency" =>
            Emergency(words.Next("the series"), Values.Count(words.Next("the ticks"), "ticks"), Values.Count(words.Next("the size"))),
        _ => ProtectionCommands.Parse(verb, words)
            ?? CrowdCommands.Parse(verb, words)
            ?? PostCommands.Parse(verb, words)
            ?? ModelCommands.Parse(verb, words),
    };

    private static OrderId IdIn(Words words) => Values.OrderId(words.Next("the order's id"));

    private static Price? NamedPriceIn(Words words) => words.AreDone ? null : Values.Price(words.Next("the price"));

    private static QuoteWords QuoteIn(Words words) =>
        new(words.Next("the series"), Values.QuoteSide(words.Next("the bid")), Values.QuoteSide(words.Next("the offer")));

    private static Encode Quote(Words words)
    {
        var quote = QuoteIn(words);
        return words.Skip("closing") ? ClosingQuote(quote, null)
            : words.Skip("closing=bid") ? ClosingQuote(quote, Side.Buy)
            : words.Skip("closing=offer") ? ClosingQuote(quote, Side.Sell)
            : Quote(quote);
    }

    private static Encode ClosingQuote(QuoteWords quote, Side? side) => (buffer, idOf) => new ClosingQuoteEncoder(buffer)
    {
        Series = idOf(quote.Series),
        BidPrice = quote.Bid.Price,
        BidSize = quote.Bid.Size,
        OfferPrice = quote.Offer.Price,
        OfferSize = quote.Offer.Size,
        ClosingSide = side,
    }.Encoded;

    private static Encode Quote(QuoteWords quote) => (buffer, idOf) => new QuoteEncoder(buffer)
    {
        Series = idOf(quote.Series),
        BidPrice = quote.Bid.Price,
        BidSize = quote.Bid.Size,
        OfferPrice = quote.Offer.Price,
        OfferSize = quote.Offer.Size,
    }.Encoded;

    private static Encode MassQuote(Words words)
    {
        List<QuoteWords> quotes = [QuoteIn(words)];
        while (!words.AreDone)
            quotes.Add(QuoteIn(words));
        if (quotes.Count > Schema.MaxMassQuoteEntries)
            throw new FormatException($"a mass quote holds up to {Schema.MaxMassQuoteEntries} quotes, not {quotes.Count}");

        return (buffer, idOf) =>
        {
            var message = new MassQuoteEncoder(buffer);
            foreach (var quote in quotes)
            {
                var entry = message.AddToQuotes();
                entry.Series = idOf(quote.Series);
                (entry.BidSize, entry.BidPrice) = quote.Bid;
                (entry.OfferSize, entry.OfferPrice) = quote.Offer;
            }

            return message.Encoded;
        };
    }

    private static Encode Join(string series, int size) =>
        (buffer, idOf) => new JoinEncoder(buffer) { Series = idOf(series), Size = size }.Encoded;

    private static Encode Cancel(OrderId id) => (buffer, _) => new CancelOrderEncoder(buffer) { OrderId = id }.Encoded;

    private static Encode Replace(OrderId id, (int Size, Price? Price) terms) =>
        (buffer, _) => new ReplaceOrderEncoder(buffer) { OrderId = id, Price = terms.Price, Size = terms.Size }.Encoded;

    private static Encode Reduce(OrderId id, int size) =>
        (buffer, _) => new ReduceOrderEncoder(buffer) { OrderId = id, Size = size }.Encoded;

    private static Encode ViewBooks(string series) => (buffer, idOf) => new ViewBooksEncoder(buffer) { Series = idOf(series) }.Encoded;

    private static Encode Open(string series, Price? price) =>
        (buffer, idOf) => new OpenSeriesEncoder(buffer) { Series = idOf(series), Price = price }.Encoded;

    private static Encode Close(string series, Price? price) =>
        (buffer, idOf) => new CloseSeriesEncoder(buffer) { Series = idOf(series), Price = price }.Encoded;

    private static Encode Execute(Words words)
    {
        var (owner, id) = Values.OwnedOrder(words.Next("the order"));
        var all = words.Flag("all");
        if (words.AreDone || !words.Peek().Contains('='))
            return (buffer, _) => new ExecuteOrderEncoder(buffer) { Owner = owner, OrderId = id, All = all }.Encoded;

        var declines = CrowdCommands.SizesIn(words);
        return (buffer, _) =>
        {
            var message = new ExecuteInCrowdEncoder(buffer) { Owner = owner, OrderId = id, All = all };
            foreach (var decline in declines)
            {
                var entry = message.AddToDeclines();
                (entry.Member, entry.Most) = decline;
            }

            return message.Encoded;
        };
    }

    private static Encode Book((MemberName Owner, OrderId Id) order) =>
        (buffer, _) => new BookOrderEncoder(buffer) { Owner = order.Owner, OrderId = order.Id }.Encoded;

    private static Encode Emergency(string series, int ticks, int size) =>
        (buffer, idOf) => new SetEmergencyQuoteEncoder(buffer) { Series = idOf(series), Ticks = ticks, Size = size }.Encoded;

    private sealed record QuoteWords(string Series, (int Size, Price? Price) Bid, (int Size, Price? Price) Offer);
}
