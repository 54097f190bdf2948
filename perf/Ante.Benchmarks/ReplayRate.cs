using System.CommandLine;

namespace Ante.Benchmarks;

/// <summary>The <c>replay</c> command: a price-time workload through the real processor, SBE in and out.</summary>
internal sealed class ReplayRate : MessageHandler
{
    private const int WarmUpPasses = 3;
    private const int TimedPasses = 7;

    private readonly HashSet<(MemberId, OrderId)> resting = [];
    private long trades;
    private long volume;
    private long rejected;

    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "Commands of 16 bytes, as the performance page describes." };
        var command = Measurement.Create(
            "replay",
            "The processor's rate on one price-time book.",
            given => new ReplayRate().Measure(new BookReplay(BookCommand.ReadAll(given.GetRequiredValue(file)))));
        command.Add(file);
        return command;
    }

    protected override void OnTrade(TradeDecoder message) => (trades, volume) = (trades + 1, volume + message.Size);

    protected override void OnRejected(RejectedDecoder message) => rejected++;

    protected override void OnOrderBooked(OrderBookedDecoder message) => resting.Add((message.Header.Member, message.OrderId));

    protected override void OnOrderCancelled(OrderCancelledDecoder message) => resting.Remove((message.Header.Member, message.OrderId));

    protected override void OnFill(FillDecoder message)
    {
        if (message.SizeLeft == 0)
            resting.Remove((message.Header.Member, message.OrderId));
    }

    /// <summary>The answer is read from the events of one more pass, and every timed pass must end with the same market as that.</summary>
    private Result Measure(BookReplay replay)
    {
        var passes = Enumerable.Range(0, WarmUpPasses + TimedPasses).Select(_ => replay.Run()).ToList()[WarmUpPasses..];
        var counted = replay.Run(this);
        if (passes.Exists(pass => pass.State != counted.State))
            throw new InvalidOperationException("Two passes over the same commands ended with different markets.");

        var median = passes.OrderBy(pass => pass.CommandsPerSecond).ElementAt(TimedPasses / 2);
        return new Result(replay.Commands, (long)median.CommandsPerSecond, trades, volume, resting.Count, rejected, median.BytesAllocated);
    }

    private sealed record Result(
        int Commands, long CommandsPerSecond, long Trades, long Volume, int OrdersLeft, long Rejected, long BytesAllocated)
    {
        public override string ToString() =>
            $"{CommandsPerSecond:N0} commands a second: {Commands:N0} commands, {Trades:N0} trades, volume {Volume:N0}, "
            + $"{OrdersLeft:N0} orders left, {Rejected:N0} rejected, {BytesAllocated} bytes allocated";
    }
}
