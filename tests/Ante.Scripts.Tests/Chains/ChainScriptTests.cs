using Ante.Scripts.Running;
using Ante.Scripts.Text;
using static Ante.Scripts.Tests.Chains.Import;

namespace Ante.Scripts.Tests.Chains;

public class ChainScriptTests
{
    private const string Mixed = """
        quote_date,underlying,root,expiration,strike,type,bid,ask,bid_size,ask_size
        2030-01-10,^XY,XYZW,2030-01-18,1250,C,3.01,3.02,4,50
        2030-01-10,XYZ,XYZ,2030-01-18,52.5,P,0,0.05,0,30
        2030-01-10,XYZ,XYZ1,2030-01-18,55,P,0,0,0,0
        2030-01-10,QRS.B,,2030-01-10,7,C,0.11,0.12,,
        """;

    [Test]
    public void The_script_lists_every_series_and_opens_those_with_an_offer() => Assert.That(Script(Mixed), Is.EqualTo("""
        date 2030-01-10
        class XY kind=equity ticks=0.01 min-quote=4
        specialist SPEC XY
        class XYZ kind=equity ticks=nickel
        specialist SPEC XYZ
        class QRS.B kind=equity ticks=penny
        specialist SPEC QRS.B
        series XYZW300118C01250000 in XY
        series XYZ300118P00052500
        series XYZ1300118P00055000
        series QRSB300110C00007000 in QRS.B
        SPEC quote XYZW300118C01250000 4@3.01 50@3.02
        SPEC open XYZW300118C01250000
        SPEC quote XYZ300118P00052500 - 30@0.05
        SPEC open XYZ300118P00052500
        SPEC quote QRSB300110C00007000 20@0.11 20@0.12
        SPEC open QRSB300110C00007000
        """));

    [Test]
    public void The_market_opens_at_the_files_prices_and_rejects_nothing()
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("chain.ante", Script(Mixed)), transcript);

        Assert.That(transcript.ToString().Split('\n').Where(line => line.StartsWith('>')), Is.EquivalentTo(new[]
        {
            "> state XYZW300118C01250000 open",
            "> abbo XYZW300118C01250000 4@3.01 50@3.02",
            "> state XYZ300118P00052500 open",
            "> abbo XYZ300118P00052500 - 30@0.05",
            "> state QRSB300110C00007000 open",
            "> abbo QRSB300110C00007000 20@0.11 20@0.12",
        }));
    }

    [Test]
    public void Roots_share_a_class_only_when_they_share_an_underlying()
    {
        string[] roots = ["SPXW", "SPXPM", "SPXL", "SPX", "QQQ", "XYZ1", "XYZ"];
        var classes = Read(Dated([.. roots.Select(root => $"{root}300118C00050000,1,2")])).Classes;

        Assert.That(
            classes.Select(each => $"{each.Name} {each.Kind} {each.Contracts.Count}"),
            Is.EqualTo(new[] { "SPX Index 3", "SPXL Equity 1", "QQQ Etf 1", "XYZ Equity 2" }));
    }

    [TestCase("Xylo Corp", ClassKind.Equity)]
    [TestCase("XYZ (XYLO 50 INDEX)", ClassKind.Index)]
    [TestCase("Xylo 50 Index Fund", ClassKind.Etf)]
    public void A_title_tells_the_kind_of_a_lone_class(string title, ClassKind kind) =>
        Assert.That(Read($"{title}\n{Dated($"{Call},1,2")}").Classes[0].Kind, Is.EqualTo(kind));

    [Test]
    public void More_classes_than_the_market_holds_are_refused() => Assert.That(
        Error(Dated([.. Enumerable.Range(0, 16_385).Select(number => $"X{number:00000}300118C00050000,1,2")])),
        Is.EqualTo("chain.csv:16387: a chain has at most 16,384 classes"));
}
