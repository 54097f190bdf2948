using Ante.AutoQuote.Inputs;
using Ante.AutoQuote.Quoting;
using Ante.Market;
using Ante.Market.Calendar;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.AutoQuote.Tests;

/// <summary>An auto-quote that watches a scripted market, and whose values and messages a test can read.</summary>
internal sealed class Desk
{
    private readonly Transcriber view = new(words => Assert.That(words, Does.Not.StartWith("rejected")));
    private readonly SimulatedVenue venue;
    private readonly ScriptRunner runner;

    public Desk(string script, QuoteInputs inputs)
    {
        venue = new SimulatedVenue(view, new MarketLimits { Orders = 4000, ReservedOrders = 2, Claims = 4000 });
        runner = new ScriptRunner(venue, view);
        Quoter = new AutoQuoter(view.Classes, view.Market);
        Run(script);
        Assert.That(Quoter.Set("XYZ", inputs), Is.Null);
    }

    public AutoQuoter Quoter { get; }

    public CommandBatch Batch { get; } = new();

    public ClassFeed Feed => view.Classes;

    public Timestamp Now => venue.Now;

    public static double YearsBetween(string from, string until) => Valuation.Years(At(from), At(until));

    public void Run(string script)
    {
        foreach (var line in ScriptParser.Parse(TextSource.FromText("script", script)))
            runner.Run(line.Statement);
    }

    /// <returns>The middle of each quote that is sent, by its series' name.</returns>
    public Dictionary<string, double> Requote()
    {
        Quoter.Solve(Now, TimeSpan.FromMinutes(1));
        Quoter.Requote(Now, Batch);
        var middles = new Dictionary<string, double>();
        for (var place = 0; place < Batch.Count; place++)
        {
            foreach (var quote in MassQuoteDecoder.Wrap(Batch[place]).Quotes)
                middles.Add(view.Market[quote.Series].Name, (double)((quote.BidPrice?.Dollars ?? 0) + quote.OfferPrice.Value.Dollars) / 2);
        }

        return middles;
    }

    private static Timestamp At(string time) => Values.DateAndTime(time) is var (date, clock) ? TradingCalendar.At(date, clock) : default;
}
