using System.Diagnostics;
using Ante.Market;
using Ante.Market.Events;
using Ante.Market.Snapshots;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

/// <summary>Commands for one price-time series, encoded beforehand into the blocks that a ring would carry.</summary>
internal sealed class BookReplay
{
    private readonly IReadOnlyList<StampedInput> setUp;
    private readonly List<MessageBlock> opening;
    private readonly List<MessageBlock> timed;

    /// <param name="untimed">How many of the commands only fill the book.</param>
    public BookReplay(BookCommand[] commands, int untimed = 0)
    {
        var firms = Enumerable.Range(0, commands.Max(command => command.User) + 1).Select(user => $"firm U{user}\n");
        var script = $"date 2029-01-02\nclass BOOK model=price-time kind=share ticks=0.01\nseries BOOK\n{string.Concat(firms)}";
        setUp = SetUp.From(TextSource.FromText("set-up", script)).Inputs;
        (opening, timed, Commands) = (Encode(commands.AsSpan(..untimed)), Encode(commands.AsSpan(untimed..)), commands.Length - untimed);
    }

    public int Commands { get; }

    /// <summary>Runs them on a new market. Every event is encoded, and shown to the handler if there is one.</summary>
    public Pass Run(MessageHandler? handler = null)
    {
        var (market, stamp) = (new BareMarket(setUp, handler, (ulong)Random.Shared.NextInt64()), setUp[^1].Stamp);
        opening.ForEach(block => market.Process(stamp, block));

        var (allocated, started) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        foreach (var block in timed)
            market.Process(stamp = stamp.AddNanoseconds(10_000), block);
        var (elapsed, bytes) = (Stopwatch.GetElapsedTime(started), GC.GetAllocatedBytesForCurrentThread() - allocated);

        var state = new MemoryState();
        market.Processor.Save(state);
        return new Pass(Commands / elapsed.TotalSeconds, bytes, System.IO.Hashing.XxHash3.HashToUInt64(state.Bytes));
    }

    private static List<MessageBlock> Encode(ReadOnlySpan<BookCommand> commands)
    {
        var (blocks, buffer) = (new List<MessageBlock>(), new byte[NewOrderEncoder.EmptyLength]);
        foreach (var command in commands)
        {
            var message = command.Encode(buffer);
            if (blocks is not [.., var last] || !last.HasRoomFor(message.Length))
                blocks.Add(new MessageBlock());
            message.CopyTo(blocks[^1].Append(command.Sender, message.Length));
        }

        return blocks;
    }

    /// <param name="State">A hash of the market afterwards: its book, its volume, and how many events each member got.</param>
    internal readonly record struct Pass(double CommandsPerSecond, long BytesAllocated, ulong State);
}
