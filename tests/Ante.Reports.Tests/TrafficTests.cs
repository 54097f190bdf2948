namespace Ante.Reports.Tests;

public class TrafficTests
{
    private const string Columns = "day scope class member quotes joins refused overLimit peak peakAt";

    [Test]
    public void Quotes_are_counted_by_day_for_each_seat_class_member_and_the_venue() => Reported.Expect(
        "traffic",
        Columns,
        Reported.Opened + """
            class ABC
            series ABC400120C00050000 as C
            trader T1 ABC
            wait 1s
            T1 mass-quote A 10@2.00 10@2.20 B 5@1.00 10@1.30 C 10@1.00 10@1.30
            wait 999ms
            T1 join B 10
            wait 1ms
            T1 quote Z 10@1.00 10@1.30
            next-day
            T1 quote C 10@1.00 10@1.30
            """,
        "2029-01-02 venue - - 6 1 2 0 4 09:30:01",
        "2029-01-02 member - SPEC 2 0 0 0 2 09:30:00",
        "2029-01-02 member - T1 4 1 2 0 4 09:30:01",
        "2029-01-02 class ABC - 1 0 0 0 1 09:30:01",
        "2029-01-02 seat ABC T1 1 0 0 0 1 09:30:01",
        "2029-01-02 class XYZ - 4 1 1 0 3 09:30:01",
        "2029-01-02 seat XYZ SPEC 2 0 0 0 2 09:30:00",
        "2029-01-02 seat XYZ T1 2 1 1 0 3 09:30:01",
        "2029-01-03 venue - - 1 0 0 0 1 09:30:00",
        "2029-01-03 member - T1 1 0 0 0 1 09:30:00",
        "2029-01-03 class ABC - 1 0 0 0 1 09:30:00",
        "2029-01-03 seat ABC T1 1 0 0 0 1 09:30:00");

    [Test]
    public void Refusals_for_a_budget_or_a_rate_are_told_apart() => Assert.That(
        Reported.Rows(
            "traffic",
            "quotes refused overLimit",
            Reported.Opened + """
                quote-budget member T1 2
                T1 mass-quote A 10@2.00 10@2.20 A 11@2.00 10@2.20 A 12@2.00 10@2.20
                wait 2s
                rate-limit T1 1
                T1 quote A 1@2.00 10@2.20
                T1 mass-quote A 10@2.00 10@2.20 B 10@1.00 10@1.30
                """,
            new ReportFilter { Member = "t1" }),
        Has.Length.EqualTo(4).And.All.EqualTo("6 4 3"));
}
