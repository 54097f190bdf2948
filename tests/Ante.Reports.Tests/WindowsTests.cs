using Ante.Codecs;
using Ante.Market.Events;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Server.Disks;
using Ante.Server.Journal;

namespace Ante.Reports.Tests;

public class WindowsTests
{
    private const string Columns =
        "time kind window member order claimed pool won first customer specialist shared leftover byHand allocated";

    [Test]
    public void A_window_shows_who_claimed_when_who_won_what_and_by_which_rule() => Expect(
        """
        F1 sell o1 A 40@2.20
        T1 buy t1 A 40@2.20
        wait 1s
        T2 quote A 10@2.20 10@2.30
        wait 1s
        SPEC buy s1 A 5@2.20
        wait 5s
        """,
        "09:30:00 take 1 T1 t1 40 40 25 10 0 0 0 15 0 09:30:05",
        "09:30:01 take 1 T2 - 10 40 10 0 0 0 10 0 0 09:30:05",
        "09:30:02 take 1 SPEC s1 5 40 5 0 0 5 0 0 0 09:30:05");

    [Test]
    public void Winnings_stand_beside_a_members_first_claim_only() => Expect(
        "F1 sell o1 A 10@2.20\nT1 buy t1 A 4@2.20\nwait 1s\nT1 buy t2 A 6@2.20\nwait 5s",
        "09:30:00 take 1 T1 t1 4 10 10 10 0 0 0 0 0 09:30:05",
        "09:30:01 take 1 T1 t2 6 10 - - - - - - - 09:30:05");

    [Test]
    public void A_window_that_is_still_open_shows_its_claims() =>
        Expect("F1 sell o1 A 10@2.20\nT1 buy t1 A 10@2.20", "09:30:00 take 1 T1 t1 10 - - - - - - - - -");

    [Test]
    public void A_crowd_trade_shows_what_the_specialist_gave_by_hand() => Expect(
        "SPEC crowd B1/c buy A 30@2.10 with T1=30 T2=20\nwait 9s\nSPEC allocate A sell 2.10 T1=30",
        "09:30:00 crowd 1 T1 - 30 30 30 0 0 0 0 0 30 09:30:09",
        "09:30:00 crowd 1 T2 - 20 30 0 0 0 0 0 0 0 09:30:09");

    [Test]
    public void A_floor_brokers_alerts_are_written_down_whatever_comes_of_them() => Reported.Expect(
        "windows",
        "time kind member order claimed won byHand",
        Reported.Opened + """
            set XYZ brokers=by-hand
            F1 sell o1 A 40@2.20
            B1 claim early A buy 5@2.20
            B1 work A
            SPEC disengage A
            T1 buy t1 A 40@2.20
            wait 2s
            B1 claim b1 A buy 25@2.20
            wait 4s
            SPEC allocate A buy 2.20 T1=15 B1=25
            B1 done A
            SPEC engage A
            """,
        "09:30:00 alert-refused B1 early 5 - -",
        "09:30:00 working B1 - - - -",
        "09:30:00 disengaged SPEC - - - -",
        "09:30:02 alert B1 b1 25 - -",
        "09:30:00 take T1 t1 40 15 15",
        "09:30:02 take B1 b1 25 25 25",
        "09:30:06 done B1 - - - -",
        "09:30:06 engaged SPEC - - - -");

    [Test]
    public void Events_that_do_not_say_by_which_rule_leave_those_columns_empty()
    {
        var output = new MemoryStream();
        var source = new WithoutBasis($"{Reported.Opened}F1 sell o1 A 10@2.20\nT1 buy t1 A 10@2.20\nwait 5s");
        var notes = ReportKind.Find("windows").Run(source, new ReportFilter(), ReportFormat.Csv, output);
        Assert.That(System.Text.Encoding.UTF8.GetString(output.ToArray()), Does.EndWith(",T1,t1,10,10,10,,,,,,,,2029-01-02T09:30:05\n"));
        Assert.That(notes, Has.One.Contains("did not say by which rule"));
    }

    [Test]
    public void Every_report_reads_the_directories_of_earlier_versions([Values("format-1", "format-2")] string format)
    {
        foreach (var kind in ReportKind.All)
        {
            var output = new MemoryStream();
            kind.Run(new JournalSource(new RealDisk(Repo.PathOf($"tests/stored/{format}/exchange"))), new(), ReportFormat.Json, output);
            Assert.That(System.Text.Json.JsonElement.Parse(output.ToArray()).GetProperty("report").GetString(), Is.EqualTo(kind.Name));
        }
    }

    private static void Expect(string lines, params string[] rows) => Reported.Expect("windows", Columns, Reported.Opened + lines, rows);

    private sealed class WithoutBasis(string script) : IRecordSource, IHistoryObserver
    {
        private Narrator narrator;

        public void Tell(Narrator narrator, Notes notes)
        {
            (this.narrator, var names) = (narrator, new Transcriber(_ => { }));
            var runner = new ScriptRunner(new ObservedVenue(names, this, Reported.Limits), names);
            foreach (var line in ScriptParser.Parse(TextSource.FromText("test", script)))
                runner.Run(line.Statement);
        }

        public void OnTime(Timestamp stamp) => narrator.OnTime(stamp);

        public void OnCommand(InputPlace place, in Envelope command) => narrator.OnCommand(place, command);

        public void OnEvent(in Envelope envelope)
        {
            if (Schema.TypeOf(envelope.Message) != MessageType.AllocationBasis)
                narrator.OnEvent(envelope);
        }
    }
}
