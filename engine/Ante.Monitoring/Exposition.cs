using System.Buffers;
using System.Globalization;
using System.Text.Unicode;

namespace Ante.Monitoring;

/// <summary>
/// Prometheus's text format, written straight into the response. A client library would keep counters of its own, and its garbage
/// would bring on collections, which stop the stages. Every name and label is the program's own, so none needs escaping.
/// </summary>
internal sealed class Exposition(IBufferWriter<byte> output)
{
    public const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    private const int LongestLine = 512;
    private const double NsPerSecond = 1e9;

    private string name = "";
    private string? label;

    public static double Seconds(long nanoseconds) => nanoseconds / NsPerSecond;

    public Exposition Counter(string metric, string help, string? by = null) => Begin(metric, "counter", help, by);

    public Exposition Gauge(string metric, string help, string? by = null) => Begin(metric, "gauge", help, by);

    public void Is(double value) => Wrote(Utf8.TryWrite(Room(), CultureInfo.InvariantCulture, $"{name} {value}\n", out var length), length);

    public Exposition For(string labelValue, double value)
    {
        var fits = Utf8.TryWrite(Room(), CultureInfo.InvariantCulture, $"{name}{{{label}=\"{labelValue}\"}} {value}\n", out var length);
        Wrote(fits, length);
        return this;
    }

    /// <summary>The count is the sum of the buckets as they were read, so the two agree though a stage is adding.</summary>
    public void Histogram(string metric, string help, LatencyHistogram histogram)
    {
        Begin(metric, "histogram", help, by: null);
        var (count, length) = (0L, 0);
        for (var bucket = 0; bucket < LatencyHistogram.BoundsNs.Length; bucket++)
        {
            count += histogram.Counts[bucket];
            var bound = Seconds(LatencyHistogram.BoundsNs[bucket]);
            Wrote(Utf8.TryWrite(Room(), CultureInfo.InvariantCulture, $"{name}_bucket{{le=\"{bound:g}\"}} {count}\n", out length), length);
        }

        count += histogram.Counts[^1];
        var fits = Utf8.TryWrite(
            Room(),
            CultureInfo.InvariantCulture,
            $"{name}_bucket{{le=\"+Inf\"}} {count}\n{name}_sum {Seconds(histogram.SumNs)}\n{name}_count {count}\n",
            out length);
        Wrote(fits, length);
    }

    private Exposition Begin(string metric, string type, string help, string? by)
    {
        (name, label) = (metric, by);
        Wrote(Utf8.TryWrite(Room(), CultureInfo.InvariantCulture, $"# HELP {name} {help}\n# TYPE {name} {type}\n", out var length), length);
        return this;
    }

    private Span<byte> Room() => output.GetSpan(LongestLine);

    private void Wrote(bool fits, int length) =>
        output.Advance(fits ? length : throw new InvalidOperationException($"A line of {name} is too long."));
}
