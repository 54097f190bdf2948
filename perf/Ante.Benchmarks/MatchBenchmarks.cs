namespace Ante.Benchmarks;

/// <summary>A customer's order for 100, matched and allocated among every participant.</summary>
[MemoryDiagnoser]
public class MatchBenchmarks
{
    private const int OrdersBetweenQuotes = 1000;

    private OneSeries series = null!;

    [Params(1, 5, 20)]
    public int Participants { get; set; }

    [GlobalSetup]
    public void SetUp() => series = new OneSeries(Participants);

    [Benchmark(OperationsPerInvoke = OrdersBetweenQuotes)]
    public void Match()
    {
        for (var order = 0; order < OrdersBetweenQuotes; order++)
            series.Order(OneSeries.Firm, Side.Buy, 100, OneSeries.Offer, TimeInForce.Day);
        series.Requote();
    }
}
