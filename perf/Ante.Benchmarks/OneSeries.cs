using Ante.Market;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

/// <summary>One open series whose participants all quote 2.00 to 2.20, and one firm.</summary>
internal sealed class OneSeries
{
    public static readonly Price Bid = Price.FromDollars(2.00m);
    public static readonly Price Offer = Price.FromDollars(2.20m);

    private readonly Processor processor;
    private readonly int participants;
    private readonly byte[] buffer = new byte[NewOrderEncoder.EmptyLength];
    private readonly OrderId id = new("1");
    private Timestamp now;

    public OneSeries(int participants)
    {
        var traders = string.Concat(Enumerable.Range(1, participants - 1).Select(trader => $"trader T{trader} XYZ\n"));
        var setUp = SetUp.From(TextSource.FromText("set-up", $"""
            date 2029-01-02
            class XYZ
            series XYZ300118C00050000 as A
            firm F1
            specialist SPEC XYZ
            {traders}
            SPEC quote A 10@2.00 10@2.20
            SPEC open A
            """));

        // With no trading day started there is no cutoff, so the clock can run for as long as a benchmark does.
        processor = new BareMarket(setUp.Inputs.Skip(1)).Processor;
        (this.participants, now) = (participants, setUp.Inputs[^1].Stamp);
        Requote();
    }

    public static MemberId Firm => new(1);

    public static MemberId Participant(int place) => new((ushort)(2 + place));

    /// <summary>Each has a different size, all near the largest.</summary>
    public void Requote()
    {
        for (var place = 0; place < participants; place++)
        {
            var size = Schema.MaxSize - 1000 * place;
            Send(
                Participant(place),
                new QuoteEncoder(buffer) { BidPrice = Bid, BidSize = size, OfferPrice = Offer, OfferSize = size }.Encoded);
        }
    }

    public void Order(MemberId sender, Side side, int size, Price price, TimeInForce timeInForce) =>
        Send(
            sender,
            new NewOrderEncoder(buffer) { OrderId = id, Side = side, Size = size, Price = price, TimeInForce = timeInForce }.Encoded);

    public void Wait(TimeSpan duration)
    {
        processor.AdvanceTo(now += duration);
        processor.Flush();
    }

    private void Send(MemberId sender, ReadOnlySpan<byte> command)
    {
        processor.Process(now, sender, command);
        processor.Flush();
    }
}
