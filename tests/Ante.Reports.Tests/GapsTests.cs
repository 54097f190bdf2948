namespace Ante.Reports.Tests;

public class GapsTests
{
    [Test]
    public void An_emergency_quote_is_timed_until_he_quotes_again() => Expect(
        "wait 1s\nF1 buy o1 A 50@market\nwait 2s\nF1 buy o2 A 10@market\nwait 500ms\nSPEC quote A 50@2.00 50@2.20\nwait 1s",
        "09:30:01 09:30:03.5 2.5 XYZ400120C00050000 SPEC emergency");

    [Test]
    public void A_purge_leaves_each_open_series_with_no_quote_until_he_quotes_or_it_stops_trading() => Expect(
        "SPEC purge\nwait 3s\nSPEC quote A 50@2.00 50@2.20\nwait 4s\nhalt B\nwait 9s",
        "09:30:00 09:30:03 3 XYZ400120C00050000 SPEC no-quote",
        "09:30:00 09:30:07 7 XYZ400120P00050000 SPEC no-quote");

    [Test]
    public void A_gap_that_the_record_ends_in_has_no_end() =>
        Expect("F1 sell o1 A 50@market\nwait 7s", "09:30:00 - 7 XYZ400120C00050000 SPEC emergency");

    [Test]
    public void A_new_day_ends_a_gap_where_the_last_day_ended() =>
        Expect("F1 sell o1 A 50@market\nat 16:00:00\nnext-day", "09:30:00 16:00:00 23400 XYZ400120C00050000 SPEC emergency");

    [Test]
    public void An_offer_with_no_bid_is_no_gap() => Expect("SPEC quote A - 50@0.05\nwait 1m");

    [Test]
    public void An_offer_used_up_at_the_highest_price_leaves_none() => Expect(
        "SPEC quote A 50@2.00 50@99999.90\nF1 buy o1 A 50@market\nwait 1s", "09:30:00 - 1 XYZ400120C00050000 SPEC no-offer");

    private static void Expect(string lines, params string[] rows) =>
        Reported.Expect("gaps", "from to seconds series specialist gap", Reported.Opened + lines, rows);
}
