using System.Buffers;
using System.Globalization;
using System.Text;

namespace Ante.Server.Tests.Monitoring;

public class MetricsTests
{
    [Test]
    public void Commands_events_and_refusals_are_counted_by_kind()
    {
        using var exchange = new TestExchange();
        var (firm, trader) = (exchange.LogOn("F1"), exchange.LogOn("T1"));
        firm.Order("o1", Side.Buy, 5, null);
        firm.Order("o2", Side.Buy, 7, null);
        var quotes = new MassQuoteEncoder(new byte[200]);
        foreach (var series in new[] { 0, 0, 9 })
        {
            var quote = quotes.AddToQuotes();
            (quote.Series, quote.OfferPrice, quote.OfferSize) = (new SeriesId(series), Price.FromDollars(2.50m), 10);
        }

        trader.Client.TrySend(quotes.Encoded);
        trader.Client.TryRequestStatistics();
        exchange.Run();
        trader.Client.LogOut();
        Assert.That(() => exchange.LogOn("F9"), Throws.TypeOf<ConnectionException>());

        Assert.That(Scrape(exchange), Is.SupersetOf(new Dictionary<string, double>
        {
            ["ante_commands_total{type=\"new-order\"}"] = 2,
            ["ante_commands_total{type=\"mass-quote\"}"] = 1,
            ["ante_events_total{type=\"trade\"}"] = 2,
            ["ante_volume_total"] = 12,
            ["ante_mass_quote_entries_total"] = 2,
            ["ante_rejections_total{reason=\"unknown-series\"}"] = 1,
            ["ante_messages_refused_total"] = 1,
            ["ante_sessions"] = 1,
            ["ante_logons_total{outcome=\"accepted\"}"] = 2,
            ["ante_logons_total{outcome=\"refused\"}"] = 1,
            ["ante_logouts_total{reason=\"requested\"}"] = 1,
        }));
    }

    [Test]
    public void A_batch_shows_in_each_ring_that_it_waits_in_and_then_in_the_latency()
    {
        using var exchange = new TestExchange();
        var (firm, server) = (exchange.LogOn("F1"), exchange.Server);
        firm.Order("o1", Side.Buy, 5, null);
        firm.Poll();
        server.Gateway.DoWork();
        exchange.Time.Elapsed += TimeSpan.FromMilliseconds(20);
        string[] gauges =
        [
            "ante_journal_lag_seconds", "ante_journal_lag_batches", "ante_ring_depth_batches{ring=\"input\"}",
            "ante_ring_depth_batches{ring=\"output\"}",
        ];
        Assert.That(Scrape(exchange, gauges), Is.EqualTo(new[] { 0.02, 1, 1, 0 }));
        server.Journal.DoWork();
        Assert.That(Scrape(exchange, gauges), Is.EqualTo(new[] { 0.0, 0, 1, 0 }));
        server.Market.DoWork();
        Assert.That(Scrape(exchange, gauges), Is.EqualTo(new[] { 0.0, 0, 0, 1 }));
        server.Publisher.DoWork();

        string[] parts = ["bucket{le=\"0.01\"}", "bucket{le=\"0.025\"}", "bucket{le=\"+Inf\"}", "count", "sum"];
        Assert.That(Scrape(exchange, [.. parts.Select(part => $"ante_latency_seconds_{part}")]), Is.EqualTo(new[] { 0, 1, 1, 1, 0.02 }));
    }

    [Test]
    public void A_member_over_its_rate_shows_as_throttled_and_then_as_paced()
    {
        using var exchange = new TestExchange($"{TestExchange.OneOpenSeries}\nrate-limit F1 10");
        var firm = exchange.LogOn("F1");
        for (var order = 0; order < 1600; order++)
        {
            firm.Order($"o{order}", Side.Buy, 1, 2.00m);
            exchange.Run(order % 400 == 399 ? 0.001 : 0);
        }

        exchange.Run(0.2);
        var (metrics, refused) = (Scrape(exchange), firm.Of(MessageType.Rejected).Count);
        Assert.That(metrics["ante_throttled_total{by=\"rate-limit\"}"], Is.EqualTo(refused).And.GreaterThan(1500));
        Assert.That(metrics["ante_throttled_total{by=\"pacing\"}"], Is.Positive);
    }

    [Test]
    public void A_lossy_network_shows_as_resends_and_drops_and_a_late_member_as_a_resend_of_events()
    {
        using var exchange = new TestExchange(faults: 0.1);
        var firm = exchange.LogOn("F1");
        for (var order = 0; order < 200; order++)
        {
            firm.Order($"o{order}", Side.Buy, 1, 2.00m);
            exchange.Run(0.002);
        }

        exchange.Add(new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = 1 }));
        string[] counters =
        [
            "ante_datagrams_resent_total", "ante_naks_total{direction=\"sent\"}", "ante_frames_dropped_total{reason=\"duplicate\"}",
            "ante_event_resends_total",
        ];
        Assert.That(Scrape(exchange, counters), Is.All.Positive);
    }

    [Test]
    public void The_manual_lists_every_metric()
    {
        using var exchange = new TestExchange();
        var manual = File.ReadAllText(Repo.PathOf("docs/monitoring.md"));
        var names = Text(exchange).Split('\n').Select(line => line.Split(' ')).Where(words => words is ["#", "TYPE", ..]).ToList();
        Assert.That(names.Select(words => words[2]), Is.Not.Empty.And.Unique.And.All.Matches<string>(name => manual.Contains($"`{name}")));
    }

    private static double[] Scrape(TestExchange exchange, string[] names) => Array.ConvertAll(names, name => Scrape(exchange)[name]);

    private static Dictionary<string, double> Scrape(TestExchange exchange) => Text(exchange)
        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Where(line => line[0] != '#')
        .ToDictionary(line => line.Split(' ')[0], line => double.Parse(line.Split(' ')[1], CultureInfo.InvariantCulture));

    private static string Text(TestExchange exchange)
    {
        using var log = new OperatorLog(LogFormat.Plain, _ => { });
        var (status, bytes) = (new ServerStatus(new(), log), new ArrayBufferWriter<byte>());
        status.Recovered(exchange.Server);
        Metrics.Write(new Exposition(bytes), status);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
