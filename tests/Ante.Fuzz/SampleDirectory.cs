using Ante.Load.Workloads;
using Ante.Market;
using Ante.Market.Events;
using Ante.Scripts.Running;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Journal;
using Ante.Server.Logs;

namespace Ante.Fuzz;

/// <summary>A small, valid data directory: a few segments of each log, checkpoints, and a snapshot half way.</summary>
internal sealed class SampleDirectory
{
    private const int Batches = 8;

    public SampleDirectory()
    {
        var disk = new FakeDisk(0);
        Trade(disk);
        string[] folders = ["journal", "events", "snapshots"];
        foreach (var name in folders.SelectMany(disk.List))
        {
            using var file = disk.Open(name, FileAccess.Read)!;
            var bytes = new byte[file.Length];
            file.Read(0, bytes);
            Files.Add((name, bytes));
        }

        Verified = Verification.Of(disk);
    }

    public static ServerOptions Options { get; } =
        new() { Limits = new MarketLimits { Orders = 64, ReservedOrders = 2, Claims = 16 }, SegmentLength = 2048 };

    public List<(string Name, byte[] Bytes)> Files { get; } = [];

    public Verification Verified { get; }

    private static void Trade(FakeDisk disk)
    {
        var script = TextSource.FromText("set-up", $"{MixedWorkload.SetUpScript}\nwait 1ms\nSPEC quote A 20@2.00 20@2.20\nSPEC open A");
        var first = new FirstInputs(SetUp.From(script, limits: Options.Limits).Inputs);
        using var recovery = Recovery.Run(disk, Options, []);
        new RunStart(recovery, Options, new ExchangeClock(new ManualTime())).Begin(new StartUp(() => first));

        var (workload, block) = (new MixedWorkload(1), new MessageBlock());
        for (var batch = 1; batch <= Batches; batch++)
        {
            block.Clear();
            for (var count = 0; count < 3; count++)
            {
                var command = workload.Next(out var sender);
                command.CopyTo(block.Append(sender, command.Length));
            }

            var (input, _, hash) = recovery.Machine.Progress;
            var checkpoint = new Record { Kind = RecordKind.Checkpoint, Stamp = recovery.LastStamp, Input = input, Hash = hash };
            recovery.Journal.Append(checkpoint, []);
            recovery.Append(RecordKind.Commands, recovery.LastStamp + TimeSpan.FromMilliseconds(15), block.Bytes);
            recovery.Commit();
            if (batch == Batches / 2)
                new SnapshotFolder(disk).Write(recovery.Machine, default);
        }
    }
}
