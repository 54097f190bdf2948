using System.CommandLine;
using System.Diagnostics;

namespace Ante.Benchmarks;

/// <summary>
/// The <c>quotes</c> command: the processor's rate on the quote workload, with the proof that the workload was what it says.
/// </summary>
internal static class QuoteRate
{
    // Five seconds of stamps pass in the first fifty rounds, so from then on windows close as fast as they open.
    private const int WarmUpRounds = 55;
    private const int TimedRounds = 50;

    public static Command Create()
    {
        var single = new Option<bool>("--single") { Description = "Single quotes, instead of mass quotes that fill their datagrams." };
        return Measurement.OnAChain(
            "quotes",
            "The processor's rate on the quote workload, SBE in and out.",
            (chain, given) => Measure(new QuoteFeeder(chain, massQuotes: !given.GetValue(single))),
            single);
    }

    public static Result Measure(QuoteFeeder feeder)
    {
        var (elapsed, allocated, warmUp) = (TimeSpan.Zero, 0L, (Quotes: 0L, AbboChanges: 0L, Takes: 0L));
        for (var round = -WarmUpRounds; round < TimedRounds; round++)
        {
            if (round == 0)
            {
                (elapsed, allocated, warmUp) =
                    (TimeSpan.Zero, 0, (feeder.Workload.Quotes, feeder.Workload.AbboChanges, feeder.Workload.Takes));
            }

            feeder.PrepareRound();
            var (before, started) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            feeder.RunRound();
            elapsed += Stopwatch.GetElapsedTime(started);
            allocated += GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var quotes = feeder.Workload.Quotes - warmUp.Quotes;
        return new Result(
            feeder.Floor.SeriesCount,
            quotes,
            (long)(quotes / elapsed.TotalSeconds),
            Math.Round((feeder.Workload.AbboChanges - warmUp.AbboChanges) / (double)quotes, 4),
            Math.Round((feeder.Workload.Takes - warmUp.Takes) / (double)quotes, 4),
            allocated);
    }

    internal sealed record Result(
        int Series, long Quotes, long QuotesPerSecond, double ShareChangingAbbo, double ShareTaking, long BytesAllocated)
    {
        public override string ToString() =>
            $"{QuotesPerSecond:N0} quotes a second: {Quotes:N0} quotes in {Series:N0} series, {ShareChangingAbbo:P1} changed the ABBO, "
            + $"{ShareTaking:P2} took a booked order, {BytesAllocated} bytes allocated";
    }
}
