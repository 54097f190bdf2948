using static Ante.Scripts.Tests.Chains.Import;

namespace Ante.Scripts.Tests.Chains;

public class ChainDayTests
{
    [TestCase("2030-01-15")]
    [TestCase("2030/1/15")]
    [TestCase("2030-01-15T16:00:00-05:00")]
    [TestCase("1/15/2030 4:00 PM")]
    [TestCase("15/01/30")]
    [TestCase("15.01.2030")]
    [TestCase("15-Jan-30")]
    [TestCase("15JAN2030")]
    [TestCase("Tue Jan 15 2030")]
    [TestCase("January 15th, 2030")]
    [TestCase("20300115")]
    [TestCase("47498")]
    [TestCase("1894723200")]
    [TestCase("1894723200000")]
    public void A_date_column_gives_the_day_in_any_spelling(string date) =>
        Assert.That(Day($"date;symbol;bid;ask\n{date};{Call};1;2"), Is.EqualTo("2030-01-15"));

    [TestCase("\"Date: January 10, 2030 at 9:05 PM EST\",Bid: 52.01", "2030-01-10")]
    [TestCase("Jan 06 2030 @ 10:55 ET,", "2030-01-07")]
    [TestCase("Saved on 1 January 2030", "2030-01-02")]
    [TestCase("# Exported 2030-01-14\nJan 10 2030 @ 10:55 ET\n# Mailed 2030-01-15", "2030-01-10")]
    [TestCase("Saved on 2030-01-10\nExpiring 2030-01-18", "2030-01-10")]
    public void A_title_gives_its_own_day_or_the_next_trading_day(string titles, string day) =>
        Assert.That(Day($"{titles}\nsymbol,bid,ask\n{Call},1,2"), Is.EqualTo(day));

    [Test]
    public void A_title_whose_date_is_not_used_is_reported() => Assert.That(
        Read($"Mailed 2030-01-14\n{Dated($"{Call},1,2")}").Notes[0],
        Is.EqualTo("chain.csv:1: passed over the date here for 2030-01-10, on line 2"));

    [Test]
    public void With_no_date_the_day_is_the_last_on_which_nothing_has_expired()
    {
        var chain = Read("symbol,bid,ask,timestamp\nXYZ300316C00050000,1,2,15:59:00\nXYZ300119C00050000,1,2,");
        Assert.That(chain.TradingDay, Is.EqualTo(new DateOnly(2030, 1, 18)));
        Assert.That(chain.Notes[0], Is.EqualTo(
            "chain.csv:3: the file gives no date, so the trading day is 2030-01-18, the last on which nothing has expired"));
    }

    [TestCase($"{Call},01/18/2030", "2030-01-02")]
    [TestCase("XYZ300315C00050000,15/03/2030", "2030-02-01")]
    [TestCase("XYZ300301C00050000,03/01/2030", "2030-01-02")]
    [TestCase("XYZ300301C00050000,01/03/2030", "2030-02-01")]
    public void The_expiries_show_whether_the_day_or_the_month_comes_first(string contract, string day) =>
        Assert.That(Day($"date,symbol,expiry,bid,ask\n01/02/2030,{contract},1,2"), Is.EqualTo(day));

    [Test]
    public void A_date_that_nothing_settles_is_not_guessed() => Assert.That(
        Error("root,expiry,strike,type,bid,ask\nXYZ,03/01/2030,50,C,1,2"),
        Is.EqualTo("chain.csv:2: \"03/01/2030\" could be 2030-03-01 or 2030-01-03: write it as the one that is meant"));

    [Test]
    public void A_chain_that_has_wholly_expired_is_refused() => Assert.That(
        Error(Dated("XYZ300109C00050000,1,2")),
        Is.EqualTo("chain.csv: every contract expired before the trading day, 2030-01-10"));
}
