using Ante.Load.Workloads;
using Ante.Scripts.Text;
using Ante.Server.Gateway;
using Ante.Server.Threading;

namespace Ante.Server.Tests;

public class AllocationTests
{
    [Test]
    public void A_million_mixed_commands_over_UDP_allocate_nothing_in_any_stage_or_in_the_clients()
    {
        var (time, keys, workload) = (new ManualTime(), new MemoryKeys(), new MixedWorkload(seed: 1));
        using var folder = new TemporaryFolder();

        // Beginning a segment opens a file, which does allocate; these are long enough for the whole run.
        var options = new ServerOptions { Port = 0, Time = time, Limits = TestExchange.Small, Sync = SyncMode.Os, SegmentLength = 1 << 30 };
        var setUp = SetUp.From(TextSource.FromText("set-up", MixedWorkload.SetUpScript), limits: TestExchange.Small);
        using var server =
            new ExchangeServer(options.Listen(), options, keys, new RealDisk(folder.Path), new StartUp(() => new(setUp.Inputs)));

        var tally = new Tally(workload);
        var clients = Array.ConvertAll(MixedWorkload.Members, member => new AnteClient(
            new ClientOptions { Server = server.Address, Key = keys.For(member), Time = time }, tally));
        IAgent[] stages = [server.Gateway, server.Journal, server.Market, server.Publisher];
        var allocated = new long[stages.Length + 1];

        void Turn(int commands)
        {
            time.Elapsed += TimeSpan.FromMilliseconds(5);
            for (var stage = 0; stage <= stages.Length; stage++)
            {
                allocated[stage] -= GC.GetAllocatedBytesForCurrentThread();
                _ = stage < stages.Length ? stages[stage].DoWork() : SendAndPoll(clients, workload, commands);
                allocated[stage] += GC.GetAllocatedBytesForCurrentThread();
            }
        }

        void Trade(int commands)
        {
            var answers = tally.Answers + commands;
            for (var turn = 0; turn < commands / 100 + 1000 && tally.Answers < answers; turn++)
                Turn(turn < commands / 100 ? 100 : 0);
            Assert.That(tally.Answers, Is.EqualTo(answers));
        }

        for (var turn = 0; turn < 1000 && !clients.All(client => client.IsReady); turn++)
            Turn(0);
        Trade(50_000);
        Array.Clear(allocated);
        Trade(1_000_000);

        Assert.That(allocated, Is.All.Zero, "gateway, journal, processor, publisher, clients");
        Assert.That(new[] { tally.Rejections, tally.Allocations, tally.Rotations }, Is.All.GreaterThan(100));
        Array.ForEach(clients, client => client.Dispose());
    }

    private static int SendAndPoll(AnteClient[] clients, MixedWorkload workload, int commands)
    {
        for (; commands > 0; commands--)
        {
            var command = workload.Next(out var sender);
            clients[sender.Value].TrySend(command);
        }

        var work = 0;
        foreach (var client in clients)
            work += client.Poll();
        return work;
    }

    private sealed class Tally(MessageHandler onlooker) : MessageHandler
    {
        public long Answers { get; private set; }

        public long Rejections { get; private set; }

        public long Allocations { get; private set; }

        public long Rotations { get; private set; }

        public override void Handle(ReadOnlySpan<byte> message)
        {
            onlooker.Handle(message);
            base.Handle(message);
        }

        protected override void OnAccepted(AcceptedDecoder message) => Answers++;

        protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message) => Answers++;

        protected override void OnRejected(RejectedDecoder message) => (Answers, Rejections) = (Answers + 1, Rejections + 1);

        protected override void OnAllocated(AllocatedDecoder message) => Allocations++;

        protected override void OnTrade(TradeDecoder message) => Rotations += message.Kind == TradeKind.Opening ? 1 : 0;
    }
}
