using System.Globalization;
using Ante.Market.Events;

namespace Ante.Load.Workloads;

/// <summary>
/// Batches of quotes from every participant, for a bare processor. One quote in a hundred takes a customer's order, booked just
/// before. It runs a market of its own, to know the ABBO and to count what the quotes really did.
/// </summary>
internal sealed class QuoteWorkload : MessageHandler
{
    public const int QuotesPerBatch = 5 * QuoteSource.QuotesPerDatagram;

    // The stamps run at ten million quotes a second, so as many windows are open as there would be at that rate.
    private const int NsPerQuote = 100;

    private readonly QuoteSource source;
    private readonly PlannedQuote[] quotes;
    private readonly MemberId[] participants;
    private readonly MemberId firm;
    private readonly Timestamp opening;
    private readonly MarketView view = new();
    private readonly BareMarket market;
    private Timestamp stamp;
    private long orders;
    private bool isCounting;

    /// <param name="massQuotes">Mass quotes that fill their datagrams, or else single quotes.</param>
    public QuoteWorkload(Floor floor, bool massQuotes)
    {
        (source, quotes) = (new QuoteSource(floor), new PlannedQuote[massQuotes ? QuoteSource.QuotesPerDatagram : 1]);
        participants = [.. floor.Traders.Prepend(Floor.Specialist).Select(floor.IdOf)];
        (firm, opening) = (floor.IdOf(floor.Firms[0]), floor.Opening);
        market = new BareMarket(floor.Inputs, this);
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
        stamp = opening.AddNanoseconds(NsPerQuote * Quotes);
        for (var count = 0; count < QuotesPerBatch; count += quotes.Length)
        {
            source.Fill(quotes);
            if (QuoteSource.QuotesPerTake * Takes < Quotes + quotes.Length)
                quotes[source.Below(quotes.Length)] = BookOrderToTake(batch);

            isCounting = true;
            Send(batch, participants[source.Below(participants.Length)], source.Encode(quotes));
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

    private PlannedQuote BookOrderToTake(MessageBlock batch)
    {
        var series = view[source.AnySeries()];
        var order = source.OrderToTake(new OrderId((++orders).ToString(CultureInfo.InvariantCulture)), series, out var side);
        var take = source.Taking(series.Id, side, NewOrderDecoder.Wrap(order).Price!.Value);
        Send(batch, firm, order);
        return take;
    }
}
