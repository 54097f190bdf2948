using static Ante.Scripts.Tests.Chains.Import;

namespace Ante.Scripts.Tests.Chains;

public class LayoutTests
{
    private static readonly string[] Pair = [$"{Call} 20@2.05 20@2.20", $"{Put} - 20@0.05"];

    [Test]
    public void Cboes_download_has_a_call_and_a_put_on_each_row() => Assert.That(Quotes($"""

        Xylo Corp,Last: 52.05,Change:  -0.05
        "Date: January 10, 2030 at 9:05 PM EST",Bid: 52.01,Ask: 52.03,Size: 1*4,"Volume: 9,468"
        Expiration Date,Calls,Last Sale,Bid,Ask,Volume,Strike,Puts,Last Sale,Bid,Ask,Volume
        Fri Jan 18 2030,{Call},2.1,2.05,2.2,7,50.00,{Put},0.02,0,0.05,0
        """), Is.EqualTo(Pair));

    [Test]
    public void A_title_with_the_underlyings_bid_and_ask_is_not_the_header() => Assert.That(Quotes($"""
        Jan 10 2030 @ 10:55 ET,Bid,52.01,Ask,52.03,Size,2x1
        Expiration Date,Calls,Bid,Ask,Strike,Puts,Bid,Ask
        01/18/2030,{Call},2.05,2.2,50.000,{Put},0,0.05
        """), Is.EqualTo(Pair));

    [Test]
    public void Old_cboe_symbols_give_the_month_and_type_in_one_letter() => Assert.That(Quotes("""
        Calls,Bid,Ask,Puts,Bid,Ask,
        30 Dec 52.50 (XYZ3021L52.5-E),2.05,2.20,30 Dec 52.50 (XYZ3021X52.5-E),0.0,0.05,
        """), Is.EqualTo(new[] { "XYZ301221C00052500 20@2.05 20@2.20", "XYZ301221P00052500 - 20@0.05" }));

    [TestCase($"Ask,Bid,Puts,Ask,Bid,Calls\n0.05,0,{Put},2.20,2.05,{Call}")]
    [TestCase($"Calls,Bid,Ask,Puts,Bid.1,Ask.1\n{Call},2.05,2.20,{Put},0,0.05")]
    [TestCase($"Calls,Bid,Ask,Puts,Bid,Ask\n{Call},2.05,2.20,,,\n,,,{Put},0,0.05")]
    [TestCase("Root,Expiry,Call Bid,Call Ask,Strike,Put Bid,Put Ask\nXYZ,2030-01-18,2.05,2.20,50,0,0.05")]
    [TestCase("[STOCK],[EXPIRE_DATE],[C_BID],[C_ASK],[STRIKE],[P_BID],[P_ASK]\nXYZ,2030-01-18,2.05,2.20,50,0,0.05")]
    [TestCase($",Offer ($),OPTION SYMBOL,Bid Price\n0,2.20,{Call},2.05\n1,0.05,{Put},")]
    [TestCase("symbol,exdate,cp_flag,strike,best_bid,best_offer\nxyz,20300118,c,50,2.05,2.2\nXYZ,20300118,Put,50,NaN,.05")]
    [TestCase("contractID,symbol,expiry,type,strike,bid,ask\n71,XYZ,300118,C,50,2.05,2.2\n72,XYZ,300118,P,50,0,.05")]
    public void Columns_are_found_by_name_in_any_order(string file) => Assert.That(Quotes(file), Is.EqualTo(Pair));

    [TestCase($"sep=;\r\nsymbol;bid;ask;;\r\n{Call};2,05;2,20;;\r\n;;;;\r\n{Put};0;0,05;;\r\n")]
    [TestCase($"symbol\tbid\task\n{Call}\t$2.05\t$2.20\n\n{Put}\t$ -\t$0.05")]
    [TestCase($"symbol|bid|ask\n{Call}|2.05|2.20\n{Put}|--|5e-2")]
    [TestCase($"\"symbol\", \"bid\", \"ask\"\n=\"{Call}\", \"2.05\", \"2.20\"\n'{Put}, \"\", \"0.05\"")]
    [TestCase($"note,symbol,bid,ask\n\"two\n\"\"lines\"\", here\",{Call},2.05,2.20\n,{Put},0,0.05")]
    [TestCase($"note,symbol,bid,ask\n5\" wide,{Call},2.05,2.20\n6\" wide,{Put},0,0.05")]
    [TestCase($"symbol,bid,ask\n,$,$\n{Call},2.05,2.20\nPuts\nsymbol,bid,ask\n{Put},0,0.05\nTotal,2.05,2.25")]
    public void A_file_reads_the_same_however_it_was_saved(string file) => Assert.That(Quotes(file), Is.EqualTo(Pair));

