using Ante.MediaDriver.Latency;
using HdrHistogram;

// Order to answer over aeron:ipc, beside the official client's own echo. They take turns, so that each has both cores.
const int Rounds = 3;
const int OrdersPerSecond = 10_000;
const int SecondsPerRound = 3;

if (args is not ([] or [_]) || args is [['-', ..]])
{
    Console.Error.WriteLine("Give the directory of a running media driver, or nothing for Aeron's usual one.");
    return 2;
}

try
{
    var (echoes, orders) = (NewHistogram(), NewHistogram());
    for (var round = 0; round < Rounds; round++)
    {
        using (var echo = new Echo(args.FirstOrDefault()))
            Measure(echo, echoes);
        using (var exchange = new Exchange(args.FirstOrDefault()))
            Measure(exchange, orders);
    }

    Console.WriteLine($"Aeron's echo:    {Words(echoes)}");
    Console.WriteLine($"order to answer: {Words(orders)}");
    Console.WriteLine($"ratio at p50:    {(double)orders.GetValueAtPercentile(50) / echoes.GetValueAtPercentile(50):F1}");
    return 0;
}
catch (Exception problem) when (problem is IOException or ConnectionException or Adaptive.Aeron.Exceptions.AeronException)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}

static LongHistogram NewHistogram() => new(60_000_000_000, 3);

static string Words(LongHistogram times) =>
    $"p50 {times.GetValueAtPercentile(50) / 1000.0:F2} us, p90 {times.GetValueAtPercentile(90) / 1000.0:F2} us, "
    + $"p99 {times.GetValueAtPercentile(99) / 1000.0:F2} us";

// One is in flight at a time. The first second only warms up.
static void Measure(IRoundTrip trip, LongHistogram times)
{
    var due = Stopwatch.GetTimestamp();
    for (var count = -OrdersPerSecond; count < OrdersPerSecond * SecondsPerRound; count++)
    {
        due = Math.Max(due + (Stopwatch.Frequency / OrdersPerSecond), Stopwatch.GetTimestamp());
        while (Stopwatch.GetTimestamp() < due)
            trip.Idle();

        var sent = Stopwatch.GetTimestamp();
        trip.Go();
        if (count >= 0)
            times.RecordValue((long)((Stopwatch.GetTimestamp() - sent) * (1e9 / Stopwatch.Frequency)));
    }
}
