using Ante.Load;
using Ante.Scripts.Chains;

namespace Ante.Server.Tests;

public class PublishingTests
{
    [Test]
    public void Each_member_gets_its_own_events_alone_and_the_operator_only_by_auditing()
    {
        using var exchange = new TestExchange();
        var (buyer, bystander, specialist) = (exchange.LogOn("F1"), exchange.LogOn("F2", SessionOptions.Feed), exchange.LogOn("SPEC"));
        var (plainOperator, auditor) =
            (exchange.LogOn("operator"), exchange.LogOn("operator", SessionOptions.Audit | SessionOptions.WatchOnly));
        buyer.Order("o1", Side.Buy, 5, null);
        exchange.Run();

        Assert.That(
            (buyer.Events.Count, specialist.Events.Count, plainOperator.Events.Count, bystander.Events.Count), Is.EqualTo((2, 1, 0, 0)));
        Assert.That(auditor.Events, Is.EquivalentTo(buyer.Events.Concat(specialist.Events)));
        Assert.That((bystander.Of(MessageType.Trade).Count, buyer.Of(MessageType.Trade).Count), Is.EqualTo((1, 0)));
        Assert.That(bystander.Of(MessageType.MemberAdmitted), Is.Empty);
    }

    [Test]
    public void A_window_closes_on_time_with_no_traffic()
    {
        using var exchange = new TestExchange();
        var (firm, trader) = (exchange.LogOn("F1"), exchange.LogOn("T1"));
        firm.Order("o1", Side.Sell, 5, 2.20m);
        exchange.Run();
        trader.Order("t1", Side.Buy, 5, 2.20m);
        exchange.Run(seconds: 5);
        Assert.That(trader.Of(MessageType.Allocated), Is.Empty);

        exchange.Run(seconds: 0.001);
        Assert.That(
            Schema.HeaderOf(trader.Of(MessageType.Allocated).Single()).Time, Is.EqualTo(ClaimedDecoder.Wrap(trader.Events[0]).ClosesAt));
    }

    [Test]
    public void One_command_may_cause_more_events_than_a_ring_or_a_sessions_buffer_holds()
    {
        using var exchange = new TestExchange(options: new() { RingSize = 2, MaxSessions = 4, SessionBuffer = 1 << 16 });
        var (firm, boss) = (exchange.LogOn("F1"), exchange.LogOn("operator"));
        for (var order = 0; order < 5000; order++)
            firm.Order($"o{order}", Side.Buy, 500, null);
        exchange.Run(seconds: 0.1);

        boss.Client.TrySend(new HaltSeriesEncoder(new byte[64]).Encoded);
        exchange.Run(seconds: 0.1);
        Assert.That(
            firm.Of(MessageType.OrderBooked).Select(each => OrderBookedDecoder.Wrap(each).OrderId.ToString()),
            Is.EqualTo(Enumerable.Range(0, 5000).Select(order => $"o{order}")));
    }

    [Test]
    public void A_subscriber_that_joins_late_or_falls_behind_ends_with_the_same_market_as_one_that_kept_up()
    {
        var script = new StringWriter();
        ChainScript.Write(SampleChain.Create(), script);
        using var exchange = new TestExchange($"{script}firm F1\nfirm F2");
        var (specialist, slow) = (exchange.LogOn("SPEC", SessionOptions.Feed), exchange.LogOn("F1", SessionOptions.Feed));
        var (boss, random) = (exchange.LogOn("operator"), new Random(1));

        exchange.Stall(slow);
        for (var quote = 0; quote < 30_000; quote++)
        {
            specialist.Client.TryQuote(new SeriesId(random.Next(656)), 0, null, 10 + quote, Price.FromDollars(50));
            if (quote % 1000 == 0)
                exchange.Run(seconds: 0.001);
        }

        boss.Client.TrySend(new HaltSeriesEncoder(new byte[64]) { Series = new SeriesId(3) }.Encoded);
        boss.Client.TrySend(new ListSeriesEncoder(new byte[128]) { Symbol = new("XYZ300118C00050000") }.Encoded);
        exchange.Run();
        exchange.Add(slow);
        var late = exchange.LogOn("F2", SessionOptions.Feed);
        exchange.Run(seconds: 1);

        static IEnumerable<string> Seen(TestMember member) =>
            member.Client.Market.Series.Select(each => $"{each.Symbol} {each.State} {each.Bid} {each.Offer}");
        Assert.That(Seen(specialist).Count(), Is.EqualTo(657));
        Assert.That(Seen(slow), Is.EqualTo(Seen(specialist)));
        Assert.That(Seen(late), Is.EqualTo(Seen(specialist)));
        Assert.That(slow.Of(MessageType.SnapshotComplete), Has.Count.EqualTo(2));
        var sweepsAfterTheFirst = new[] { specialist, slow, late }.Sum(member => member.Of(MessageType.SnapshotComplete).Count - 1);
        Assert.That(exchange.Server.Publisher.Counters.FeedConflations, Is.EqualTo(sweepsAfterTheFirst));
    }
}
