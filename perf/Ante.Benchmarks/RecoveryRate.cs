using System.CommandLine;
using System.Diagnostics;
using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Chains;
using Ante.Scripts.Running;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Journal;
using Ante.Server.Logs;

namespace Ante.Benchmarks;

/// <summary>
/// The <c>recovery</c> command: a whole start from a crashed directory with no snapshot, checksums and event hashes included.
/// </summary>
internal static class RecoveryRate
{
    private const int Batches = 60_000;

    public static Command Create()
    {
        var mixed = new Option<bool>("--mixed") { Description = "Every kind of command in three series, instead of single quotes." };
        return Measurement.OnAChain(
            "recovery", "How fast a start replays the journal.", (chain, given) => Measure(chain, given.GetValue(mixed)), mixed);
    }

    private static Result Measure(Chain chain, bool isMixed)
    {
        var folder = Directory.CreateTempSubdirectory("ante-recovery-");
        try
        {
            var (disk, options) = (new RealDisk(folder.FullName), new ServerOptions { Sync = SyncMode.Os, RateLimit = 0 });
            var (setUp, fill) = isMixed ? Mixed() : Quotes(chain);
            Write(disk, options, setUp, fill);

            var started = Stopwatch.GetTimestamp();
            using var recovery = Recovery.Run(disk, options, skips: []);
            return new Result(
                recovery.CommandsReplayed, (long)(recovery.CommandsReplayed / Stopwatch.GetElapsedTime(started).TotalSeconds));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static (IReadOnlyList<StampedInput>, Func<MessageBlock, Timestamp>) Quotes(Chain chain)
    {
        var floor = new Floor(chain, traders: 9, firms: 1);
        return ([.. floor.Inputs], new QuoteWorkload(floor, massQuotes: false).Fill);
    }

    private static (IReadOnlyList<StampedInput>, Func<MessageBlock, Timestamp>) Mixed()
    {
        var (setUp, workload) = (SetUp.From(TextSource.FromText("set-up", MixedWorkload.SetUpScript)), new MixedWorkload(seed: 1));
        var stamp = setUp.Inputs[^1].Stamp;
        return (setUp.Inputs, Fill);

        Timestamp Fill(MessageBlock batch)
        {
            batch.Clear();
            for (var count = 0; count < 100; count++)
            {
                var command = workload.Next(out var sender);
                command.CopyTo(batch.Append(sender, command.Length));
            }

            return stamp += TimeSpan.FromMilliseconds(10);
        }
    }

    private static void Write(IDisk disk, ServerOptions options, IReadOnlyList<StampedInput> setUp, Func<MessageBlock, Timestamp> fill)
    {
        using var recovery = Recovery.Run(disk, options, skips: []);
        new RunStart(recovery, options, new ExchangeClock(options.Time)).Begin(new StartUp(() => new FirstInputs(setUp)));
        var batch = new MessageBlock();
        for (var count = 0; count < Batches; count++)
            recovery.Append(RecordKind.Commands, fill(batch), batch.Bytes);
        recovery.Commit();
        Log.Events(disk).SyncFrom(0);
    }

    private sealed record Result(long Commands, long CommandsPerSecond)
    {
        public override string ToString() => $"{CommandsPerSecond:N0} commands a second, over {Commands:N0}";
    }
}
