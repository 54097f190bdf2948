using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Running;

public class CommandPrinterTests
{
    private const string EveryCommand = """
        date 2029-01-02
        start-day 2029-01-03
        class XYZ model=ante kind=etf ticks=0.01,1.00:0.05 auto-match=1 auto-match-broker-dealer=2 auto-match-market-maker=3 take-size=4
        class ABC window=1.5ms assist=2000ms schedule=1:50,3:20 sharing=pro-rata min-quote=5 emergency-ticks=6 emergency-size=7
        class DEF ticks=penny cutoff=15:59:30 match-ticks=8 match-size=9 improve-ticks=10 improve-size=11
        class ABCD model=price-time kind=share
        series XYZ300118C00050000 as A in ABC
        specialist SPEC XYZ
        maker M1 ABCD
        firm F1
        away A - 2.10
        halt A
        F1 halt A
        operator open A
        snapshot
        SPEC quote A - 10@2.005
        SPEC mass-quote A 10@1.00 - A 10@1.00 20@1.10
        SPEC join A 10
        F1 buy o1 A 5@market market-maker gtc stop=2.00
        F1 sell o2 A 5@2.00
        F1 replace o1 4@2.05
        F1 reduce o1 2
        F1 cancel o1
        SPEC books A
        F1 orders
        SPEC post
        SPEC open A 2.00
        SPEC close A
        SPEC execute F1/o1 all
        SPEC book F1/o1
        SPEC emergency A 1 20
        F1 mass-cancel
        operator mass-cancel XYZ member=F1
        SPEC purge XYZ
        SPEC risk XYZ interval=500ms trades=1 contracts=2 percent=3
        operator risk member=SPEC
        SPEC reset
        F1 protect on-disconnect=day max-size=5 collar=0.50 max-spread=1.00 self-trade=cancel-both
        operator protect member=F1 max-size=off collar=off
        rate-limit 100
        rate-limit F1 off
        quote-budget venue 2000000 burst=50000
        quote-budget venue off
        quote-budget class 100
        quote-budget class 100 burst=1
        quote-budget class XYZ 100 burst=10
        quote-budget class XYZ off
        quote-budget member off
        quote-budget member M1 50
        quote-budget member M1 50 burst=5
        kill-switch F1 on
        kill-switch off
        set XYZ take-size=5 since=2028-01-03 brokers=by-hand cross-percent=20 hand-time=5ms link-timeout=6ms nullify-within=7ms
        trader T1
        broker B1
        official O1
        exchange WEST
        calendar 2029-01-09 closed
        calendar 2029-01-10 13:00:00
        underlying XYZ 50.25
        halt-class XYZ
        SPEC open-class XYZ
        SPEC close-class XYZ
        operator close-class
        T1 join-class XYZ 10
        B1 work A
        B1 done A
        SPEC disengage A
        SPEC engage A
        B1 claim c1 A buy 5@2.00
        SPEC allocate A sell 2.00 T1=5 B1=0
        SPEC crowd B1/c1 buy A 5@2.00 with T1=5
        SPEC crowd B1/c1 buy A 5@2.00 sell A 10@1.00 with F1=5 T1=2 facilitation quick
        SPEC send F1/o1
        SPEC send F1/o1 WEST
        WEST fill 1 5@2.00
        WEST fill 1 5@2.00 late
        WEST fill 1 5@2.00 no-bid=7
        WEST refuse 2
        SPEC assist XYZ off
        O1 approve XYZ gap
        T1 apply XYZ
        T1 appeal XYZ
        deny T1 XYZ
        suspend T1 XYZ
        reinstate T1 XYZ
        unassign T1 XYZ
        incumbent T1 XYZ
        T1 leave
        T1 arrive XYZ
        F1 nullify 3
        O1 rule 3 F1 nullified
        O1 rule 3 F1 stands
        F1 disconnect
        restart
        seed 7
        class SPY model=auto-ex kind=share lot=200 away-ticks=1 min-spread=0.02 max-spread=off speed-bump=10000ms delegated=on
        class NMS model=montage delivery=500ms
        maker M2 NMS fee
        maker M3 NMS delivery
        governor G1
        auto-ex SPY off
        G1 auto-ex SPY size=500
        G1 auto-ex SPY size=usual
        SPEC sign-on SPY
        SPEC sign-off SPY
        SPEC direct SPY 50
        policy SPY assist-until=2030-01-02 max-traders=5 disengage-after=off underlying-first=on eligible=off
        policy SPY assist-until=off
        SPEC petition SPY auto-match=3000 improve-ticks=1 away-ticks=2 min-spread=0.02 max-spread=off
        grant SPEC SPY auto-match=2500
        G1 dismiss SPEC SPY
        SPEC quote A 10@2.00 - closing
        SPEC quote A 10@2.00 10@2.10 closing=offer
        F1 sell o1 A 5@2.00 broker-dealer ioc short closing auto-ex preferred=M2 account=Ann
        SPEC execute F1/o1 all SPEC=0 M1=5
        SPEC crowd F1/o1 buy A 10@2.00 with SPEC=quoted M1=5,closing all quick
        M3 accept F1/o1
        M3 accept F1/o1 5
        M3 decline F1/o1
        F1 sell o1 A 5@2.00 ioc exempt directed=M2
        F1 ticket c1 A buy 30@market
        roster
        move NMS freeze
        move NMS receive 2029-01-02
        restore-seat T1 SPY suspended away wheel risk direct=50
        restore-order F1/o1 NMS NMS sell 5@market broker-dealer stop=2.00 short closing held entered=2029-01-02 account=f00d
        """;

    [Test]
    public void Every_command_prints_as_the_line_that_sent_it()
    {
        var limits = new MarketLimits { Orders = 1000, Claims = 1000 };
        var inputs = SetUp.From(TextSource.FromText("script", EveryCommand), limits: limits).Inputs;
        var names = new Transcriber(_ => { });
        var (processor, printer) = (new Processor(new HandlerOutput(names), limits), new CommandPrinter(names));
        foreach (var input in inputs)
            processor.Process(input);
        processor.Flush();

        Assert.That(
            inputs.Skip(1).Select(input => printer.Print(input.Sender, input.Command)), Is.EqualTo(EveryCommand.Split('\n').Skip(1)));
        Assert.That(
            Enum.GetValues<MessageType>()
                .Where(type => type.IsCommand() || type.IsServerInput())
                .Except(inputs.Select(input => Schema.TypeOf(input.Command))),
            Is.Empty);
    }

    [Test]
    public void A_command_that_is_cut_short_prints_as_a_comment()
    {
        var line =
            new CommandPrinter(new Transcriber(_ => { })).Print(ExchangeOperator.Id, new HaltSeriesEncoder(new byte[64]).Encoded[..^1]);
        Assert.That(
            (line, ScriptParser.Parse("file", 1, line).Statement),
            Is.EqualTo(("# operator sent 19 bytes that are no command", (Statement?)null)));
    }
}
