namespace Ante.Reports.Tests;

public class AssistTests
{
    [TestCase("wait 179s", "- 179 due - - -")]
    [TestCase("wait 179s\nFO approve XYZ influx\nwait 1s\nSPEC assist XYZ on", "09:33:00 180 in-time 09:32:59 FO influx")]
    [TestCase("wait 3m\nFO approve XYZ gap", "- 180 late 09:33:00 FO gap")]
    [TestCase("wait 10s\nSPEC assist XYZ on\nwait 5m", "09:30:10 10 absent - - -")]
    public void A_switching_off_is_recorded_with_its_approval_or_its_absence(string lines, string row) =>
        Reported.Expect("assist", "on seconds approval approved official ground", $"{Reported.Opened}SPEC assist XYZ off\n{lines}", row);

    [Test]
    public void An_approval_covers_each_switching_off_that_it_was_due_for_and_no_earlier_one() => Reported.Expect(
        "assist",
        "off on approval",
        Reported.Opened + """
            SPEC assist XYZ off
            wait 4m
            SPEC assist XYZ on
            SPEC assist XYZ off
            wait 1m
            SPEC assist XYZ on
            SPEC assist XYZ off
            FO approve XYZ unusual
            """,
        "09:30:00 09:34:00 absent",
        "09:34:00 09:35:00 in-time",
        "09:35:00 - in-time");

    [Test]
    public void An_order_that_waits_until_it_is_on_again_is_late() => Reported.Expect(
        "display",
        "outcome by seconds late",
        Reported.Opened + "SPEC assist XYZ off\nF1 buy o1 A 5@2.05\nwait 1m\nSPEC assist XYZ on",
        "booked assist 60 yes");
}
