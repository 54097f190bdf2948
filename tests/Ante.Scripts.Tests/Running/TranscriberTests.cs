using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Running;

public class TranscriberTests
{
    private static readonly MarketLimits Limits = new() { Orders = 1000, ReservedOrders = 1, Claims = 1000 };

    [Test]
    public void A_private_event_that_overtakes_the_feed_is_told_without_its_names()
    {
        var lines = new List<string>();
        foreach (var script in Cases.All.Select(Cases.Read))
        {
            var processor = new Processor(new HandlerOutput(new PrivateOnly(new Transcriber(lines.Add))), Limits);
            var dated = script.Contains("\ndate ") || script.StartsWith("date ", StringComparison.Ordinal);
            var source = TextSource.FromText("script", dated ? script : $"date 2029-01-02\n{script}");
            foreach (var input in SetUp.From(source, limits: Limits).Inputs)
                processor.Process(input);
            processor.Flush();
        }

        Assert.That(lines, Has.Some.StartWith("entry ? ").And.Some.StartWith("fill ?/"));
    }

    private sealed class PrivateOnly(MessageHandler next) : MessageHandler
    {
        public override void Handle(ReadOnlySpan<byte> message)
        {
            if (Schema.TypeOf(message).IsPrivateEvent())
                next.Handle(message);
        }
    }
}
