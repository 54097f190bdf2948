namespace Ante.Fix.Tests;

public class RandomFaultTests : VenueTests
{
    private const int Steps = 150;

    private static IEnumerable<int> Seeds =>
        Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("ANTE_FIX_SEEDS"), out var count) ? count : 3);

    [Test]
    public void Whoever_crashes_the_reports_agree_with_the_exchanges_own_events([ValueSource(nameof(Seeds))] int seed)
    {
        var (random, copy) = (new Random(seed), Venue.LogOn("COPY", isDropCopy: true));
        List<string> names = [];
        for (var step = 0; step < Steps; step++)
        {
            Act(random, names, copy);
            Venue.Turn(random.Next(3));
            if (random.Next(3) == 0)
                F1.Read();
        }

        var answers = F1.Reports.Where(report => report.Get(150) is not ("6" or "E"));
        Venue.Until(() => !names.Except(answers.Select(report => report.Get(11))).Any());
        Venue.Script("operator mass-cancel member=F1");
        var reports = () => F1.Reports.FindAll(report => report.Type() == "8");
        Venue.Until(() => reports().GroupBy(report => report.Get(37)).All(order => order.Last().Get(151) == "0"));
        Venue.Until(() => copy.Reports.Count >= reports().Count);
        Assert.That(reports().Select(report => report.Get(17)), Is.Unique.And.EqualTo(copy.Reports.Select(report => report.Get(17))));
        Assert.That(reports().Where(report => report.Get(150) == "F").Select(Words), Is.Not.Empty.And.EqualTo(FillsAtTheExchange()));
        foreach (var order in reports().GroupBy(report => report.Get(37)))
            CheckTotals(order);
    }

    private static string Words(Message fill) => $"{fill.Get(37)} {fill.Get(32)} {fill.GetAmount(31):F2}";

    private static void CheckTotals(IEnumerable<Message> order)
    {
        var (filled, value) = (0m, 0m);
        foreach (var report in order)
        {
            (filled, value) = (filled + (report.GetAmount(32) ?? 0), value + (report.GetAmount(32) * report.GetAmount(31) ?? 0));
            Assert.That(report.GetAmount(14), Is.EqualTo(filled).And.AtMost(report.GetAmount(38)));
            Assert.That(report.GetAmount(6), Is.EqualTo(filled == 0 ? 0 : value / filled).Within(1e-8m));
            Assert.That(report.GetAmount(151), Is.EqualTo(report.Get(39) is "4" or "8" ? 0 : report.GetAmount(38) - filled));
        }

        Assert.That(order.Count(report => report.Get(150) is "0" or "8"), Is.EqualTo(1));
    }

    private void Act(Random random, List<string> names, Firm copy)
    {
        var (name, terms) = ($"n{names.Count}", $"38={random.Next(1, 20)} 44=9.0{random.Next(2)}");
        var recent = names.Count == 0 ? "none" : names[^random.Next(1, Math.Min(names.Count, 4) + 1)];
        switch (random.Next(100))
        {
            case < 30:
                F1.Order(name, terms);
                break;
            case < 60:
                F1.Replace(name, recent, terms);
                break;
            case < 68:
                F1.Cancel(name, recent);
                break;
            case < 91:
                var timeInForce = random.Next(4) > 0 ? "ioc" : "day";
                Venue.Script($"F2 sell s{random.Next()} PT {random.Next(1, 12)}@9.0{random.Next(2)} {timeInForce}");
                return;
            case < 95:
                F1.LogOn();
                return;
            case < 98:
                Venue.Restart();
                F1.LogOn();
                copy.LogOn();
                return;
            default:
                Venue.Exchange.Restart();
                Venue.UntilLogged("logged on to the exchange");
                return;
        }

        names.Add(name);
    }

    private List<string> FillsAtTheExchange()
    {
        var options = Venue.Exchange.OptionsFor("F1", SessionOptions.WatchOnly) with { NextEventNumber = 1 };
        var witness = Venue.Exchange.Add(new Server.Tests.TestMember(options));
        Assert.That(witness.Client.TryPing(1));
        Venue.Until(() => witness.Of(MessageType.Pong).Count > 0);
        return witness.Of(MessageType.Fill)
            .ConvertAll(message => FillDecoder.TryWrap(message, out var fill) ? $"{fill.OrderId} {fill.Size} {fill.Price}" : "");
    }
}
