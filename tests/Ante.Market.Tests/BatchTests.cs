using System.Security.Cryptography;
using Ante.Codecs;
using Ante.Load.Workloads;
using Ante.Market.Events;
using Ante.Market.Snapshots;
using Ante.Scripts.Text;

namespace Ante.Market.Tests;

/// <summary>A batch has short ways of its own, which no script reaches. They must not change a byte.</summary>
public class BatchTests
{
    private const string OneBook = """
        date 2029-01-02
        class BOOK model=price-time kind=share ticks=0.01
        series BOOK
        firm F1
        firm F2
        firm F3
        maker M1 BOOK
        F3 protect max-size=90
        rate-limit F2 20000
        """;

    [Test]
    public void Mixed_commands_give_the_same_bytes_in_batches_as_one_by_one([Range(1, 3)] int seed)
    {
        var (workload, random) = (new MixedWorkload(seed), new Random(seed));
        var tally = RunBothWays(MixedWorkload.SetUpScript, batches: 5000, batch => workload.Fill(batch, random.Next(1, 25)));
        Assert.That(tally[MessageType.Trade], Is.GreaterThan(1000));
    }

    [TestCase(30, 8)]
    [TestCase(400, 300)]
    [TestCase(20_000, 4000)]
    public void Moves_in_a_book_give_the_same_bytes_in_batches_as_one_by_one(int ids, int ticksDeep)
    {
        var (random, buffer, number) = (new Random(ids), new byte[128], 0L);
        var tally = RunBothWays(OneBook, batches: 2000, batch =>
        {
            batch.Clear();
            for (var count = random.Next(1, 100); count > 0; count--)
            {
                var (id, size) = (random.Next(ids), random.Next(100));
                var (side, orderId) = (id % 2 == 0 ? Side.Buy : Side.Sell, new OrderId($"o{id}"));
                var price = new Price((100 * (5000 - ((int)side * random.Next(-2, ticksDeep)))) + (random.Next(200) == 0 ? 1 : 0));
                var (sender, kind) = (new MemberId((ushort)(1 + (id % 4))), random.Next(1000));
                var command = kind switch
                {
                    < 300 => new NewOrderEncoder(buffer) { OrderId = orderId, Side = side, Price = price, Size = size }.Encoded,
                    < 350 => new CancelOrderEncoder(buffer) { OrderId = orderId }.Encoded,
                    < 360 => new NewOrderEncoder(buffer) { OrderId = orderId, Side = side, StopPrice = price, Size = size }.Encoded,
                    < 370 => new QuoteEncoder(buffer) { OfferPrice = price, OfferSize = size }.Encoded,
                    < 371 => new HaltSeriesEncoder(buffer).Encoded,
                    < 390 => new OpenSeriesEncoder(buffer).Encoded,
                    _ => new ReplaceOrderEncoder(buffer) { OrderId = orderId, Price = kind < 395 ? null : price, Size = size }.Encoded,
                };
                BitConverter.TryWriteBytes(command[Sbe.HeaderLength..], ++number);
                command.CopyTo(batch.Append(kind is >= 370 and < 390 ? ExchangeOperator.Id : sender, command.Length));
            }
        });

        Assert.That(new[] { tally[MessageType.OrderReplaced] / 100, tally[MessageType.Trade] }, Is.All.GreaterThan(50));
    }

    private static EventTally RunBothWays(string script, int batches, Action<MessageBlock> fill)
    {
        var setUp = SetUp.From(TextSource.FromText("set-up", script), limits: Floor.Small).Inputs;
        using var togetherHash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var aloneHash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (tally, batch) = (new EventTally(togetherHash), new MessageBlock());
        var (together, alone) = (new BareMarket(setUp, tally, hashSeed: 1), new BareMarket(setUp, new EventTally(aloneHash), hashSeed: 2));
        for (var step = 0; step < batches; step++)
        {
            fill(batch);
            var stamp = setUp[^1].Stamp + TimeSpan.FromMilliseconds(step);
            together.Process(stamp, batch);
            foreach (var (sender, command) in batch)
                alone.Processor.Process(stamp, sender, command);
            alone.Processor.Flush();
            Assert.That(togetherHash.GetHashAndReset().SequenceEqual(aloneHash.GetHashAndReset()), $"the events of batch {step}");
        }

        Assert.That(StateOf(together).SequenceEqual(StateOf(alone)), "the markets at the end");
        return tally;
    }

    private static byte[] StateOf(BareMarket market)
    {
        var state = new MemoryState();
        market.Processor.Save(state);
        return state.Bytes.ToArray();
    }
}
