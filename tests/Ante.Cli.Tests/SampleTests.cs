namespace Ante.Cli.Tests;

public class SampleTests : CommandTest
{
    [Test]
    public void The_order_sender_trades_with_the_market_maker_who_then_moves_his_quote()
    {
        using var server = Serve(out var address, "--clock", "2029-01-02T09:30");
        using var maker = new AnteProcess("MarketMaker", PathOf(""), [address, "data/keys/T1.key", "B", "1.15"]);
        Assert.That(maker.ReadLine(), Is.EqualTo("position 0, quoting 20@1.05 20@1.25"));

        Assert.That(Send(address, "buy 20 B 1.25"), Is.EqualTo(new Outcome(0, "o1 filled 20 at 1.25\n", "")));
        Assert.That(maker.ReadLine(), Is.EqualTo("position -20, quoting 20@1.10 20@1.30"));
        Assert.That(Send(address, "buy 20 B 1.26"), Has.Property("Status").EqualTo(1).And.Property("Output").StartsWith("rejected: "));
        Assert.That(Send(address, "buy 20 C 1.25"), Is.EqualTo(new Outcome(2, "", "there is no series C\n")));
    }

    private Outcome Send(string address, string order)
    {
        using var sender = new AnteProcess("OrderSender", PathOf(""), [address, "data/keys/F1.key", .. order.Split(' ')]);
        return sender.Finish();
    }
}
