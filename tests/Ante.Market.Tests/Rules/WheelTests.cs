using System.Text;

namespace Ante.Market.Tests.Rules;

public class WheelTests
{
    private const int Lots = 10_000;

    private static readonly int[] EquityPercents = [60, 40, 30, 30];
    private static readonly int[] OtherPercents = [60, 40, 40, 40, 30, 30, 30, 25, 25, 25, 25, 25, 25, 25, 25, 20, 20];

    private static IEnumerable<TestCaseData> Crowds() =>
        from kind in new[] { "share", "etf", "index", "equity" }
        from row in (kind == "equity" ? EquityPercents : OtherPercents).Index()
        select new TestCaseData(kind, row.Index + 1, row.Item);

    [TestCaseSource(nameof(Crowds))]
    public void The_specialist_gets_his_percentage_and_the_traders_equal_shares(string kind, int traders, int percent)
    {
        var wheel = new WheelScript(kind, traders);
        wheel.Trade(Lots);

        var lots = wheel.LotsByMember();
        Assert.That(lots["SPEC"], Is.EqualTo(Lots * percent / 100).Within(1));
        Assert.That(
            Enumerable.Range(1, traders).Select(trader => lots[$"T{trader}"]),
            Is.All.EqualTo((Lots - lots["SPEC"]) / traders).Within(1));
    }

    [Test]
    public void The_shares_stay_right_as_traders_sign_on_and_off([Values("share", "equity")] string kind, [Range(1, 3)] int seed)
    {
        var (wheel, random, on) = (new WheelScript(kind, traders: 17), new Random(seed), Enumerable.Range(1, 17).ToHashSet());
        var due = 0.0;
        for (var traded = 0; traded < Lots; traded += 25)
        {
            // The first two stay on all day.
            var trader = random.Next(3, 18);
            var signsOn = random.Next(4) < traded / 2500;
            wheel.Add($"T{trader} sign-{(signsOn ? "on" : "off")} X");
            _ = signsOn ? on.Add(trader) : on.Remove(trader);
            wheel.Trade(25);
            due += 25 * (kind == "equity" ? EquityPercents[Math.Min(on.Count, 4) - 1] : OtherPercents[on.Count - 1]) / 100.0;
        }

        var lots = wheel.LotsByMember();
        Assert.That(lots["SPEC"], Is.EqualTo(due).Within(1));
        Assert.That(lots["T1"], Is.EqualTo(lots["T2"]).Within(1));
    }

    [Test]
    public void The_order_follows_from_the_seed_and_the_day()
    {
        static string OrderOf(int seed, string date)
        {
            var wheel = new WheelScript("share", traders: 12, seed, date);
            wheel.Trade(20);
            return string.Join(' ', wheel.LotsByMember().Keys);
        }

        var first = OrderOf(1, "2029-01-02");
        Assert.That(OrderOf(1, "2029-01-02"), Is.EqualTo(first));
        Assert.That(new[] { OrderOf(2, "2029-01-02"), OrderOf(1, "2029-01-03") }, Has.None.EqualTo(first));
    }

    /// <summary>One open series with everyone signed on.</summary>
    private sealed class WheelScript
    {
        private readonly StringBuilder script = new();
        private readonly Random random = new(1);
        private readonly int lot;

        public WheelScript(string kind, int traders, int seed = 7, string date = "2029-01-02")
        {
            lot = kind == "share" ? 100 : 10;
            Add($"date {date}\nseed {seed}\nclass X model=auto-ex kind={kind} auto-match=2000");
            Add($"series {(kind == "share" ? "X" : "X300118C00050000")} as A\nspecialist SPEC X\nfirm F1");
            for (var trader = 1; trader <= traders; trader++)
                Add($"trader T{trader} X\nT{trader} sign-on X");
            Add("SPEC quote A 5000@2.00 5000@2.20\nSPEC open A");
        }

        public void Add(string lines) => script.Append(lines).Append('\n');

        public void Trade(int lots)
        {
            for (int size; lots > 0; lots -= size)
                Add($"F1 {(random.Next(2) == 0 ? "buy" : "sell")} o A {lot * (size = Math.Min(lots, random.Next(1, 21)))}@market");
        }

        /// <summary>In the order of their first fills.</summary>
        public OrderedDictionary<string, int> LotsByMember() => new(
            from line in Floor.Run(script.ToString()).Split('\n')
            let words = line.Split(' ', '@')
            where words is [">", "fill", not "F1/o", ..]
            group int.Parse(words[4], provider: null) / lot by words[2] into fills
            select KeyValuePair.Create(fills.Key, fills.Sum()));
    }
}
