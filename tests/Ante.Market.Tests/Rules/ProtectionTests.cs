namespace Ante.Market.Tests.Rules;

public class ProtectionTests
{
    [TestCase("F1 protect max-size=1000000", "max-size must be from 0 to 999,999")]
    [TestCase("F1 protect collar=100000", "collar must be from 0 to 99,999.99")]
    [TestCase("F1 protect max-spread=-1", "max-spread must be from 0 to 99,999.99")]
    [TestCase("T1 risk interval=61m", "interval must be from 1ms to 60m")]
    [TestCase("T1 risk trades=-1", "trades must be from 0 to 1,000,000")]
    [TestCase("T1 risk contracts=1000000001", "contracts must be from 0 to 1,000,000,000")]
    [TestCase("T1 risk percent=1000001", "percent must be from 0 to 1,000,000")]
    [TestCase("rate-limit -1", "rate-limit must be from 0 to 100,000,000")]
    [TestCase("quote-budget class NOWHERE 5", "unknown class")]
    [TestCase("quote-budget member NOBODY 5", "unknown member")]
    [TestCase("T1 quote-budget member T1 off", "not allowed for this member")]
    [TestCase("rate-limit NOBODY 5", "unknown member")]
    [TestCase("operator purge member=NOBODY", "unknown member")]
    [TestCase("F1 mass-cancel member=NOBODY", "not allowed for this member")]
    [TestCase("F1 protect member=F2 max-size=1", "not allowed for this member")]
    [TestCase("F1 rate-limit F1 off", "not allowed for this member")]
    [TestCase("F1 kill-switch F2 on", "not allowed for this member")]
    [TestCase("F1 risk trades=1", "not allowed for this member")]
    [TestCase("kill-switch operator on", "not allowed for this member")]
    [TestCase("operator mass-cancel", "not allowed for this member")]
    public void A_refusal_names_its_cause(string line, string cause) => Floor.ExpectWhenOpen($"{line}\n> rejected {cause}");

    [Test]
    public void A_mass_quote_is_one_message_and_is_rejected_whole() => Floor.ExpectWhenOpen("""
        rate-limit 1
        T1 mass-quote A 10@1.90 10@2.30 A 10@1.95 10@2.25
        T1 mass-quote A 10@2.05 10@2.15 A 10@2.05 10@2.10
        > pulled T1 A rate-limit
        > rejected the member is over its message rate limit
        """);

    [Test]
    public void A_risk_limit_refuses_the_rest_of_the_mass_quote_that_reached_it() => Floor.ExpectWhenOpen("""
        F1 sell o1 A 5@2.20
        > booked F1/o1 5@2.20
        > abbo A 50@2.00 55@2.20
        T1 risk trades=1
        T1 mass-quote A 10@2.20 10@2.30 A 10@2.05 10@2.15
        > trade A 5@2.20
        > fill F1/o1 sell 5@2.20
        > claim T1 A buy 5@2.20
        > revised T1 A bid 2.15
        > risk T1 XYZ trades
        > pulled T1 A risk
        > abbo A 50@2.00 50@2.20
        > refused 2 a risk limit was reached in this class, and has not been reset
        """);

    [Test]
    public void Only_the_operator_restarts() => Floor.ExpectWhenOpen("""
        SPEC protect on-disconnect=quotes
        F1 restart
        """);

    [Test]
    public void Self_trade_prevention_works_through_a_deep_book_of_the_firms_own()
    {
        const int levels = 50_000;
        var orders = Enumerable.Range(1, levels).Select(level => $"F1 sell o{level} A 1@{level}");
        var transcript = Floor.Run(
            $"""
            class XYZ ticks=1
            series XYZ300118C00050000 as A
            specialist SPEC XYZ
            firm F1
            SPEC quote A - 10@99999
            {string.Join('\n', orders)}
            SPEC open A
            F1 protect self-trade=cancel-resting
            F1 buy last A 1@market
            """,
            new MarketLimits { Orders = 4 * levels, Claims = 1 });
        Assert.That(transcript.AsSpan().Count(" 1 self-trade"), Is.EqualTo(levels));
        Assert.That(transcript, Does.Contain("fill F1/last buy 1@99999.00"));
    }
}
