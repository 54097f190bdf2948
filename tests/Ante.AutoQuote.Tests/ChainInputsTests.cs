using Ante.AutoQuote.Inputs;
using Ante.Scripts.Chains;
using Ante.Scripts.Text;

namespace Ante.AutoQuote.Tests;

public class ChainInputsTests
{
    private const string Call = "XYZ300118C00050000";
    private const string Put = "XYZ300118P00050000";
    private const string Cboe = $"Calls,Bid,Ask,IV,Puts,Bid,Ask,IV\n{Call},1.40,1.60,0.31,{Put},0.40,0.60,0.29";

    [TestCase($"XYZ Inc,Last: 51.03,Change: -1\n{Cboe}", 51.03)]
    [TestCase($"XYZ (Some Name),51.04,+0.24,\n{Cboe}", 51.04)]
    [TestCase($"symbol,bid,ask,stockPrice\n{Call},1.40,1.60,51.04999923706055", 51.05)]
    [TestCase($"symbol;bid;ask;underlying price\n{Call};1,40;1,60;51,06", 51.06)]
    [TestCase(Cboe, 51)]
    [TestCase($"symbol,bid,ask,spot\n{Call},1.40,1.60,closed", null)]
    public void The_underlyings_price_is_the_files_or_else_comes_from_parity(string chain, double? price) =>
        Assert.That(Complete(chain).Underlying, Is.EqualTo(price));

    [Test]
    public void A_stated_volatility_stands_if_it_fits_the_files_market() =>
        Assert.That(Complete(Cboe).SeriesVols, Is.EquivalentTo(new Dictionary<string, double> { [Call] = 0.31, [Put] = 0.29 }));

    [TestCase("0.90")]
    [TestCase("31")]
    [TestCase("n/a")]
    [TestCase("-1")]
    public void Otherwise_the_middle_of_the_market_implies_it(string stated)
    {
        var vol = Complete($"symbol,bid,ask,iv,spot\n{Call},1.40,1.60,{stated},51").SeriesVols[Call];
        var years = Desk.YearsBetween("2030-01-10T09:30", "2030-01-18T16:00");
        var terms = new OptionTerms(true, 50, Exercise.American, years, vol, 0, 0, default);
        Assert.That(new ImpliedVol().ValueOf(terms, new Spot(51)), Is.EqualTo(1.5).Within(0.001));
    }

    [Test]
    public void A_series_that_tells_nothing_takes_its_nearest_neighbours()
    {
        var vols = Complete($"""
            symbol,bid,ask,iv,spot
            {Call},1.40,1.60,31%,51
            XYZ300118C00060000,0,0,45%,51
            XYZ300118C00040000,10.10,10.20,,51
            XYZ300118C00065000,0,0,0,51
            """).SeriesVols;
        Assert.That((vols["XYZ300118C00040000"], vols["XYZ300118C00065000"]), Is.EqualTo((0.31, 0.45)));
    }

    [TestCase(0, 1)]
    [TestCase(0.25, 0)]
    public void Prices_that_need_other_dividends_are_counted(double yield, int misfits)
    {
        var chain = Read($"symbol,bid,ask,spot\n{Call},1.40,1.60,51\nXYZ300118C00040000,10.70,10.90,51");
        var (listed, given) = (chain.Classes[0], new QuoteInputs { Yield = yield, Exercise = Exercise.European });
        var inputs = ChainInputs.Complete(given, listed, chain.TradingDay);
        Assert.That(ChainInputs.CountMisfits(inputs, listed, chain.TradingDay), Is.EqualTo(misfits));
    }

    [Test]
    public void What_the_participant_gives_overrules_the_chain()
    {
        var inputs = Complete(Cboe, new QuoteInputs { Vol = 0.5, Underlying = 60 });
        Assert.That((inputs.Vol, inputs.Underlying, inputs.SeriesVols.Count), Is.EqualTo((0.5, 60, 0)));
    }

    [Test]
    public void Two_volatility_columns_do_not_stop_an_import() =>
        Assert.That(Complete($"symbol,iv,bid,ask,iv,spot\n{Call},0.31,1.40,1.60,0.33,51").Vol, Is.EqualTo(0.31));

    private static Chain Read(string text) => ChainReader.Read(TextSource.FromText("chain.csv", $"As of 2030-01-10\n{text}"));

    private static QuoteInputs Complete(string text, QuoteInputs given = null)
    {
        var chain = Read(text);
        return ChainInputs.Complete(given ?? new QuoteInputs(), chain.Classes[0], chain.TradingDay);
    }
}
