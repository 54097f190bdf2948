namespace Ante.Server.Tests;

public class StatisticsTests
{
    [Test]
    public void The_operator_gets_the_servers_totals_after_the_answers_to_his_earlier_commands()
    {
        using var exchange = new TestExchange();
        var boss = exchange.LogOn("operator");
        boss.Client.TrySend(new HaltSeriesEncoder(new byte[64]).Encoded);
        boss.Client.TryRequestStatistics();
        exchange.Run();

        Assert.That(boss.Messages[^2..].Select(each => Schema.TypeOf(each)), Is.EqualTo([MessageType.Accepted, MessageType.Statistics]));
        var totals = StatisticsDecoder.Wrap(boss.Messages[^1]);
        Assert.That(new[] { totals.ResidentBytes, totals.BytesAllocated }, Is.All.Positive);
    }

    [Test]
    public void A_member_is_refused_them()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1");
        firm.Client.TryRequestStatistics();
        exchange.Run();

        Assert.That(MessageRefusedDecoder.Wrap(firm.Messages[^1]).Reason, Is.EqualTo(RejectReason.NotAllowed));
        Assert.That(firm.Of(MessageType.Statistics), Is.Empty);
    }
}
