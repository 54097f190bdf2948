using Ante.Scripts.Parsing;
using static Ante.Scripts.Tests.Chains.Import;

namespace Ante.Scripts.Tests.Chains;

public class QuoteTests
{
    [TestCase("1.2000000476837158", "1.20")]
    [TestCase("0.30000000000000004", "0.30")]
    [TestCase("1234.56005859375", "1234.56")]
    [TestCase("\"$1,234.50\"", "1234.50")]
    [TestCase("\"1.234,50 €\"", "1234.50")]
    [TestCase("1\u00A0234.5 USD", "1234.50")]
    [TestCase("\"1,250\"", "1250.00")]
    [TestCase("1.125", "1.125")]
    public void A_price_is_read_without_its_dress_or_noise(string cell, string price)
    {
        Assert.That(Quotes(Dated($"{Call},0,{cell}")), Is.EqualTo(new[] { $"{Call} - 20@{price}" }));
        Assert.That(Read(Dated($"{Call},0,{cell}")).Notes, Has.Count.EqualTo(1));
    }

    [TestCase("0,05", "1.25")]
    [TestCase("0.05", "1250.00")]
    public void Other_cells_show_which_mark_is_the_decimal(string bid, string offer) =>
        Assert.That(Quotes($"symbol;bid;ask\n{Call};{bid};1,250"), Is.EqualTo(new[] { $"{Call} 20@0.05 20@{offer}" }));

    [Test]
    public void A_number_that_nothing_settles_is_not_guessed() => Assert.That(
        Error($"symbol;bid;ask\n{Call};1;1,250"),
        Is.EqualTo("chain.csv:2: \"1,250\" could be 1250 or 1.25: "
            + "save the file with one decimal mark, two decimals and no thousands separators"));

    [TestCase("2.95,3.10", "nickel")]
    [TestCase("2.95,3.05", "penny")]
    [TestCase("2.99,3.10", "penny")]
    [TestCase("2.99,3.01", "0.01")]
    [TestCase("0.005,3.01", "0.005")]
    [TestCase("0.002,3.01", "0.001")]
    [TestCase("0.0025,3.01", "0.0001")]
    public void The_ticks_are_the_coarsest_that_fit_every_quote(string prices, string ticks) =>
        Assert.That(ClassLine.Spell(Read(Dated($"{Call},{prices}", $"{Put},0.0001,0")).Classes[0].Ticks.Bands), Is.EqualTo(ticks));

    [TestCase("0,0", "it has no bid or offer")]
    [TestCase("2.05,", "it has no offer")]
    [TestCase("2.2,2.2", "it is locked at 2.20")]
    [TestCase("2.25,2.2", "it is crossed, 2.25 bid and 2.20 offered")]
    [TestCase("1,100000", "its offer of 100000.00 is above the highest price, 99999.99")]
    public void A_series_that_cannot_be_quoted_is_listed_and_reported(string prices, string reason)
    {
        Assert.That(Quotes(Dated($"{Call},{prices}")), Is.EqualTo(new[] { $"{Call} - -" }));
        Assert.That(Read(Dated($"{Call},{prices}")).Notes, Is.EqualTo(new[]
        {
            $"chain.csv:3: {Call} is listed but not quoted: {reason}",
            "chain.csv: 1 series in XYZ on 2030-01-10: 0 quoted, 1 not quoted",
        }));
    }

    [Test]
    public void Whatever_is_left_out_or_changed_is_reported_in_the_files_order() => Assert.That(
        Read(Dated($"{Call},1.23456,2", $"{Call},3,4", "XYZ300109C00050000,1,2", "From \u001b[31mVendor Inc")).Notes,
        Is.EqualTo(new[]
        {
            $"chain.csv:3: {Call} has its bid of 1.23456 rounded to 1.2346",
            $"chain.csv:4: {Call} is left out here: it is a duplicate of line 3",
            "chain.csv:5: XYZ300109C00050000 is left out: it expired on 2030-01-09",
            "chain.csv:6: passed over \"From ?[31mVendor Inc\": it is not a contract",
            "chain.csv: 1 series in XYZ on 2030-01-10: 1 quoted, 0 not quoted; 2 more left out",
        }));

    [Test]
    public void Of_several_days_prices_the_latest_stand() => Assert.That(
        Quotes($"date,symbol,bid,ask\n2030-01-09,{Call},1,2\n2030-01-10,{Call},3,4"),
        Is.EqualTo(new[] { $"{Call} 20@3.00 20@4.00" }));

    [Test]
    public void Sizes_are_the_files_up_to_the_largest_that_the_market_takes()
    {
        const string file = $"As of 2030-01-10\nsymbol,bid,ask,bidSize,askSize\n{Call},1,2,3.0,\"2,000,000\"\n{Put},1,2,0,";
        Assert.That(Quotes(file), Is.EqualTo(new[] { $"{Call} 3@1.00 999999@2.00", $"{Put} 20@1.00 20@2.00" }));
        Assert.That(Read(file).Notes[0], Is.EqualTo($"chain.csv:3: {Call} has its offer size of 2,000,000 cut to 999,999"));
    }

    [Test]
    public void A_size_must_be_whole() => Assert.That(
        Error($"symbol,bid,ask,bid size\n{Call},1,2,2.5"),
        Is.EqualTo("chain.csv:2: expected a whole size such as 20, not \"2.5\""));
}
