namespace Ante.Reports.Tests;

public class StopsTests
{
    [Test]
    public void Only_stops_that_the_specialists_quote_elected_are_listed() => Reported.Expect(
        "stops",
        "specialist bid offer owner order side stop afterTrade",
        Reported.Opened + """
            F1 sell s1 B 5@market stop=1.25
            T1 quote B - 10@1.25
            F1 buy s2 A 5@market stop=2.10
            F2 buy s3 A 5@market stop=2.30
            SPEC mass-quote B 50@1.00 50@1.30 A 50@2.10 50@2.30
            """,
        "SPEC 2.10 2.30 F1 s2 buy 2.10 no",
        "SPEC 2.10 2.30 F2 s3 buy 2.30 yes");
}
