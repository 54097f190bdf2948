namespace Ante.Benchmarks;

/// <summary>A window's whole life: an order is booked, one participant takes it, four more claim, and the window closes.</summary>
[MemoryDiagnoser]
public class WindowBenchmarks
{
    private const int Claimants = 5;

    private readonly OneSeries series = new(Claimants);

    [Benchmark]
    public void Window()
    {
        series.Order(OneSeries.Firm, Side.Sell, 100, OneSeries.Offer, TimeInForce.Day);
        for (var place = Claimants - 1; place >= 0; place--)
            series.Order(OneSeries.Participant(place), Side.Buy, 100, OneSeries.Offer, TimeInForce.Ioc);
        series.Wait(TimeSpan.FromSeconds(5));
    }
}
