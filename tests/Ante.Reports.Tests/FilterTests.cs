using Ante.Scripts.Parsing;

namespace Ante.Reports.Tests;

public class FilterTests
{
    private static readonly string Script = Reported.Opened + """
        class ABC model=price-time
        series ABC400120C00050000 as C
        maker M1 ABC
        F1 buy o1 A 1@market
        at 10:00:00
        F2 buy o2 B 1@market
        at 2029-04-02T09:30
        start-day 2029-04-02
        M1 quote C 10@1.00 10@1.10
        F1 buy o3 C 1@market
        """;

    private static IEnumerable<TestCaseData> Filters =>
    [
        Case("class", new() { Class = "xyz" }, "o1", "o2"),
        Case("alias", new() { Series = "b" }, "o2"),
        Case("symbol", new() { Series = "ABC400120C00050000" }, "o3"),
        Case("buyer", new() { Member = "F1" }, "o1", "o3"),
        Case("seller", new() { Member = "M1" }, "o3"),
        Case("quarter", new() { Quarter = Quarter.Parse("2029q2") }, "o3"),
        Case("each day from", new() { Period = new(From: Values.Moment("10:00")) }, "o2"),
        Case("each day to", new() { Period = new(To: Values.Moment("10:00")) }, "o1", "o3"),
        Case("date", new() { Period = new(From: Values.Moment("2029-01-02T09:31")) }, "o2", "o3"),
    ];

    [TestCaseSource(nameof(Filters))]
    public void A_filter_keeps_the_rows_that_it_names(object filter, string[] orders) =>
        Assert.That(Reported.Rows("trades", "buyOrder", Script, (ReportFilter)filter), Is.EqualTo(orders));

    [Test]
    public void A_gap_is_kept_if_any_of_it_lies_in_the_period()
    {
        var filter = new ReportFilter { Period = new(Values.Moment("10:00"), Values.Moment("11:00")) };
        var script = Reported.Opened + "SPEC purge\nat 09:59:00\nSPEC quote A - 10@2.20\nat 12:00:00";
        Assert.That(Reported.Rows("gaps", "series", script, filter), Is.EqualTo(new[] { "XYZ400120P00050000" }));
    }

    [Test]
    public void A_name_that_there_never_was_and_a_filter_that_does_not_suit_are_refused()
    {
        string Refusal(string kind, ReportFilter filter) =>
            Assert.Throws<InputException>(() => Reported.Json(kind, Script, filter)).Message;

        Assert.That(Refusal("trades", new() { Class = "Q" }), Is.EqualTo("--class: there is no class \"Q\""));
        Assert.That(Refusal("trades", new() { Series = "A", Class = "ABC" }), Is.EqualTo("--series: there is no series \"A\" in ABC"));
        Assert.That(Refusal("trades", new() { Member = "F9" }), Is.EqualTo("--member: there is no member \"F9\""));
        Assert.That(Refusal("obligations", new() { Series = "A" }), Does.Contain("whole classes"));
        Assert.That(Refusal("obligations", new() { Period = new(Values.Moment("10:00")) }), Does.Contain("whole quarters"));
    }

    [Test]
    public void A_quarter_is_a_year_and_a_number([Values("2029", "2029Q0", "2029Q5", "1999Q1", "2029Q11", "")] string text) =>
        Assert.That(Quarter.Parse(text), Is.Null);

    private static TestCaseData Case(string name, ReportFilter filter, params string[] orders) =>
        new TestCaseData(filter, orders).SetArgDisplayNames(name);
}
