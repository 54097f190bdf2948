namespace Ante.Market.Tests.Rules;

public class ListingTests
{
    [TestCase("assist=31s", "assist must be from 1ms to 30s")]
    [TestCase("window=0s", "window must be from 1ms to 60m")]
    [TestCase("min-quote=0", "min-quote must be from 1 to 999,999")]
    [TestCase("auto-match=99999999999", "auto-match must be from 0 to 999,999")]
    [TestCase("emergency-ticks=0", "emergency-ticks must be from 1 to 1,000")]
    [TestCase("ticks=0", "ticks must be up to 16 bands that rise from 0, each with a tick above 0")]
    [TestCase("ticks=0.05,3:0.10,2:0.25", "ticks must be up to 16 bands that rise from 0, each with a tick above 0")]
    [TestCase("schedule=1:101", "schedule must be up to 32 rows that rise from 1 other, each 0 to 100 percent")]
    public void A_setting_out_of_range_is_refused_by_name_and_lists_nothing(string setting, string cause) => Floor.ExpectWhenOpen($"""
        class ABC {setting}
        > rejected {cause}
        series ABC300118C00050000
        > rejected unknown class
        """);

    [Test]
    public void Names_are_given_once() => Floor.ExpectWhenOpen("""
        class XYZ
        > rejected the name or id is already in use
        series XYZ300118C00050000
        > rejected the name or id is already in use
        series XYZ300118P00050000 as A
        > rejected the name or id is already in use
        firm f1
        > rejected the name or id is already in use
        trader F1 XYZ
        > rejected the name or id is already in use
        trader SPEC XYZ
        > rejected the name or id is already in use
        trader operator XYZ
        > rejected the name or id is already in use
        specialist S2 XYZ
        > rejected the class already has a specialist
        S2 quote A 10@2.00 10@2.20
        > rejected unknown member
        """);

    [Test]
    public void A_series_needs_a_symbol_that_is_well_formed_and_has_not_expired() => Floor.ExpectWhenOpen("""
        series XYZ300230C00050000
        > rejected the name or id is not well formed
        series XYZ
        > rejected the name or id is not well formed
        series XYZ281215C00050000
        > rejected the series has expired
        firm ../F3
        > rejected the name or id is not well formed
        """);

    [Test]
    public void A_root_belongs_to_the_class_with_the_longest_name_that_it_starts_with_unless_the_line_names_one() =>
        Floor.ExpectWhenOpen("""
        class XYZQ ticks=penny
        specialist SPEC XYZQ
        series XYZW300118C00050000 as W
        series XYZQ1300118C00050000 as Q
        series ABC300118C00050000 as N in XYZQ
        SPEC quote W 10@2.01 10@2.20
        > rejected the price is not on the class's ticks
        SPEC quote Q 10@2.01 10@2.20
        SPEC quote N 10@2.01 10@2.20
        T1 quote N 10@2.01 10@2.20
        > rejected not allowed for this member
        """);

    [Test]
    public void A_share_is_listed_by_its_class_name() => Floor.ExpectWhenOpen("""
        class SPY kind=share ticks=0.01
        series SPY
        specialist SPEC SPY
        SPEC quote SPY 100@99.99 100@100.01
        SPEC open SPY
        > state SPY open
        > abbo SPY 100@99.99 100@100.01
        """);

    [Test]
    public void Quotes_keep_their_place_when_a_class_grows_to_its_most_traders()
    {
        var traders = Enumerable.Range(3, 245).Select(number => $"trader T{number} XYZ");
        Floor.ExpectWhenOpen($"""
            T1 join A 10
            > abbo A 60@2.00 60@2.20
            {string.Join('\n', traders)}
            trader T248 XYZ
            > rejected the exchange, or the member's share of it, is full
            T247 quote A 10@2.00 10@2.15
            > abbo A 70@2.00 10@2.15
            """);
    }
}
