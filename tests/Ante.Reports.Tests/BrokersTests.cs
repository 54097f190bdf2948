namespace Ante.Reports.Tests;

public class BrokersTests
{
    private const string Columns = "broker to toDisengage takesMissed toEngage leftDisengaged";
    private const string Take = "F1 sell o1 A 5@2.20\nT1 buy t1 A 5@2.20\n";

    private static readonly string Working = Reported.Opened + "broker B2\nB1 work A\nwait 2s\n";

    [TestCase("", "B1 - - 0 - no")]
    [TestCase(Take + "B1 done A", "B1 09:30:02 - 1 - no")]
    [TestCase("SPEC disengage A\n" + Take + "B1 done A\nwait 7s\nSPEC engage A", "B1 09:30:02 2 0 7 no")]
    [TestCase("SPEC disengage A\nB1 done A\nnext-day", "B1 09:30:02 2 0 - yes")]
    public void A_row_shows_what_the_specialist_did_for_the_broker(string lines, string row) =>
        Reported.Expect("brokers", Columns, Working + lines, row);

    [Test]
    public void A_series_stays_disengaged_for_the_last_broker() => Reported.Expect(
        "brokers",
        Columns,
        Working + "SPEC disengage A\nB2 work A\nB1 done A\nwait 1s\nB2 done A\nwait 3s\nSPEC engage A",
        "B1 09:30:02 2 0 - no",
        "B2 09:30:03 0 0 3 no");
}
