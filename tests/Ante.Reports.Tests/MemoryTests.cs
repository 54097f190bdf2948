using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Reports.Tests;

[NonParallelizable]
public class MemoryTests
{
    private const int RoundsInADay = 20;

    // Each round gives every report a row, under order ids that are never used again.
    private const string Round = """
        SPEC mass-quote A 50@2.00 50@2.20 B 50@1.00 50@1.30 C - 50@0.10 D - 50@0.05 SPY 900@90.00 900@90.20
        F1 buy a* A 50@market
        T1 join B 10
        F1 sell b* B 20@1.30
        T1 buy c* B 20@1.30
        T2 buy d* B 20@1.30
        F2 buy e* A 5@2.05
        SPEC book F2/e*
        F2 cancel e*
        F2 buy f* A 5@market stop=2.10
        SPEC quote A 50@2.10 50@2.30
        B1 ticket g* A buy 10@2.20
        B1 work A
        SPEC crowd B1/g* buy A 10@2.20 with T1=10 quick
        B1 done A
        F1 buy j* SPY 100@market
        F1 buy k* SPY 50@market
        SPEC execute F1/k* SPEC=50
        set SPY improve-ticks=1
        CBOE sell h* A 5@2.10 ioc
        F1 buy i* D 5@0.05
        SPEC assist XYZ off
        FO approve XYZ gap
        SPEC assist XYZ on
        T3 leave
        T3 arrive
        wait 6s
        """;

    [Test]
    public void What_all_the_reports_hold_does_not_grow_with_the_record()
    {
        var (narrator, names) = (new Narrator(), new Transcriber(_ => { }));
        var counters = ReportKind.All.Select(kind => new RowCounter(kind)).ToList();
        counters.ForEach(rows => narrator.Add(rows.Kind.Start(new ReportContext(narrator, new ReportFilter(), rows, new Notes()))));
        var runner = new ScriptRunner(new ObservedVenue(names, narrator, Reported.Limits), names);
        void Run(string lines) =>
            ScriptParser.Parse(TextSource.FromText("test", lines)).ToList().ForEach(line => runner.Run(line.Statement));
        long HeldAfter(int firstDay, int days)
        {
            for (var round = firstDay * RoundsInADay; round < (firstDay + days) * RoundsInADay; round++)
            {
                Run(Round.Replace("*", $"{round}"));
                if ((round + 1) % RoundsInADay == 0)
                    Run($"next-day\n{Round.Split('\n')[0]}\nSPEC open-class XYZ\nSPEC open SPY");
            }

            return GC.GetTotalMemory(forceFullCollection: true);
        }

        Run(Reported.Opened + "series XYZ400120C00055000 as C\nseries XYZ400120C00060000 as D");
        Run("class SPY model=auto-ex kind=share ticks=0.01\nseries SPY\nspecialist SPEC SPY");
        var (early, late) = (HeldAfter(0, days: 20), HeldAfter(20, days: 180));
        narrator.End();

        Assert.That(counters.Where(rows => rows.Count == 0).Select(rows => rows.Kind.Name), Is.Empty);
        Assert.That(late - early, Is.LessThan(180 * RoundsInADay * 24), "less than one small object a round");
    }
}
