using System.Globalization;
using Ante.Market.Events;

namespace Ante.Load.Workloads;

/// <summary>
/// Streams of quotes from every participant, in series drawn uniformly from the chain. One quote in a hundred takes a customer's
/// order, booked just before. It runs a market of its own, to know the ABBO and to count what the quotes really did.
/// </summary>
internal sealed class QuoteWorkload : MessageHandler
{
    /// <summary>The longest message that one datagram holds at an MTU of 1,408.</summary>
    public const int FullDatagram = 1376;

    public const int QuotesPerDatagram = (FullDatagram - MassQuoteEncoder.EmptyLength) / MassQuoteQuotesEntryEncoder.EmptyLength;

    public const int QuotesPerBatch = 5 * QuotesPerDatagram;

    // The stamps run at ten million quotes a second, so as many windows are open as there would be at that rate.
    private const int NsPerQuote = 100;
    private const int TakeSize = 10;
    private const int MostTicksWide = 2;

    private readonly Floor floor;
    private readonly int quotesPerMessage;
    private readonly MemberId[] participants;
    private readonly MemberId firm;

    // For each series, the chain's market and then the same one and two ticks wider.
    private readonly (SeriesId Id, Price? Bid, Price Offer)[] markets;
    private readonly MarketView view = new();
    private readonly BareMarket market;
    private readonly Random random = new(2004);
    private readonly byte[] buffer = new byte[FullDatagram];
    private Timestamp stamp;
    private long orders;
    private bool isCounting;

    /// <param name="massQuotes">Mass quotes that fill their datagrams, or else single quotes.</param>
    public QuoteWorkload(Floor floor, bool massQuotes)
    {
        (this.floor, quotesPerMessage) = (floor, massQuotes ? QuotesPerDatagram : 1);
        participants = [.. floor.Traders.Prepend(Floor.Specialist).Select(floor.IdOf)];
        firm = floor.IdOf(floor.Firms[0]);
        markets =
        [
            .. from series in floor.Open
               from wider in Enumerable.Range(0, MostTicksWide + 1)
               let contract = series.Contract
               select (series.Id, contract.Bid.IsEmpty ? null : series.Ticks.Worse(contract.Bid.Price, Side.Buy, wider),
                   series.Ticks.Worse(contract.Offer.Price, Side.Sell, wider) ?? contract.Offer.Price),
        ];
        market = new BareMarket(floor.SetUp.Inputs, this);
    }

    /// <summary>Those accepted. Refused ones do not count.</summary>
    public long Quotes { get; private set; }

    public long AbboChanges { get; private set; }

    public long Takes { get; private set; }

    /// <summary>Fills a batch with the next <see cref="QuotesPerBatch"/> quotes, and the orders that they take.</summary>
    /// <returns>Its stamp.</returns>
    public Timestamp Fill(MessageBlock batch)
    {
        batch.Clear();
        stamp = floor.SetUp.Inputs[^1].Stamp.AddNanoseconds(NsPerQuote * Quotes);
        for (var quotes = 0; quotes < QuotesPerBatch; quotes += quotesPerMessage)
        {
            TwoSides? take = 100 * Takes < Quotes + quotesPerMessage ? BookOrderToTake(batch) : null;
            isCounting = true;
            Send(
                batch,
                participants[random.Next(participants.Length)],
                quotesPerMessage > 1 ? MassQuote(take) : SingleQuote(take ?? AnyQuote()));
            isCounting = false;
        }

        return stamp;
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        view.Handle(message);
        if (isCounting)
            base.Handle(message);
    }

    protected override void OnAccepted(AcceptedDecoder message) => Quotes++;

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message) => Quotes += message.Accepted;

    protected override void OnAbbos(AbbosDecoder message) => AbboChanges += message.Changes.Count;

    protected override void OnTrade(TradeDecoder message) => Takes += message.Kind == TradeKind.Take ? 1 : 0;

    private void Send(MessageBlock batch, MemberId sender, ReadOnlySpan<byte> command)
    {
        command.CopyTo(batch.Append(sender, command.Length));
        market.Processor.Process(stamp, sender, command);
        market.Processor.Flush();
    }

    private TwoSides AnyQuote()
    {
        var first = random.Next(floor.Open.Length) * (MostTicksWide + 1);
        var (id, bid, _) = markets[first + random.Next(MostTicksWide + 1)];
        return new TwoSides(
            id, bid, bid is null ? 0 : random.Next(10, 101), markets[first + random.Next(MostTicksWide + 1)].Offer, random.Next(10, 101));
    }

    /// <summary>Books a customer at the best price of one side, and gives the quote that reaches him.</summary>
    private TwoSides BookOrderToTake(MessageBlock batch)
    {
        var (id, _, ticks) = floor.Open[random.Next(floor.Open.Length)];
        var side = view[id].Bid.IsEmpty || random.Next(2) == 0 ? Side.Sell : Side.Buy;
        var price = side == Side.Buy ? view[id].Bid.Price : view[id].Offer.Price;
        var orderId = new OrderId((++orders).ToString(CultureInfo.InvariantCulture));
        Send(
            batch,
            firm,
            new NewOrderEncoder(buffer) { OrderId = orderId, Series = id, Price = price, Size = TakeSize, Side = side }.Encoded);

        var away = ticks.Worse(price, side, MostTicksWide);
        return side == Side.Sell
            ? new TwoSides(id, price, TakeSize, away ?? price, TakeSize)
            : new TwoSides(id, away, away is null ? 0 : TakeSize, price, TakeSize);
    }

    private Span<byte> SingleQuote(TwoSides quote) => new QuoteEncoder(buffer)
    {
        Series = quote.Series,
        BidPrice = quote.Bid,
        BidSize = quote.BidSize,
        OfferPrice = quote.Offer,
        OfferSize = quote.OfferSize,
    }.Encoded;

    private Span<byte> MassQuote(TwoSides? take)
    {
        var message = new MassQuoteEncoder(buffer);
        var takesAt = random.Next(quotesPerMessage);
        for (var place = 0; place < quotesPerMessage; place++)
        {
            var entry = message.AddToQuotes();
            (entry.Series, entry.BidPrice, entry.BidSize, entry.OfferPrice, entry.OfferSize) = (place == takesAt ? take : null)
                ?? AnyQuote();
        }

        return message.Encoded;
    }

    private readonly record struct TwoSides(SeriesId Series, Price? Bid, int BidSize, Price? Offer, int OfferSize);
}
