using Ante.Codecs;
using Ante.Market;
using Ante.Market.Tests.Properties;
using Ante.Reports.Following;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Reports.Tests;

[Parallelizable(ParallelScope.All)]
public class RandomDayTests
{
    private const int Commands = 400;

    private static IEnumerable<int> Tens =>
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("ANTE_SEEDS"), out var seeds) ? seeds / 10 : 4);

    [TestCaseSource(nameof(Tens))]
    public void What_the_reports_follow_agrees_with_the_engine_on_random_days(int ten)
    {
        for (var seed = 10 * ten; seed < 10 * (ten + 1); seed++)
        {
            Check(RandomScript.Generate(seed, Commands), $"seed {seed}");
            Check(new RandomFloor(seed).Generate(Commands), $"floor seed {seed}");
        }
    }

    [Test]
    public void What_the_reports_follow_agrees_with_the_engine_in_every_case()
    {
        foreach (var name in Cases.All)
            Check(Cases.Read(name), name);
    }

    [TestCase("T1 mass-quote A 10@2.10 10@2.40 A 15@2.00 15@2.40")]
    [TestCase("T1 mass-quote A 15@2.00 15@2.40 A 15@2.10 15@2.40")]
    [TestCase("T1 mass-quote A 10@2.10 10@2.40 A 30@2.10 30@2.40")]
    [TestCase("T1 join A 10\nSPEC mass-quote A 12@2.10 50@2.20 B 10@1.00 10@1.30 A 50@2.00 50@2.20")]
    [TestCase("T1 join A 10\nSPEC mass-quote A 50@2.00 50@2.20 A 12@2.10 50@2.20")]
    [TestCase("F1 sell o2 A 10@2.05\nSPEC book F1/o2\nSPEC mass-quote A 10@2.15 50@2.20 A 15@2.10 50@2.20")]
    public void A_mass_quote_may_name_a_series_twice(string lines) =>
        Check($"{Reported.Opened}F1 sell o1 A 12@2.10\nSPEC book F1/o1\n{lines}", lines);

    /// <summary>After each line the standing quotes are the engine's own, and in the end every trade has both sides in full.</summary>
    private static void Check(string script, string name)
    {
        var (narrator, names, tape) = (new Narrator(), new Transcriber(_ => { }), new Dictionary<long, long>());
        var quotes = narrator.Add(new StandingQuotes(narrator.Register, _ => { }));
        narrator.Add(new Tape(narrator.Register, tape));
        narrator.Add(new Clearing(narrator, match => tape[match.Trade.Number] -= HasBothSides(match) ? match.Size : 0));
        foreach (var kind in ReportKind.All)
            narrator.Add(kind.Start(new ReportContext(narrator, new ReportFilter(), new RowCounter(kind), new Notes())));

        var venue = new ObservedVenue(names, narrator, Reported.Limits);
        var runner = new ScriptRunner(venue, names);
        foreach (var line in ScriptParser.Parse(TextSource.FromText(name, $"{script}\nwait 120m")))
        {
            runner.Run(line.Statement);
            narrator.OnTime(venue.Now);
            if (FirstDifference(venue.Processor, narrator.Register, quotes) is { } difference)
                Assert.Fail($"{name}, line {line.Number}, {line.Text}: {difference}");
        }

        narrator.End();
        Assert.That(tape.Where(trade => trade.Value != 0), Is.Empty, name);
    }

    private static bool HasBothSides(Match match) => match is { Buyer.Origin: not null, Seller.Origin: not null };

    private static string FirstDifference(Processor market, Register register, StandingQuotes followed)
    {
        var all = MarketQuotes.Of(market, register).FindAll(each => each.Series.Class.Model == MarketModel.Ante);
        foreach (var (series, seat, real) in all)
        {
            var (expected, actual) = (Shown(real), Shown(followed.Find(series)?[seat]));
            if (expected != actual)
                return $"{seat.Member.Name} has {expected} in {series.Symbol}, not {actual}";
        }

        return all.GroupBy(each => each.Seat).FirstOrDefault(his =>
            (his.Count(each => IsOpen(each.Series)), his.Count(each => IsOpen(each.Series) && each.Quote.IsTwoSidedForTen))
            != (followed[his.Key.Class].Open, followed[his.Key.Class].Quoted.GetValueOrDefault(his.Key))) is { } miscounted
            ? $"the series of {miscounted.Key.Member.Name} are miscounted"
            : null;
    }

    private static (long, bool, long, bool) Shown(StandingQuote quote) => quote is null
        ? default
        : (quote[Side.Buy].SizeShown, IsEmergency(quote[Side.Buy]), quote[Side.Sell].SizeShown, IsEmergency(quote[Side.Sell]));

    private static bool IsOpen(KnownSeries series) => series.State == SeriesState.Open;

    private static bool IsEmergency(StandingSide side) => side is { IsEmergency: true, Size: > 0 };

    private sealed class Tape(Register register, Dictionary<long, long> sizes) : Follower(register)
    {
        protected override void OnTrade(TradeDecoder message) => sizes.Add(message.TradeNumber, message.Size);
    }
}
