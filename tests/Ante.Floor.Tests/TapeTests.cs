using Ante.Floor.Watching;
using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Floor.Tests;

public class TapeTests
{
    private const string Trades = """
        T1 quote A 50@2.00 50@2.20
        F1 buy o1 A 20@market
        F1 sell c1 B 100@1.10
        SPEC book F1/c1
        T1 buy t1 B 100@1.10
        F1 sell o2 A 30@market
        F1 buy o3 A 7@market
        """;

    private static readonly MarketLimits Limits = new() { Orders = 1000, Claims = 1000 };

    [Test]
    public void Trades_that_the_feed_left_out_are_put_together_from_their_fills([Range(0, 15)] int leftOut, [Values] bool fillsComeLate)
    {
        var heard = new Recorder();
        var processor = new Processor(new HandlerOutput(heard), Limits);
        foreach (var input in SetUp.From(TextSource.FromText("script", $"{TestFloor.Market}\n{Trades}"), limits: Limits).Inputs)
            processor.Process(input);
        processor.Flush();

        var picture = new Picture(_ => new(), new Gauges());
        var sent = heard.Messages.Where(
            message => !TradeDecoder.TryWrap(message, out var trade) || (leftOut >> ((int)trade.TradeNumber - 1) & 1) == 0);
        foreach (var message in sent.OrderBy(message => fillsComeLate && Schema.TypeOf(message).IsPrivateEvent()))
            picture.Handle(message);

        Assert.That(
            picture.Tape.Lines.NewestFirst.Select(line => $"{line.Size}@{line.Price}"),
            Is.EqualTo(new[] { "7@2.20", "30@2.00", "100@1.10", "20@2.20" }));
        Assert.That((picture.Board.Find(new(0)).Volume, picture.Board.Find(new(1)).Volume), Is.EqualTo((57, 100)));
    }

    [TestCase(1, ExpectedResult = 30, Description = "A trade from before the console")]
    [TestCase(2, ExpectedResult = 22, Description = "A trade here")]
    [TestCase(3, ExpectedResult = 30, Description = "A trade at another exchange")]
    public long A_nullification_takes_back_only_volume_that_was_counted(long nullified)
    {
        var (picture, buffer) = (new Picture(_ => new(), new Gauges()), new byte[256]);
        var processor = new Processor(new HandlerOutput(picture), Limits);
        foreach (var input in SetUp.From(TextSource.FromText("script", TestFloor.Market), limits: Limits).Inputs)
            processor.Process(input);
        processor.Flush();

        picture.Handle(new TradeEncoder(buffer) { TradeNumber = 2, Size = 30, Kind = TradeKind.AutoMatch }.Encoded);
        picture.Handle(new TradeEncoder(buffer) { TradeNumber = 3, Size = 8, Kind = TradeKind.Away }.Encoded);
        picture.Handle(new TradeNullifiedEncoder(buffer) { TradeNumber = nullified, Size = 8 }.Encoded);
        return picture.Board.Find(new(0)).Volume;
    }

    private sealed class Recorder : MessageHandler
    {
        public List<byte[]> Messages { get; } = [];

        public override void Handle(ReadOnlySpan<byte> message) => Messages.Add(message.ToArray());
    }
}
