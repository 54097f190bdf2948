using System.CommandLine;
using System.Diagnostics;
using Ante.Client;
using Ante.Scripts.Chains;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;
using Ante.Server.Observing;

namespace Ante.Benchmarks;

/// <summary>
/// The <c>snapshot</c> command: the longest that one member waits for an answer, with a million orders resting, while nothing else
/// happens and while a snapshot is taken. It sends an order every 200 microseconds, or as soon as the last is answered.
/// </summary>
internal sealed class SnapshotPause : MessageHandler
{
    private const int RestingOrders = 999_000;

    private static readonly TimeSpan BetweenOrders = TimeSpan.FromMicroseconds(200);

    private long answers;
    private int snapshots;

    public static Command Create() =>
        Measurement.OnAChain(
            "snapshot", "What a snapshot costs a member who is trading.", (chain, _) => new SnapshotPause().Measure(chain));

    protected override void OnAccepted(AcceptedDecoder message) => answers++;

    private Result Measure(Chain chain)
    {
        var (floor, keys, folder) =
            (new Floor(chain, traders: 9, firms: 1), new MemoryKeys(), Directory.CreateTempSubdirectory("ante-snapshot-"));
        var options = new ServerOptions
        {
            Port = 0,
            RateLimit = 0,
            Report = entry => Interlocked.Add(ref snapshots, entry.Event is LogEvent.Snapshot or LogEvent.SnapshotFailed ? 1 : 0),
        };
        WarmUp.Run();
        try
        {
            using var server = new ExchangeServer(
                options.Listen(), options, keys, new RealDisk(folder.FullName), new StartUp(() => new([.. floor.Inputs])));
            server.Start();
            ClientOptions As(MemberName member) => new() { Server = server.Address, Key = keys.For(member), Session = SessionOptions.None };
            using var firm = AnteClient.Connect(As(floor.Firms[0]), this);
            Fill(firm, floor);

            var quiet = Stopwatch.StartNew();
            var without = Trade(firm, floor, () => quiet.Elapsed.TotalSeconds > 2);
            Period Snapshot(int count)
            {
                using var boss = AnteClient.Connect(As(ExchangeOperator.Name), new SnapshotPause());
                boss.TrySend(new RequestSnapshotEncoder(new byte[RequestSnapshotEncoder.EmptyLength]).Encoded);
                boss.Poll();
                return Trade(firm, floor, () => Volatile.Read(ref snapshots) == count);
            }

            return new Result(without, Snapshot(1), Snapshot(2));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void Fill(AnteClient firm, Floor floor)
    {
        for (var sent = 0; answers < RestingOrders; firm.Poll())
        {
            for (; sent < RestingOrders && sent < answers + 1000; sent++)
            {
                var series = floor.Open[sent % floor.Open.Length];
                firm.TryOrder(new OrderId($"{sent}"), Side.Sell, series.Id, 1, series.Contract.Offer.Price);
            }
        }
    }

    private Period Trade(AnteClient firm, Floor floor, Func<bool> isDone)
    {
        var (all, longest, id) = (Stopwatch.StartNew(), TimeSpan.Zero, new OrderId("now"));
        while (!isDone())
        {
            var (sent, awaited) = (all.Elapsed, answers + 1);
            firm.TryOrder(id, Side.Sell, floor.Open[0].Id, 1, floor.Open[0].Contract.Offer.Price, TimeInForce.Ioc);
            while (firm.Poll() > 0 || answers < awaited)
                Thread.Yield();
            longest = all.Elapsed - sent > longest ? all.Elapsed - sent : longest;
            while (all.Elapsed < sent + BetweenOrders)
                Thread.Yield();
        }

        return new Period(Math.Round(all.Elapsed.TotalSeconds, 2), Math.Round(longest.TotalMilliseconds, 1));
    }

    private sealed record Period(double Seconds, double LongestWaitMs)
    {
        public override string ToString() => $"{Seconds} s, longest wait {LongestWaitMs} ms";
    }

    private sealed record Result(Period NoSnapshot, Period First, Period Second)
    {
        public override string ToString() => $"no snapshot: {NoSnapshot}\nfirst snapshot: {First}\nsecond snapshot: {Second}";
    }
}
