using System.CommandLine;

namespace Ante.Benchmarks;

/// <summary>The <c>scale</c> command: what ten times the series, or ten times the orders in one series, costs.</summary>
internal static class Scaling
{
    private const int Small = 100_000;
    private const int Large = 10 * Small;
    private const int TimedCommands = 3_000_000;
    private const int Middle = 100_000;
    private const int PricesPerSide = 820;

    public static Command Create() =>
        Measurement.Create("scale", "Time and memory at 100,000 and a million series, and orders.", _ => new Result(
            Growth.Of(NsPerQuote(Small), NsPerQuote(Large)),
            BytesPerSeries(),
            Growth.Of(NsPerOrderCommand(Small), NsPerOrderCommand(Large))));

    private static double NsPerQuote(int series) =>
        1e9 / QuoteRate.Measure(new QuoteFeeder(SampleChain.OfSize(series), massQuotes: true)).QuotesPerSecond;

    /// <summary>The pools are sized at start whatever is listed, so an empty market's memory is left out.</summary>
    private static long BytesPerSeries()
    {
        var (floor, market) = (new Floor(SampleChain.OfSize(Large), traders: 9, firms: 1), new BareMarket([]));
        var before = GC.GetTotalMemory(forceFullCollection: true);
        foreach (var input in floor.Inputs)
            market.Process(input);

        var bytes = GC.GetTotalMemory(forceFullCollection: true) - before;
        GC.KeepAlive(market);
        GC.KeepAlive(floor);
        return bytes / Large;
    }

    private static double NsPerOrderCommand(int resting)
    {
        var replay = new BookReplay([.. DeepBook(resting)], untimed: resting);
        return 1e9 / Enumerable.Range(0, 5).Select(_ => replay.Run().CommandsPerSecond).Order().ElementAt(2);
    }

    /// <summary>
    /// Fills a book, and then moves its orders at random, or cancels one and enters another. One in fifty is an IOC that trades.
    /// </summary>
    private static IEnumerable<BookCommand> DeepBook(int resting)
    {
        var (random, orders, lastId) = (new Random(1), new BookCommand[resting], 0u);
        uint Passive(byte side) => (uint)(Middle + (1 + random.Next(PricesPerSide)) * (side == 0 ? -1 : 1));
        BookCommand New(byte side) => new(BookAction.Limit, side, (ushort)random.Next(1000), ++lastId, Passive(side), Schema.MaxSize);

        for (var place = 0; place < resting; place++)
            yield return orders[place] = New((byte)random.Next(2));
        for (var count = 0; count < TimedCommands; count++)
        {
            var (place, kind) = (random.Next(resting), random.Next(100));
            var order = orders[place];
            if (kind < 2)
            {
                yield return New(order.Side) with { Action = BookAction.Ioc, Ticks = order.Side == 0 ? 2u * Middle : 1, Size = 1 };
            }
            else if (kind < 10)
            {
                yield return order with { Action = BookAction.Cancel };
                yield return orders[place] = New(order.Side);
            }
            else
            {
                yield return order with { Action = BookAction.Move, Ticks = Passive(order.Side) };
            }
        }
    }

    private sealed record Growth(double SmallNs, double LargeNs, double Ratio)
    {
        public static Growth Of(double small, double large) =>
            new(Math.Round(small, 1), Math.Round(large, 1), Math.Round(large / small, 2));

        public override string ToString() => $"{SmallNs} ns at {Small:N0}, {LargeNs} ns at {Large:N0}: {Ratio} times";
    }

    private sealed record Result(Growth Series, long BytesPerSeries, Growth Orders)
    {
        public override string ToString() =>
            $"a quote, by series: {Series}\nmemory: {BytesPerSeries:N0} bytes a series\na command, by orders in one series: {Orders}";
    }
}
