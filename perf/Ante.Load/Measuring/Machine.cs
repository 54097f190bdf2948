using System.Runtime.InteropServices;

namespace Ante.Load.Measuring;

/// <summary>Where and when a measurement was made.</summary>
/// <param name="WasBusy">Other work left it fewer than two cores as the run began.</param>
internal sealed record Machine(
    string Processor, int Cores, double MemoryGib, string System, string Runtime, string Ante, DateTimeOffset Time, bool WasBusy)
{
    public static Machine This(bool wasBusy) => new(
        ProcessorName(),
        Environment.ProcessorCount,
        Math.Round(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30), 1),
        $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}",
        RuntimeInformation.FrameworkDescription,
        typeof(Machine).Assembly.GetName().Version!.ToString(3),
        DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()),
        wasBusy);

    private static string ProcessorName()
    {
        const string Linux = "/proc/cpuinfo";
        var line = File.Exists(Linux)
            ? File.ReadLines(Linux).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        return line?.Split(':', 2)[^1].Trim() ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? "unknown";
    }
}
