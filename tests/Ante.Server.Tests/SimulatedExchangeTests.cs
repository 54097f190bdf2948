using System.Reflection;
using Ante.Engine;

namespace Ante.Server.Tests;

public class SimulatedExchangeTests
{
    private static readonly DateTimeOffset Opening = new(2029, 1, 2, 9, 30, 0, TimeSpan.FromHours(-5));

    [Test]
    public void A_member_trades_and_the_transcript_tells_it()
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        var firm = exchange.Connect("F1");
        firm.TryOrder(new OrderId("o1"), Side.Buy, firm.Market.Find("A")!.Id, 5, price: null);
        exchange.Settle();

        Assert.That((firm.Market.Find("A").Offer.ToString(), exchange.Now), Is.EqualTo(("45@2.20", Opening)));
        Assert.That(exchange.Transcript(), Does.StartWith("date 2029-01-02\n").And.Contains("F1 buy o1 A 5@market\n> trade A 5@2.20\n"));
    }

    [Test]
    public void A_handler_acts_when_its_window_closes_and_hours_pass_with_no_session_lost()
    {
        using var exchange = new SimulatedExchange($"{TestExchange.OneOpenSeries}\nF1 sell c1 A 10@2.20");
        var hedger = new Hedger();
        hedger.Client = exchange.Connect("T1", hedger);
        hedger.Client.TryOrder(new OrderId("t1"), Side.Buy, default, 10, Price.FromDollars(2.20m));
        exchange.Advance(TimeSpan.FromSeconds(4.999));
        Assert.That(hedger.Won, Is.Zero);

        exchange.Advance(TimeSpan.FromHours(3));
        Assert.That((hedger.Won, hedger.Client.IsConnected), Is.EqualTo((10L, true)));
        Assert.That(exchange.Transcript(), Does.Match("\nat 09:30:05\n> allocated T1 .*\n(>.*\n)*T1 quote A 10@2.05 10@2.15\n"));
        Assert.That(exchange.Now, Is.EqualTo(Opening + TimeSpan.FromHours(3) + TimeSpan.FromSeconds(4.999)));
    }

    [Test]
    public void A_script_line_reaches_its_members_own_client_without_displacing_it()
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        var firm = new TestMember(exchange.OptionsFor("F1"));
        Assert.That(exchange.Run("F1 buy o1 A 5@2.00"), Does.Contain("> booked F1/o1 5@2.00\n"));
        Assert.That(exchange.Run("F1 cancel nothing"), Does.StartWith("F1 cancel nothing\n> rejected "));

        firm.Client.TryCancel(new OrderId("o1"));
        exchange.Settle();
        Assert.That((firm.Of(MessageType.OrderBooked).Count, firm.Of(MessageType.OrderCancelled).Count), Is.EqualTo((1, 1)));
    }

    [TestCase("core/window-trader-first.ante")]
    [TestCase("day/overnight.ante")]
    [TestCase("auto-quote/moves.ante")]
    [TestCase("montage/delivery.ante")]
    [TestCase("protections/disconnect.ante")]
    public void A_script_gives_the_events_that_ante_run_does(string name)
    {
        var script = Cases.Read(name);
        using var exchange = new SimulatedExchange(script.Split('\n').FirstOrDefault(line => line.Split(' ')[0] == "date", ""));
        Assert.That(Transcript.FirstDifference(script, exchange.Run(script)), Is.Null);
    }

    [Test]
    public void Settling_waits_for_more_commands_than_a_window_holds_and_for_a_member_who_is_paced()
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        var (firm, specialist) = (new TestMember(exchange.OptionsFor("F1")), new TestMember(exchange.OptionsFor("SPEC")));
        for (var order = 0; order < 5000; order++)
            firm.Order($"o{order}", Side.Buy, 1, 2.00m);
        for (var view = 0; view < 100; view++)
            specialist.Client.TrySend(new ViewBooksEncoder(new byte[100]) { Series = new SeriesId(1) }.Encoded);
        exchange.Settle();
        Assert.That((firm.Answers.Length, specialist.Answers.Length), Is.EqualTo((5000, 100)));
        Assert.That(firm.Client.Market.Find("A").Bid.Size, Is.EqualTo(5050));
    }

    [Test]
    public void A_member_can_log_on_again_and_again_and_get_what_it_missed()
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        for (var logon = 0; logon < 80; logon++)
            exchange.Connect("F1").Dispose();
        exchange.Run("F1 buy o1 A 5@market");
        var firm = new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = 1 });
        exchange.Settle();
        Assert.That(firm.Of(MessageType.Fill), Has.Count.EqualTo(1));
    }

    [TestCase("class XYZ\ndance", "set-up:2: unknown command")]
    [TestCase("class XYZ\nF9 cancel o1", "set-up:2: rejected")]
    public void A_faulty_set_up_is_refused_with_its_line(string setUp, string cause) =>
        Assert.That(() => new SimulatedExchange(setUp), Throws.ArgumentException.With.Message.StartsWith(cause));

    [Test]
    public void Bad_input_changes_nothing()
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        var before = exchange.Transcript();
        Assert.That(() => exchange.Run("firm F3\ndance"), Throws.ArgumentException.With.Message.StartsWith("script:2: "));
        Assert.That(() => exchange.Connect("F3"), Throws.TypeOf<ConnectionException>().With.Message.Contains("unknown member"));
        Assert.That(() => exchange.Advance(TimeSpan.FromTicks(-1)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => exchange.Advance(TimeSpan.MaxValue), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That((exchange.Transcript(), exchange.Now), Is.EqualTo((before, Opening)));

        exchange.Dispose();
        Assert.That(exchange.Settle, Throws.TypeOf<ObjectDisposedException>());
    }

    [TestCase(true, "must not call the exchange")]
    [TestCase(false, "still sending after 20,000 rounds")]
    public void A_handler_that_would_hang_the_test_is_stopped(bool callsTheExchange, string cause)
    {
        using var exchange = new SimulatedExchange(TestExchange.OneOpenSeries);
        var pest = new AfterEachRejection();
        var firm = exchange.Connect("F1", pest);
        pest.Act = callsTheExchange ? exchange.Settle : () => firm.TryCancel(new OrderId("none"));
        firm.TryCancel(new OrderId("none"));
        Assert.That(exchange.Settle, Throws.InvalidOperationException.With.Message.Contains(cause));
    }

    [Test]
    public void The_package_names_every_assembly_that_those_inside_it_need()
    {
        var project = File.ReadAllText(Repo.PathOf("engine/Ante.Engine/Ante.Engine.csproj"));
        static IEnumerable<string> Needs(string name) => Assembly.Load(name).GetReferencedAssemblies()
            .Select(each => each.Name)
            .Where(each => File.Exists(Path.Combine(AppContext.BaseDirectory, $"{each}.dll")))
            .SelectMany(each => each.StartsWith("Ante.", StringComparison.Ordinal) ? Needs(each).Append(each) : [each]);

        Assert.That(Needs("Ante.Engine").Distinct(), Does.Contain("Disruptor").And.All.Matches<string>(project.Contains));
    }

    private sealed class Hedger : MessageHandler
    {
        public AnteClient Client { get; set; }

        public long Won { get; private set; }

        protected override void OnAllocated(AllocatedDecoder message)
        {
            Won += message.Size;
            Client.TryQuote(message.Series, 10, Price.FromDollars(2.05m), 10, Price.FromDollars(2.15m));
        }
    }

    private sealed class AfterEachRejection : MessageHandler
    {
        public Action Act { get; set; }

        protected override void OnRejected(RejectedDecoder message) => Act();
    }
}
