using HdrHistogram;

namespace Ante.Load.Measuring;

internal sealed record PercentilePoint(double Percentile, double Us);

/// <summary>A histogram of latencies, in microseconds.</summary>
/// <param name="Curve">Enough points to draw it.</param>
internal sealed record Percentiles(
    long Count, double P50Us, double P90Us, double P99Us, double P999Us, double P9999Us, double MaxUs, PercentilePoint[] Curve)
{
    private const long LongestNs = 24 * 3600 * RunContext.SecondNs;

    /// <summary>In nanoseconds, to three digits.</summary>
    public static LongHistogram NewHistogram() => new(LongestNs, 3);

    public static Percentiles Of(LongHistogram histogram)
    {
        double At(double percentile) => histogram.TotalCount == 0 ? 0 : Math.Round(histogram.GetValueAtPercentile(percentile) / 1000.0, 2);

        double[] points = [0, 25, 50, 70, 80, 90, 95, 97, 98, 99, 99.5, 99.7, 99.8, 99.9, 99.95, 99.98, 99.99];
        var curve = Array.ConvertAll(points, percentile => new PercentilePoint(percentile, At(percentile)));
        return new Percentiles(histogram.TotalCount, At(50), At(90), At(99), At(99.9), At(99.99), At(100), curve);
    }
}
