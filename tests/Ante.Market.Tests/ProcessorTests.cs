using System.Security.Cryptography;
using Ante.Codecs;
using Ante.Load.Workloads;
using Ante.Market.Events;
using Ante.Scripts.Text;

namespace Ante.Market.Tests;

public class ProcessorTests
{
    private const int CommandsPerDay = 10_000;

    private static readonly SetUp Start = SetUp.From(TextSource.FromText("set-up", MixedWorkload.SetUpScript), limits: Floor.Small);

    private readonly MessageBlock batch = new();

    [Test]
    public void A_million_mixed_commands_allocate_nothing_after_warm_up()
    {
        var workload = new MixedWorkload(seed: 1);
        var log = new EventTally { Onlooker = workload };
        var market = new BareMarket(Start.Inputs, log);
        Trade(market.Processor, workload, firstDay: 1, days: 10);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Trade(market.Processor, workload, firstDay: 11, days: 100);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.That(allocated, Is.Zero);

        // A move lists a class, which allocates, so its events have a test of their own.
        MessageType[] ofMoves = [MessageType.ClassMoving, MessageType.SetUpPart, MessageType.OrderMoved];
        Assert.That(Enum.GetValues<MessageType>().Except(ofMoves).Where(type => type.IsPrivateEvent() && log[type] < 100), Is.Empty);
        Assert.That(Enum.GetValues<TradeKind>().Where(kind => log[kind] < 20), Is.Empty);
    }

    [Test]
    public void The_same_inputs_give_the_same_bytes_whatever_the_hash_seed()
    {
        string Run(ulong hashSeed)
        {
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            Trade(new BareMarket(Start.Inputs, new EventTally(hash), hashSeed).Processor, new MixedWorkload(seed: 2), firstDay: 1, days: 3);
            return Convert.ToHexString(hash.GetCurrentHash());
        }

        Assert.That(Run(hashSeed: 1), Is.EqualTo(Run(hashSeed: 2)));
    }

    [Test]
    public void Any_bytes_get_exactly_one_answer_and_never_stop_the_engine()
    {
        var (workload, random) = (new MixedWorkload(seed: 3), new Random(3));
        var log = new EventTally { Onlooker = workload };
        var market = new BareMarket(Start.Inputs, log);
        for (var step = 0; step < 200_000; step++)
        {
            var (_, sender, command) = Start.Inputs[random.Next(Start.Inputs.Count)];
            command = random.Next(20) == 0 ? [.. command] : workload.Next(out sender).ToArray();
            for (var flips = random.Next(4); flips > 0; flips--)
                command[random.Next(command.Length)] = (byte)(random.Next(2) == 0 ? random.Next(256) : 0x7F + random.Next(2));

            var answers = log.Answers;
            var length = random.Next(10) == 0 ? random.Next(command.Length) : command.Length;
            market.Processor.Process(Start.Inputs[^1].Stamp.AddNanoseconds(step * 100_000L), sender, command.AsSpan(0, length));
            market.Processor.Flush();
            if (log.Answers != answers + (Schema.TypeOf(command.AsSpan(0, length)).IsServerInput() ? 0 : 1))
                Assert.Fail($"Step {step} got {log.Answers - answers} answers.");
        }

        Assert.That(log[MessageType.Trade], Is.GreaterThan(100));
    }

    /// <summary>Each day's last commands come after the cutoff, so that series close.</summary>
    private void Trade(Processor processor, MixedWorkload workload, int firstDay, int days)
    {
        Span<byte> buffer = stackalloc byte[StartDayEncoder.EmptyLength];
        for (var count = firstDay; count < firstDay + days; count++)
        {
            var day = Day.From(ScriptRunner.DefaultDay.AddDays(count));
            var midnight = default(Timestamp) + TimeSpan.FromDays(day.Value);
            var start = new StartDayEncoder(buffer) { Midnight = midnight, Day = day, NextTradingDay = new Day(day.Value + 1) };
            processor.Process(midnight, ExchangeOperator.Id, start.Encoded);
            for (var step = 0; step < CommandsPerDay; step += 4)
            {
                workload.Fill(batch, 4);
                var hour = step < CommandsPerDay - 1000 ? 10 : 17;
                processor.Process(midnight + TimeSpan.FromHours(hour) + TimeSpan.FromMilliseconds(step), batch);
                processor.Flush();
            }
        }

        processor.Flush();
    }
}
