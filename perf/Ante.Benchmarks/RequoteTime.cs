using System.CommandLine;
using System.Diagnostics;
using Ante.AutoQuote;
using Ante.AutoQuote.Inputs;
using Ante.AutoQuote.Quoting;
using Ante.Scripts.Chains;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

/// <summary>
/// The <c>requote</c> command: the auto-quote's time from the feed's message of a move to the encoded mass quotes for a whole class,
/// and its time to solve all the grids again.
/// </summary>
internal static class RequoteTime
{
    private const int Moves = 2000;
    private const int WarmUpMoves = 20;
    private const int Rebuilds = 5;
    private const double LargestMove = 0.05;

    public static Command Create() => Measurement.OnAChain(
        "requote",
        "The auto-quote's time to requote the largest class after a move, and to rebuild its grids.",
        (chain, _) => Measure(chain));

    private static Result Measure(Chain chain)
    {
        var listed = chain.Classes.MaxBy(each => each.Contracts.Count)!;
        var (floor, view) = (new Floor(chain with { Classes = [listed] }, traders: 0, firms: 0), new Transcriber(_ => { }));
        var venue = new SimulatedVenue(view);
        foreach (var input in floor.Inputs)
            venue.Send(floor.Members[input.Sender.Value].ToString(), [.. input.Command]);

        var inputs = ChainInputs.Complete(Inputs(listed, chain.TradingDay), listed, chain.TradingDay);
        var quoter = new AutoQuoter(view.Classes, view.Market);
        if (inputs is not { Underlying: { } price, Vol: not null } || quoter.Set(listed.Name, inputs) is not null)
            throw new InputException($"the chain gives no price or no volatility for {listed.Name}");

        var rebuilds = Enumerable.Range(0, Rebuilds).Select(_ => Rebuild(quoter, listed.Name, inputs, floor.Opening)).Order().ToList();
        var (random, batch, message) = (new Random(1), new CommandBatch(), new byte[UnderlyingMovedEncoder.EmptyLength]);
        var (times, quotes, allocated) = (new double[Moves], 0L, 0L);
        for (var move = -WarmUpMoves; move < Moves; move++)
        {
            var now = floor.Opening + TimeSpan.FromMilliseconds(WarmUpMoves + move);
            var moved = new Price((int)(price * (1 + LargestMove * (2 * random.NextDouble() - 1)) * 100) * 100);
            _ = new UnderlyingMovedEncoder(message) { Time = now, Price = moved };

            var (before, started) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            view.Classes.Handle(message);
            quoter.Solve(now, TimeSpan.FromSeconds(1));
            quoter.Requote(now, batch);
            var (elapsed, after) = (Stopwatch.GetElapsedTime(started), GC.GetAllocatedBytesForCurrentThread());
            if (move >= 0)
                (times[move], quotes, allocated) = (elapsed.TotalMicroseconds, quotes + QuotesIn(batch), allocated + after - before);
        }

        Array.Sort(times);
        var (median, p99, worst) = (times[Moves / 2], times[Moves * 99 / 100], times[^1]);
        return new Result(listed.Contracts.Count, Moves, quotes / Moves, median, p99, worst, allocated, rebuilds[Rebuilds / 2]);
    }

    /// <summary>Interest and a dividend a week away make every American series a case for early exercise, which costs the most.</summary>
    private static QuoteInputs Inputs(ChainClass listed, DateOnly day)
    {
        var dividend = new Dividend(day.AddDays(7), Math.Max(0.0001, 0.003 * ChainInputs.UnderlyingOf(listed) ?? 0));
        return new QuoteInputs { Rate = 0.04, Dividends = new Dividends([], new ExpectedDividend(dividend, Months: 3)) };
    }

    private static double Rebuild(AutoQuoter quoter, string className, QuoteInputs inputs, Timestamp now)
    {
        var started = Stopwatch.GetTimestamp();
        quoter.Set(className, inputs);
        quoter.Solve(now, TimeSpan.FromHours(1));
        return Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 1);
    }

    private static int QuotesIn(CommandBatch batch) =>
        Enumerable.Range(0, batch.Count).Sum(place => MassQuoteDecoder.Wrap(batch[place]).Quotes.Count);

    private sealed record Result(
        int Series, int Moves, long QuotesPerMove, double MedianUs, double P99Us, double WorstUs, long BytesAllocated, double RebuildMs)
    {
        public override string ToString() =>
            $"{Series:N0} series requoted in {MedianUs:N0} us at the median, {P99Us:N0} us at the 99th percentile and {WorstUs:N0} us at "
            + $"worst, over {Moves:N0} prices up to 5% from the chain's: {QuotesPerMove:N0} quotes changed on average, {BytesAllocated} "
            + $"bytes allocated. The grids are rebuilt in {RebuildMs:N1} ms";
    }
}
