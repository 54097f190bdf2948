using System.Globalization;

namespace Ante.Load.Measuring;

/// <summary>
/// A run needs a core for its client and one for its server. Something else often has one at first: the C# compiler's server, for
/// one, goes on working for several seconds after the build that <c>dotnet run</c> does.
/// </summary>
internal static class OtherWork
{
    private const string Totals = "/proc/stat";
    private const double LongestWaitSeconds = 20;

    private static readonly TimeSpan Look = TimeSpan.FromMilliseconds(250);

    /// <summary>Waits for those cores, but not out of all proportion to a run of that many seconds.</summary>
    /// <returns>True if they are still in use. Only Linux is asked.</returns>
    public static bool Outlasts(RunContext context, double seconds)
    {
        var latestNs = RunContext.NowNs + (long)(Math.Min(LongestWaitSeconds, 5 * seconds) * RunContext.SecondNs);
        for (var looks = 0; File.Exists(Totals) && RunContext.NowNs < latestNs; looks++)
        {
            var before = File.ReadAllLines(Totals);
            context.Stop.WaitHandle.WaitOne(Look);
            context.Stop.ThrowIfCancellationRequested();
            if (!LeavesTooLittle(before, File.ReadAllLines(Totals)))
                return false;
            if (looks == 0)
                context.Progress("waiting for other work on this machine to end");
        }

        return File.Exists(Totals);
    }

    /// <summary>From two readings of the system's totals: a line for all cores, with the idle time fourth, and one for each.</summary>
    public static bool LeavesTooLittle(string[] before, string[] after)
    {
        var ticks = TicksIn(after[0]).Zip(TicksIn(before[0]), (now, then) => now - then).ToList();
        var cores = after.Count(line => line.StartsWith("cpu", StringComparison.Ordinal)) - 1;
        return cores * ticks[3] < (Math.Min(cores, 2) - 0.3) * ticks.Sum();
    }

    private static IEnumerable<long> TicksIn(string line) =>
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Take(8)
            .Select(word => long.Parse(word, CultureInfo.InvariantCulture));
}
