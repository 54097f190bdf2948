using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using Ante.Scripts.Chains;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

/// <summary>
/// The <c>quotes</c> command: the processor's rate on the quote workload, with the proof that the workload was what it says.
/// </summary>
internal static class QuoteRate
{
    // Five seconds of stamps pass in the first fifty rounds, so from then on windows close as fast as they open.
    private const int WarmUpRounds = 55;
    private const int TimedRounds = 50;

    public static int Run(string[] args)
    {
        var chain = new Option<string>("--chain") { Description = "An option chain, instead of an invented one.", HelpName = "FILE" };
        var single = new Option<bool>("--single") { Description = "Single quotes, instead of mass quotes that fill their datagrams." };
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var command = new RootCommand("The processor's rate on the quote workload, SBE in and out.") { chain, single, json };
        command.SetAction(given =>
        {
            try
            {
                var read = given.GetValue(chain) is { } path ? ChainReader.Read(TextSource.FromPath(path)) : null;
                var result = Measure(new QuoteFeeder(read, massQuotes: !given.GetValue(single)));
                Console.WriteLine(given.GetValue(json) ? JsonSerializer.Serialize(result, JsonSerializerOptions.Web) : result.ToString());
                return 0;
            }
            catch (InputException problem)
            {
                Console.Error.WriteLine(problem.Message);
                return 2;
            }
        });
        return command.Parse(args).Invoke();
    }

    private static Result Measure(QuoteFeeder feeder)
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

    private sealed record Result(
        int Series, long Quotes, long QuotesPerSecond, double ShareChangingAbbo, double ShareTaking, long BytesAllocated)
    {
        public override string ToString() =>
            $"{QuotesPerSecond:N0} quotes a second: {Quotes:N0} quotes in {Series:N0} series, {ShareChangingAbbo:P1} changed the ABBO, "
            + $"{ShareTaking:P2} took a booked order, {BytesAllocated} bytes allocated";
    }
}
