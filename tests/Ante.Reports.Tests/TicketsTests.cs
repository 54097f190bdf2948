namespace Ante.Reports.Tests;

public class TicketsTests
{
    private const string Columns = "order side size price handled ticketed seconds";

    [Test]
    public void Each_use_of_an_order_shows_how_long_it_had_been_on_the_record() => Reported.Expect(
        "tickets",
        Columns,
        Reported.Opened + """
            B1 ticket c1 A buy 200@2.10
            wait 4s
            B1 ticket c1 A buy 300@2.10
            SPEC crowd B1/c1 buy A 50@2.10 with T1=50 quick
            wait 6s
            B1 buy c1 A 250@2.00
            B1 claim c2 A sell 5@2.00
            F1 buy o1 A 5@2.00
            """,
        "c1 buy 50 2.10 crowd 09:30:00 4",
        "c1 buy 250 2.00 forwarded 09:30:00 10",
        "c2 sell 5 2.00 claimed - -");

    [Test]
    public void A_ticket_lasts_for_its_day() => Reported.Expect(
        "tickets",
        Columns,
        Reported.Opened + "B1 ticket c1 A sell 5@market\nnext-day\nB1 sell c1 A 5@market",
        "c1 sell 5 - unused 09:30:00 -",
        "c1 sell 5 - forwarded - -");
}
