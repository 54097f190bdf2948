namespace Ante.Benchmarks;

/// <summary>Time for each quote of the quote workload, sent singly or in mass quotes.</summary>
[MemoryDiagnoser]
public class QuoteBenchmarks
{
    private QuoteFeeder feeder = null!;

    [GlobalSetup(Target = nameof(Quote))]
    public void SetUpQuotes() => feeder = new QuoteFeeder(QuoteFeeder.LikeSpy, massQuotes: false);

    [GlobalSetup(Target = nameof(MassQuote))]
    public void SetUpMassQuotes() => feeder = new QuoteFeeder(QuoteFeeder.LikeSpy, massQuotes: true);

    [IterationSetup]
    public void PrepareRound() => feeder.PrepareRound();

    [Benchmark(OperationsPerInvoke = QuoteFeeder.QuotesPerRound)]
    public void Quote() => feeder.RunRound();

    [Benchmark(OperationsPerInvoke = QuoteFeeder.QuotesPerRound)]
    public void MassQuote() => feeder.RunRound();
}
