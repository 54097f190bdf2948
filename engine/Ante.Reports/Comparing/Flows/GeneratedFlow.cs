using System.Globalization;

namespace Ante.Reports.Comparing.Flows;

/// <summary>
/// Writes a script from a seed. Everyone in it acts on a series' value and nobody on the book, so no model's answers shape the flow.
/// Prices are counted in nickels, and times in milliseconds from the opening.
/// </summary>
internal sealed class GeneratedFlow
{
    public const int MostSeconds = 23_400;

    private const int HalfSpread = 2;
    private const int LowestValue = 12;
    private const int HighestValue = 56;
    private const int MeanMsBetweenMoves = 15_000;
    private const int MeanMsBetweenOrders = 4000;
    private const int MeanMsBetweenRefreshes = 10_000;

    private static readonly (string Alias, string Symbol, int Value)[] Listed =
        [("A", "XYZ300118C00050000", 44), ("B", "XYZ300118C00055000", 24), ("C", "XYZ300118P00050000", 34)];

    // The traders differ in nothing but speed. The slowest often misses a window of five seconds.
    private static readonly (string Name, int Size, int LagMs)[] Participants =
        [("SPEC", 50, 600), ("T1", 30, 50), ("T2", 30, 300), ("T3", 30, 2000), ("T4", 30, 6000)];

    private readonly Random random;
    private readonly int endMs;
    private readonly List<(int Ms, string Line)> lines = [];
    private int orders;

    private GeneratedFlow(int seed, int seconds) => (random, endMs) = (new Random(seed), seconds * 1000);

    /// <summary>What a reader needs to make sense of the participants' shares.</summary>
    public static string Speeds =>
        $"a move in value reaches {string.Join(", ", Participants.Select(each => $"{each.Name} in {each.LagMs:N0} ms"))}, on average";

    public static string Script(int seed, int seconds)
    {
        var flow = new GeneratedFlow(seed, seconds);
        foreach (var (alias, _, value) in Listed)
            flow.Trade(alias, flow.Walk(value));
        return string.Join('\n', [.. SetUp(), .. flow.InTimeOrder(), ""]);
    }

    private static IEnumerable<string> SetUp() =>
    [
        "class XYZ",
        .. Listed.Select(series => $"series {series.Symbol} as {series.Alias}"),
        .. Participants.Select((each, place) => $"{(place == 0 ? "specialist" : "trader")} {each.Name} XYZ"),
        "firm F1",
        .. from series in Listed from each in Participants select QuoteLine(each.Name, each.Size, series.Alias, series.Value),
        "SPEC open-class XYZ",
    ];

    private static string QuoteLine(string name, int size, string series, int value) =>
        $"{name} quote {series} {size}@{Dollars(value - HalfSpread)} {size}@{Dollars(value + HalfSpread)}";

    private static string Dollars(int nickels) => (nickels * 0.05m).ToString(CultureInfo.InvariantCulture);

    private static int ValueAt(List<(int Ms, int Value)> path, int ms) => path[~path.BinarySearch((ms, int.MaxValue)) - 1].Value;

    private static string ClockLine(int ms) =>
        TradingCalendar.OpeningTime.Add(TimeSpan.FromMilliseconds(ms)).ToString("'at' HH:mm:ss.fff", CultureInfo.InvariantCulture);

    private IEnumerable<string> InTimeOrder() =>
        lines.Where(each => each.Ms < endMs).OrderBy(each => each.Ms).SelectMany(each => new[] { ClockLine(each.Ms), each.Line });

    /// <summary>A Poisson process.</summary>
    private IEnumerable<int> Arrivals(int meanMs)
    {
        for (var ms = 0; (ms += 1 + (int)(-meanMs * Math.Log(1 - random.NextDouble()))) < endMs;)
            yield return ms;
    }

    private List<(int Ms, int Value)> Walk(int value)
    {
        List<(int Ms, int Value)> path = [(0, value)];
        foreach (var ms in Arrivals(MeanMsBetweenMoves))
        {
            var move = random.Next(100) switch { < 50 => 1, < 80 => 2, < 95 => 3, _ => 4 } * (random.Next(2) == 0 ? 1 : -1);
            value += value + move is < LowestValue or > HighestValue ? -move : move;
            path.Add((ms, value));
        }

        return path;
    }

    private void Trade(string series, List<(int Ms, int Value)> path)
    {
        foreach (var (name, size, lagMs) in Participants)
        {
            var seen = SeenLate(path, lagMs);
            foreach (var ms in seen.Skip(1).Select(move => move.Ms).Union(Arrivals(MeanMsBetweenRefreshes)))
                lines.Add((ms, QuoteLine(name, size, series, ValueAt(seen, ms))));
        }

        foreach (var ms in Arrivals(MeanMsBetweenOrders))
            Order(series, ms, ValueAt(path, ms));
    }

    /// <summary>Each move reaches him after a half to one and a half of his usual lag, but never before an earlier one.</summary>
    private List<(int Ms, int Value)> SeenLate(List<(int Ms, int Value)> path, int lagMs)
    {
        List<(int Ms, int Value)> seen = [path[0]];
        foreach (var (ms, value) in path.Skip(1))
            seen.Add((Math.Max(seen[^1].Ms + 1, ms + random.Next(lagMs / 2, 3 * lagMs / 2)), value));
        return seen;
    }

    private void Order(string series, int ms, int value)
    {
        var (id, side) = ($"o{++orders}", random.Next(2) == 0 ? Side.Buy : Side.Sell);
        var origin = random.Next(100) switch { < 85 => Origin.Customer, < 95 => Origin.BrokerDealer, _ => Origin.MarketMaker };
        var size = random.Next(100) switch { < 55 => random.Next(1, 11), < 95 => 5 * random.Next(3, 13), _ => 10 * random.Next(8, 21) };
        int? ticksThroughValue = random.Next(100) switch { < 30 => null, < 45 => HalfSpread, _ => -random.Next(HalfSpread + 1) };
        var price = ticksThroughValue is { } ticks ? Dollars(value + (ticks * (int)side)) : "market";
        lines.Add((ms, $"F1 {side.Word()} {id} {series} {size}@{price} {origin.Word()}"));
        if (ticksThroughValue is not null)
            lines.Add((ms + random.Next(20_000, 60_000), $"F1 cancel {id}"));
    }
}
