namespace Ante.Server.Tests;

public class LogonTests
{
    [TestCase("F1")]
    [TestCase("NOBODY")]
    public void A_wrong_key_and_an_unknown_member_get_the_same_refusal(string member)
    {
        using var exchange = new TestExchange();
        var options = exchange.OptionsFor(member) with { Key = MemberKey.Generate(new MemberName(member)) };
        Assert.That(
            () => new TestMember(options),
            Throws.TypeOf<ConnectionException>().With.Message.EqualTo($"the logon as {member} was refused: unknown member or wrong key"));
    }

    [Test]
    public void A_replayed_logon_is_refused_and_the_real_session_goes_on()
    {
        using var exchange = new TestExchange();
        var real = new RawPeer(exchange);
        var logon = real.Logon("F1");
        real.Send(logon);

        var copy = new RawPeer(exchange).Send(logon);
        real.Send(new PingEncoder(new byte[16]).Encoded);
        Assert.That(copy.Rejection, Does.StartWith("the logon's nonce was used before"));
        Assert.That(real.Messages.Select(message => Schema.TypeOf(message)), Is.EqualTo(new[] { MessageType.LoggedOn, MessageType.Pong }));
    }

    [Test]
    public void A_logon_with_any_byte_changed_opens_no_response_stream()
    {
        using var exchange = new TestExchange(options: new() { MaxSessions = 100 });
        for (var place = 0; place < LogonEncoder.EmptyLength + LogonSignature.Length; place++)
        {
            var peer = new RawPeer(exchange);
            var logon = peer.Logon("F1");
            logon[place] ^= 1;
            peer.Send(logon);
            Assert.That((peer.GotResponseStream, peer.Rejection.Length > 0), Is.EqualTo((false, true)), $"byte {place}");
            exchange.Run(seconds: 0.02);
        }
    }

    [TestCase(-1, "older than the server's start")]
    [TestCase(301, "more than five minutes")]
    public void A_logon_from_another_time_is_refused(int seconds, string cause)
    {
        using var exchange = new TestExchange();
        var peer = new RawPeer(exchange);
        Assert.That(peer.Send(peer.Logon("F1", TimeSpan.FromSeconds(seconds))).Rejection, Does.Contain(cause));
    }

    [Test]
    public void A_command_before_a_logon_reaches_nothing()
    {
        using var exchange = new TestExchange();
        var peer = new RawPeer(exchange).Send(new HaltSeriesEncoder(new byte[64]) { CommandNumber = 1 }.Encoded);
        Assert.That(
            (peer.Rejection, exchange.Server.Gateway.Counters.Commands.Sum()), Is.EqualTo(("the first message must be a logon", 0L)));
    }

    [Test]
    public void Only_the_operator_may_audit()
    {
        using var exchange = new TestExchange();
        Assert.That(
            () => exchange.LogOn("SPEC", SessionOptions.Audit),
            Throws.TypeOf<ConnectionException>().With.Message.EndsWith("only the operator may audit"));
    }

    [Test]
    public void A_new_trading_session_displaces_the_old_and_goes_on_with_its_numbers_but_a_watcher_stays()
    {
        using var exchange = new TestExchange();
        var (first, watcher) = (exchange.LogOn("F1"), exchange.LogOn("F1", SessionOptions.WatchOnly));
        first.Order("o1", Side.Buy, 5, 1.00m);
        exchange.Run();

        var second = exchange.LogOn("F1");
        second.Client.TryCancel(new OrderId("o1"));
        exchange.Run();
        Assert.That(first.Client.WhyEnded, Is.EqualTo("the member logged on elsewhere"));
        Assert.That(Schema.AnsweredBy(second.Events[^1]), Is.EqualTo(2));
        Assert.That(watcher.Events, Is.EqualTo(first.Events.Concat(second.Events)));
        Assert.That(watcher.Events.Select(each => Schema.HeaderOf(each).Number), Is.EqualTo(new[] { 1, 2, 3, 4 }));
    }

    [Test]
    public void A_session_alongside_trades_without_disturbing_the_members_own_program()
    {
        using var exchange = new TestExchange($"{TestExchange.OneOpenSeries}\nF1 protect on-disconnect=all");
        var (program, person) = (exchange.LogOn("F1"), exchange.LogOn("F1", SessionOptions.Alongside));
        program.Order("o1", Side.Buy, 5, 1.00m);
        exchange.Run();
        person.Order("o2", Side.Buy, 5, 1.00m);
        exchange.Run();
        var byHand = person.Client.LastCommandNumber;
        person.Dispose();
        exchange.Stall(person);
        exchange.Run(seconds: 15);
        program.Order("o3", Side.Buy, 5, 1.00m);
        exchange.Run();

        Assert.That(byHand, Is.Negative);
        Assert.That(program.Answers, Is.EqualTo(new[] { "1", $"{byHand}", "2" }));
        Assert.That((program.Of(MessageType.OrderBooked).Count, program.Of(MessageType.OrderCancelled).Count), Is.EqualTo((3, 0)));

        exchange.Restart();
        exchange.Run(seconds: 15);
        program.Order("o4", Side.Buy, 5, 1.00m);
        exchange.Run();
        Assert.That(program.Answers[^1], Is.EqualTo("3"));
    }

    [Test]
    public void A_session_alongside_keeps_no_command_for_a_later_connection()
    {
        using var exchange = new TestExchange();
        var person = exchange.LogOn("F1", SessionOptions.Alongside);
        exchange.Stop();
        exchange.Run(seconds: 5);
        Assert.That(person.Client.TryCancel(new OrderId("o1")), Is.False);

        exchange.Restart();
        exchange.Run(seconds: 15);
        Assert.That((person.Client.IsConnected, person.Answers.Length), Is.EqualTo((true, 0)));
    }

    [Test]
    public void A_member_has_at_most_sixteen_watchers_and_they_cannot_trade()
    {
        using var exchange = new TestExchange();
        var watchers = Enumerable.Range(0, 16).Select(_ => exchange.LogOn("F1", SessionOptions.WatchOnly)).ToList();
        watchers[0].Order("o1", Side.Buy, 5, 1.00m);
        exchange.Run();
        Assert.That(MessageRefusedDecoder.Wrap(watchers[0].Messages[^1]).Reason, Is.EqualTo(RejectReason.NotAllowed));
        Assert.That(
            () => exchange.LogOn("F1", SessionOptions.WatchOnly),
            Throws.TypeOf<ConnectionException>().With.Message.Contains("16 watch-only"));
    }

    [Test]
    public void Slots_come_back_so_that_more_members_log_on_over_time_than_at_once()
    {
        using var exchange = new TestExchange(options: new() { MaxSessions = 2 });
        for (var visit = 1; visit <= 6; visit++)
        {
            var member = exchange.LogOn("F1");
            member.Order($"o{visit}", Side.Buy, 5, 1.00m);
            member.Client.LogOut();
            Assert.That((member.Events.Count, member.Client.WhyEnded), Is.EqualTo((2, "the member logged out")));
            exchange.Run(seconds: 2.5);
        }
    }

    [Test]
    public void A_client_says_so_when_no_exchange_answers()
    {
        using var exchange = new TestExchange();
        var options = exchange.OptionsFor("F1") with { Server = new(System.Net.IPAddress.Loopback, 9) };
        Assert.That(
            () =>
                new TestMember(options), Throws.TypeOf<ConnectionException>()
                    .With.Message.StartsWith("no exchange answers at 127.0.0.1:9"));
    }
}
