namespace Ante.Server.Tests;

public class ReconnectTests
{
    [Test]
    public void A_logon_gets_exactly_the_events_from_the_one_that_it_wants_also_after_a_restart([Values(1, 777, 1200, 1201)] int wanted)
    {
        using var exchange = new TestExchange(options: new() { SegmentLength = 4096 });
        var first = exchange.LogOn("F1");
        for (var order = 0; order < 600; order++)
        {
            first.Order($"o{order}", Side.Buy, 1, 1.00m);
            exchange.Run(seconds: 0.001);
        }

        first.Client.LogOut();
        exchange.Restart();
        var second = exchange.Add(new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = wanted }));
        second.Order("last", Side.Buy, 1, 1.00m);
        exchange.Run();
        Assert.That(second.EventNumbers, Is.EqualTo(Enumerable.Range(wanted, 1203 - wanted)));
        Assert.That(second.Events[..^2], Is.EqualTo(first.Events[(wanted - 1)..]));
    }

    [Test]
    public void A_command_that_was_journalled_but_not_answered_applies_once_and_one_that_was_not_is_resent()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1", SessionOptions.Feed);
        firm.Order("journalled", Side.Buy, 5, null);
        _ = firm.Poll() + exchange.Server.Gateway.DoWork() + exchange.Server.Journal.DoWork();
        firm.Order("lost", Side.Buy, 7, null);
        _ = firm.Poll() + exchange.Server.Gateway.DoWork();

        exchange.Restart();
        firm.Order("later", Side.Buy, 11, null);
        exchange.Run(seconds: 5);
        Assert.That(firm.Answers, Is.EqualTo(new[] { "1", "2", "3" }));
        Assert.That(firm.Client.Market.Series[0].Offer.Size, Is.EqualTo(50 - 5 - 7 - 11));
    }

    [Test]
    public void A_client_comes_back_after_a_clean_stop_and_gives_up_when_the_exchange_stays_away()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1");
        exchange.Stop();
        exchange.Run(seconds: 20);
        Assert.That((firm.Client.IsConnected, firm.Client.WhyEnded), Is.EqualTo((false, (string?)null)));

        exchange.Restart();
        exchange.Run(seconds: 1);
        Assert.That(firm.Client.IsConnected);

        exchange.Crash();
        exchange.Run(seconds: 70);
        Assert.That(firm.Client.WhyEnded, Does.StartWith("no exchange answers"));
    }

    [Test]
    public void A_client_does_not_go_on_after_another_program_has_used_its_numbers()
    {
        using var exchange = new TestExchange();
        var away = exchange.LogOn("F1");
        exchange.Stall(away);
        exchange.Restart();
        var other = new TestMember(exchange.OptionsFor("F1") with { IsGuest = true });
        other.Order("o1", Side.Buy, 1, 1.00m);
        other.Client.LogOut();

        exchange.Add(away).Order("o2", Side.Buy, 1, 1.00m);
        Assert.That(away.Client.LastCommandNumber, Is.EqualTo(1));
        exchange.Run(seconds: 5);
        Assert.That((away.Client.WhyEnded, away.Answers.Length), Is.EqualTo(("another program has sent commands as F1", 0)));
    }

    [Test]
    public void A_client_is_told_when_the_events_that_it_wants_are_pruned_or_never_were()
    {
        using var exchange = new TestExchange(options: new() { SegmentLength = 1024, KeepSnapshots = 1 });
        var firm = exchange.LogOn("F1");
        for (var order = 0; order < 50; order++)
        {
            firm.Order($"o{order}", Side.Buy, 1, 1.00m);
            exchange.Run(seconds: 0.001);
        }

        firm.Client.LogOut();
        exchange.Stop();
        exchange.Restart();
        string Refusal(long wanted) =>
            Assert.Throws<ConnectionException>(() => _ = new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = wanted }))
                .Message;
        Assert.That(Refusal(1), Does.Match("^events 1 to 9. are no longer stored$"));
        Assert.That(Refusal(500), Does.StartWith("the exchange has no event 499 for F1"));
    }

    [Test]
    public void A_resend_that_meets_damage_ends_the_session_for_good_and_tells_the_operator()
    {
        using var exchange = new TestExchange();
        exchange.LogOn("F1").Order("o1", Side.Buy, 1, 1.00m);
        exchange.Run();
        using (var events = exchange.Disk.Open("events/0000000001.events", FileAccess.ReadWrite))
            events.Write(100, "damage"u8);

        var back = exchange.Add(new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = 1 }));
        exchange.Run(seconds: 3);
        Assert.That(back.Client.WhyEnded, Is.EqualTo("the events to be resent are damaged or pruned"));
        Assert.That(exchange.Reports.Single(), Does.StartWith("a resend failed: events/0000000001.events, offset "));
    }

    [Test]
    public void A_client_notices_a_lost_command_even_when_newer_events_have_taken_its_numbers()
    {
        using var exchange =
            new TestExchange(TestExchange.OneOpenSeries + "\nF1 buy kept A 9@2.00", options: new() { Sync = SyncMode.None });
        var (firm, server) = (exchange.LogOn("F1"), exchange.Server);
        firm.Order("lost", Side.Buy, 1, 2.00m);
        _ = firm.Poll() + server.Gateway.DoWork() + server.Journal.DoWork() + server.Market.DoWork();
        _ = server.Publisher.DoWork() + firm.Poll();
        exchange.Stall(firm);
        exchange.Restart();
        var seller = exchange.LogOn("F2");
        for (var order = 0; order < 5; order++)
            seller.Order($"o{order}", Side.Sell, 1, 2.00m);
        exchange.Run();

        exchange.Add(firm);
        exchange.Run(seconds: 5);
        Assert.That(firm.Client.WhyEnded, Does.StartWith("the exchange has no command 1 from F1"));
    }

    [TestCase("hangs", true)]
    [TestCase("is displaced", true)]
    [TestCase("restart", true)]
    [TestCase("logs out", false)]
    [TestCase("watcher leaves", false)]
    public void Cancel_on_disconnect_pulls_quotes_when_a_trading_session_is_lost(string what, bool isPulled)
    {
        using var exchange = new TestExchange(TestExchange.OneOpenSeries + "\nT1 protect on-disconnect=quotes");
        var (trader, onlooker) = (exchange.LogOn("T1"), exchange.LogOn("F1", SessionOptions.Feed));
        trader.Client.TryQuote(default, 10, Price.FromDollars(2.05m), 0, null);
        exchange.Run();

        Action happen = what switch
        {
            "hangs" => () => exchange.Stall(trader),
            "is displaced" => () => exchange.LogOn("T1"),
            "restart" => () => exchange.Restart(),
            "logs out" => trader.Client.LogOut,
            _ => () => exchange.LogOn("T1", SessionOptions.WatchOnly).Dispose(),
        };
        happen();
        exchange.Run(seconds: 6);
        Assert.That(onlooker.Client.Market.Series[0].Bid.ToString(), Is.EqualTo(isPulled ? "50@2.00" : "10@2.05"));
    }
}
