namespace Ante.Reports.Tests;

public class AutoExTests
{
    private const string Etf = """
        seed 7
        class SPY model=auto-ex kind=share ticks=0.01 delegated=on
        series SPY
        specialist SPEC SPY
        trader T1 SPY
        trader T2 SPY
        firm F1
        governor G1
        SPEC quote SPY 9000@90.00 9000@90.20
        SPEC open SPY

        """;

    [Test]
    public void Each_change_has_its_author_and_a_governors_is_for_review() => Reported.Expect(
        "auto-ex",
        "member change petitioner autoMatch improveTicks speedBump review",
        Etf + """
            SPEC auto-ex SPY off
            G1 auto-ex SPY off
            G1 auto-ex SPY size=500
            G1 auto-ex SPY size=usual
            G1 set SPY improve-ticks=2
            set SPY speed-bump=10s
            set SPY lot=200
            SPEC petition SPY auto-match=4000
            G1 grant SPEC SPY auto-match=3000
            next-day
            """,
        "SPEC unreliable - - - - no",
        "G1 unreliable - - - - no",
        "G1 disengaged - - - - no",
        "G1 temporary-size - 500 - - no",
        "G1 usual-size - - - - no",
        "G1 set - - 2 - yes",
        "operator set - - - 10 no",
        "SPEC asked SPEC 4000 - - no",
        "G1 granted-on-terms SPEC 3000 - - yes",
        "- engaged - - - - no");

    [Test]
    public void A_target_follows_the_schedule_and_who_is_signed_on() => Reported.Expect(
        "wheel",
        "member role trades size percent targetPercent",
        Etf + """
            T1 sign-on SPY
            F1 buy o1 SPY 1000@market
            T2 sign-on SPY
            set SPY schedule=1:60,2:50
            F1 buy o2 SPY 2000@market
            F1 buy o3 SPY 5000@market
            SPEC execute F1/o3
            """,
        "SPEC specialist 2 1600 53.33 53.33",
        "T1 trader 2 900 30.00 30.00",
        "T2 trader 1 500 16.66 16.66");

    [Test]
    public void Backing_away_has_one_row_however_many_are_told() => Reported.Expect(
        "declines",
        "member side price size specialist",
        Etf + "T1 quote SPY 1000@90.00 -\nF1 sell o1 SPY 5000@market\nSPEC execute F1/o1 T1=100",
        "T1 buy 90.00 900 SPEC");
}