    [TestCase("XYZ   300118C00050000")]
    [TestCase("O:XYZ300118C00050000")]
    [TestCase(".XYZ300118C00050000")]
    [TestCase(".XYZ300118C50")]
    [TestCase("xyz300118c00050000")]
    public void A_vendors_symbol_becomes_the_plain_one(string symbol) =>
        Assert.That(Quotes(Dated($"{symbol},2.05,2.20")), Is.EqualTo(Pair[..1]));

    [TestCase("name,price\nXYZ,2", 1)]
    [TestCase("A title\nstrike,bid,ask\n50,1,2", 2)]
    [TestCase($"Calls,Puts,Strike\n{Call},{Put},50", 1)]
    public void A_file_with_no_header_says_which_columns_were_looked_for(string file, int line) => Assert.That(
        Error(file),
        Is.EqualTo($"chain.csv:{line}: found no header: looked for columns named bid and ask, with an option symbol "
            + "(contractSymbol, symbol, or Calls and Puts) or root, expiry, strike and type"));

    [TestCase(" \n", "chain.csv: the file is empty")]
    [TestCase("symbol,bid,ask", "chain.csv:1: no contracts follow the header")]
    [TestCase("symbol,bid,bid,ask", "chain.csv:1: two columns are named bid: rename or remove one")]
    public void A_file_that_cannot_hold_a_chain_says_why(string file, string error) =>
        Assert.That(Error(file), Is.EqualTo(error));

    [TestCase($"{Call},2,05,2,20", "expected 3 cells, like the header on line 2, not 5")]
    [TestCase($"{Call},2.05", "expected 3 cells, like the header on line 2, not 2")]
    [TestCase("XYZ3001", "expected 3 cells, like the header on line 2, not 1")]
    [TestCase($"{Call};2.05;2.20", "expected 3 cells, like the header on line 2, not 1")]
    [TestCase($"{Call},\"2.05,2.20\n{Put},0,1", "a quoted cell starts here and is never closed")]
    [TestCase($"{Call},cheap,2.20", "expected a bid such as 2.05, not \"cheap\"")]
    [TestCase($"{Call},1,-2", "expected an offer such as 2.20, not \"-2\"")]
    [TestCase("XYZ300230C00050000,1,2", "expected an OCC symbol such as XYZ300118C00050000, not \"XYZ300230C00050000\"")]
    [TestCase("XYZ300118C00050,1,2", "expected an OCC symbol such as XYZ300118C00050000, not \"XYZ300118C00050\"")]
    public void A_bad_line_is_named_with_its_cause(string row, string cause) =>
        Assert.That(Error(Dated(row)), Is.EqualTo($"chain.csv:3: {cause}"));

    [TestCase("XYZ,soon,50,C", "expected an expiry such as 2030-01-18, not \"soon\"")]
    [TestCase("XYZ,2030-01-18,0,C", "a strike is 0.001 to 99,999.999, with up to three decimals, not 0")]
    [TestCase("XYZ,2030-01-18,50,both", "expected call or put, not \"both\"")]
    [TestCase("\"X\nhalt Y\",2030-01-18,50,C", "expected a root such as XYZ, not \"X halt Y\"")]
    [TestCase("\u001b[2J,2030-01-18,50,C", "expected a root such as XYZ, not \"?[2J\"")]
    public void Bad_terms_are_named_with_their_cause(string terms, string cause) =>
        Assert.That(Error($"root,expiry,strike,type,bid,ask\n{terms},1,2"), Is.EqualTo($"chain.csv:2: {cause}"));

    [Test]
    public void The_search_for_a_header_gives_up_after_a_hundred_titles() => Assert.That(
        Error(string.Concat(Enumerable.Repeat("title\n", 101)) + $"symbol,bid,ask\n{Call},1,2"),
        Does.StartWith("chain.csv:1: found no header"));

    [Test]
    public void A_file_is_refused_at_the_contract_after_the_millionth() => Assert.That(
        Error("Calls,Bid,Ask,Puts,Bid,Ask\n" + string.Concat(Enumerable.Repeat("a,1,2,b,1,2\n", 500_002))),
        Is.EqualTo("chain.csv:500002: a chain has at most 1,000,000 contracts"));
}
