using Ante.Link;

namespace Ante.Server.Tests;

/// <summary>Two servers, each the other's away market. The west has the better offer, on finer ticks.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class BridgeTests : IDisposable
{
    private readonly TestExchange east = new($"{TestExchange.OneOpenSeries}\nexchange WEST");
    private readonly TestExchange west = new(
        TestExchange.OneOpenSeries.Replace("class XYZ", "class XYZ ticks=penny").Replace("50@2.00 50@2.20", "20@1.97 20@2.13")
        + "\nexchange EAST\nofficial O1\nseries XYZ300118C00005000 as B\nSPEC quote B - 20@0.05\nSPEC open B");

    private readonly List<string> reports = [];
    private readonly List<string> lines = [];
    private readonly Bridge bridge;
    private readonly TestMember firm;
    private readonly TestMember specialist;
    private readonly Transcriber transcriber;

    public BridgeTests()
    {
        transcriber = new Transcriber(lines.Add);
        east.Add(new Watcher(AnteClient.Connect(east.OptionsFor("operator", SessionOptions.Feed | SessionOptions.Audit), transcriber)));
        (firm, specialist) = (east.LogOn("F1"), east.LogOn("SPEC"));
        bridge = new Bridge(east.OptionsFor("WEST"), west.OptionsFor("EAST"), reports.Add);
        Run(0.2);
    }

    public void Dispose()
    {
        bridge.Dispose();
        east.Dispose();
        west.Dispose();
    }

    [Test]
    public void The_other_exchanges_quote_is_never_shown_better_than_it_is() =>
        Assert.That(AwayQuotes(), Is.EqualTo(["entry A away buy 20@1.95 WEST", "entry A away sell 20@2.15 WEST"]));

    [Test]
    public void An_order_that_is_sent_fills_there_and_its_rest_follows_the_new_quotes()
    {
        var events = SendAway(30);

        Assert.That(events, Is.SupersetOf(["fill F1/o1 buy 20@2.13", "fill F1/o1 buy 10@2.20", "returned F1/o1 1 filled"]));
        Assert.That(AwayQuotes(), Does.Contain("entry A away sell 10@2.15 WEST"), "the west's emergency quote is 2.14");
    }

    [Test]
    public void An_order_that_the_other_exchange_refuses_comes_back()
    {
        west.LogOn("operator").Client.TrySend(new SetKillSwitchEncoder(new byte[64]) { Member = new("EAST"), On = 1 }.Encoded);

        Assert.That(SendAway(10), Is.SupersetOf(["returned F1/o1 1 refused", "fill F1/o1 buy 10@2.20"]));
        Assert.That(reports, Has.Some.EndsWith("the operator's kill switch is on"));
    }

    [Test]
    public void An_order_for_an_exchange_that_has_crashed_times_out_and_never_trades_there()
    {
        west.Crash();
        SendAway(10);
        Run(21);
        Assert.That(lines, Is.SupersetOf(["returned F1/o1 1 timed-out", "fill F1/o1 buy 10@2.20"]));
        Assert.That(AwayQuotes(), Is.Empty);

        west.Restart();
        Run(8);
        Assert.That(AwayQuotes(), Does.Contain("entry A away sell 20@2.15 WEST"));
    }

    [Test]
    public void A_fill_that_comes_after_the_time_out_is_the_specialists_once_the_order_has_traded()
    {
        Order(10);
        for (var turn = 0; turn < 20; turn++)
        {
            east.Run(0.001);
            bridge.DoWork();
        }

        east.Server.Clock.StartAt(east.Server.Clock.StampAt(east.Server.Clock.NowNs) + TimeSpan.FromSeconds(20));
        Run(0.2);

        Assert.That(lines, Is.SupersetOf(["fill F1/o1 buy 10@2.20", "fill SPEC buy 10@2.13", "fill WEST sell 10@2.13"]));
        Assert.That(reports, Has.Some.EndsWith("filled 10@2.13, late"));
    }

    [TestCase(1, "nullified")]
    [TestCase(0, "stands")]
    public void The_other_exchange_rules_on_a_no_bid_purchase_that_was_made_there(byte nullifies, string ruling)
    {
        AskAboutANoBidPurchase(TimeSpan.FromMinutes(15));
        var rule = new RuleOnNullificationEncoder(new byte[64]) { TradeNumber = 1, Buyer = new("EAST"), Nullifies = nullifies };
        west.LogOn("O1").Client.TrySend(rule.Encoded);
        Run(0.2);

        Assert.That(lines, Does.Contain($"nullification F1/o1 1 A buy 10@0.05 {ruling} WEST"));
        Assert.That(reports, Has.Some.EndsWith($"trade 1, which is 1 there: {ruling}, by O1"));
    }

    [Test]
    public void A_request_that_the_other_exchange_refuses_lets_the_purchase_stand()
    {
        AskAboutANoBidPurchase(TimeSpan.FromMilliseconds(1));

        Assert.That(lines, Does.Contain("nullification F1/o1 1 A buy 10@0.05 stands WEST"));
        Assert.That(reports, Has.Some.EndsWith("stands, as the time to ask has passed"));
    }

    [Test]
    public void A_key_that_is_not_an_exchanges_sends_no_quote()
    {
        using var wrong = new Bridge(east.OptionsFor("T1"), west.OptionsFor("T1"), _ => { });
        lines.Clear();

        Assert.That(
            () => Run(0.2, wrong),
            Throws.TypeOf<ConnectionException>().With.Message.EndsWith("T1 is not admitted as an exchange there"));
        Assert.That(lines, Has.None.StartsWith("abbo"));
    }

    private void AskAboutANoBidPurchase(TimeSpan timeToAskInTheWest)
    {
        var change = new ListClassEncoder(new byte[256]) { Name = new("XYZ"), Action = ListingAction.Change };
        change.NullifyWithinNs = (long)timeToAskInTheWest.TotalNanoseconds;
        west.LogOn("operator").Client.TrySend(change.Encoded);
        west.LogOn("SPEC").Client.TrySend(new QuoteEncoder(new byte[64]) { OfferPrice = new(500), OfferSize = 20 }.Encoded);
        specialist.Client.TrySend(new QuoteEncoder(new byte[64]) { OfferPrice = new(1000), OfferSize = 20 }.Encoded);
        Run(0.2);

        Assert.That(SendAway(10), Does.Contain("nullifiable F1/o1 1 A buy 10@0.05"));
        firm.Client.TrySend(new RequestNullificationEncoder(new byte[64]) { TradeNumber = 1 }.Encoded);
        Run(0.2);
    }

    private void Order(int size)
    {
        lines.Clear();
        firm.Order("o1", Side.Buy, size, 2.20m);
        east.Run();
        specialist.Client.TrySend(new SendAwayEncoder(new byte[128]) { Owner = new("F1"), OrderId = new("o1") }.Encoded);
    }

    private List<string> SendAway(int size)
    {
        Order(size);
        Run(0.2);
        return [.. lines];
    }

    private List<string> AwayQuotes()
    {
        lines.Clear();
        specialist.Client.TrySend(new ViewBooksEncoder(new byte[64]).Encoded);
        Run(0.05);
        return lines.FindAll(line => line.Contains(" away "));
    }

    private void Run(double seconds, Bridge? another = null)
    {
        for (var turn = 0; turn < seconds * 200; turn++)
        {
            east.Run(0.005);
            west.Run(0.005);
            (another ?? bridge).DoWork();
        }
    }

    private sealed class Watcher(AnteClient client) : TestExchange.IPolled
    {
        public int Poll() => client.Poll();

        public void Dispose() => client.Dispose();
    }
}
