namespace Ante.Server.Tests;

/// <summary>Whatever one member does, a well-behaved one has each order answered within a millisecond of the exchange's time.</summary>
public class FairnessTests
{
    [Test]
    public void A_flood_is_refused_and_slowed_but_the_flooder_can_still_cancel()
    {
        using var exchange = new TestExchange(options: new() { RateLimit = 100 });
        var (flooder, good) = (exchange.LogOn("F2"), exchange.LogOn("F1"));
        flooder.Order("live", Side.Buy, 1, 1.00m);
        for (var order = 0; order < 20_000; order++)
            flooder.Order("flood", Side.Buy, 1, 1.00m, TimeInForce.Ioc);
        flooder.Client.TryCancel(new OrderId("live"));

        KeepsTrading(exchange, good, seconds: 0.5);
        Assert.That(flooder.Answers, Has.Length.LessThan(10_000));
        KeepsTrading(exchange, good, seconds: 3);
        Assert.That(flooder.Answers.Count(answer => answer.EndsWith("RateLimited", StringComparison.Ordinal)), Is.GreaterThan(19_000));
        Assert.That(flooder.Answers[^1], Is.EqualTo("20002"));
    }

    [Test]
    public void A_flood_of_messages_that_are_no_commands_is_slowed_too()
    {
        using var exchange = new TestExchange();
        var (flooder, good) = (exchange.LogOn("F2"), exchange.LogOn("F1"));
        for (var ping = 0; ping < 20_000; ping++)
            flooder.Client.TryPing(ping);

        KeepsTrading(exchange, good, seconds: 0.5);
        Assert.That(flooder.Of(MessageType.Pong), Has.Count.InRange(1000, 10_000));
    }

    [Test]
    public void A_flood_of_views_is_held_to_a_hundred_a_second()
    {
        using var exchange = new TestExchange();
        var (flooder, good) = (exchange.LogOn("T1"), exchange.LogOn("F1"));
        for (var view = 0; view < 1000; view++)
            flooder.Client.TrySend(new ViewBooksEncoder(new byte[64]).Encoded);

        KeepsTrading(exchange, good, seconds: 1);
        Assert.That(flooder.Answers, Has.Length.InRange(100, 130));
    }

    [Test]
    public void A_flood_of_logons_is_refused_until_it_lets_up()
    {
        using var exchange = new TestExchange();
        var good = exchange.LogOn("F1");
        var refusal = Assert.Throws<ConnectionException>(() =>
        {
            for (var logon = 0; logon < 200; logon++)
                exchange.LogOn("F2");
        });

        Assert.That(refusal.Message, Does.EndWith("the member logs on more than 10 times a second"));
        KeepsTrading(exchange, good, seconds: 0.2);
        Assert.That(exchange.LogOn("F2").Client.IsConnected);
    }

    [Test]
    public void A_reader_that_stalls_is_cut_off_with_a_reason_and_later_gets_all_that_it_missed()
    {
        using var exchange = new TestExchange(options: new() { SessionBuffer = 1 << 16 });
        var (stalled, good) = (new RawPeer(exchange), exchange.LogOn("F1"));
        stalled.Send(stalled.Logon("SPEC")).IsReading = false;
        var wanted = LoggedOnDecoder.Wrap(stalled.Messages[0]).NextEventNumber;
        for (var order = 0; order < 5000; order++)
            good.Order($"waits{order}", Side.Buy, 500, null);
        exchange.Run(seconds: 0.1);

        KeepsTrading(exchange, good, seconds: 11);
        Assert.That(stalled.Rejection, Is.EqualTo("the member did not read its events fast enough"));
        var back = exchange.Add(new TestMember(exchange.OptionsFor("SPEC") with { NextEventNumber = wanted }));
        exchange.Run(seconds: 0.1);
        Assert.That(back.Of(MessageType.DisplayBookChanged), Has.Count.EqualTo(5000));
    }

    [Test]
    public void Wrong_keys_replayed_logons_early_commands_and_commands_outside_a_role_fail_alone()
    {
        using var exchange = new TestExchange();
        var (good, rogue) = (exchange.LogOn("F1"), new RawPeer(exchange));
        var logon = rogue.Logon("F2");
        var halt = new HaltSeriesEncoder(new byte[64]) { CommandNumber = 1 }.Encoded.ToArray();
        rogue.Send(logon).Send(halt);
        for (var round = 0; round < 20; round++)
        {
            RawPeer[] refused =
                [new RawPeer(exchange).Send(logon), new RawPeer(exchange).Send(halt), new RawPeer(exchange).Send([.. logon[..^1], 0, 0])];
            KeepsTrading(exchange, good, seconds: 0.2);
            Assert.That(refused.Select(peer => peer.Rejection), Is.All.Not.Empty);
            Array.ForEach(refused, exchange.Stall);
        }

        Assert.That(RejectedDecoder.Wrap(rogue.Messages[^1]).Reason, Is.EqualTo(RejectReason.NotAllowed));
    }

    [Test]
    public void A_revoked_key_ends_its_members_sessions_and_no_one_elses()
    {
        using var exchange = new TestExchange();
        var (good, revoked, watcher) = (exchange.LogOn("F1"), exchange.LogOn("F2"), exchange.LogOn("F2", SessionOptions.WatchOnly));
        exchange.Keys.Revoke(new MemberName("F2"));
        KeepsTrading(exchange, good, seconds: 1);
        Assert.That(new[] { revoked.Client.WhyEnded, watcher.Client.WhyEnded }, Is.All.EqualTo("the member's key was changed or revoked"));
    }

    private static void KeepsTrading(TestExchange exchange, TestMember member, double seconds)
    {
        for (var left = seconds; left > 0; left -= 0.05)
        {
            member.Order("good", Side.Buy, 1, 1.00m, TimeInForce.Ioc);
            exchange.Run(seconds: 0.001);
            Assert.That(AcceptedDecoder.Wrap(member.Messages[^1]).CommandNumber, Is.EqualTo(member.Client.LastCommandNumber));
            exchange.Run(seconds: 0.049);
        }
    }
}
