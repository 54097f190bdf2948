using Ante.Market.Snapshots;

namespace Ante.Server.Journal;

/// <summary>The inputs with which each run begins: its settings, then the set-up or word of the restart.</summary>
internal sealed class RunStart(Recovery recovery, ServerOptions options, ExchangeClock clock)
{
    private readonly MessageBlock block = new();
    private Timestamp stamp;

    /// <summary>Journals and handles them, and starts the clock, never before the journal's last stamp.</summary>
    public void Begin(StartUp startUp)
    {
        var last = recovery.Machine.Settings;
        var first = last.IsSetUp ? null : startUp.SetUp();
        var ownClock = first is { KeepsSystemTime: false, Inputs: [.., var final] } ? final.Stamp : startUp.Clock;
        var offsetNs = ownClock?.Value - clock.SystemTime.Value ?? last.ClockOffsetNs;
        var settings = last with { RulesVersion = Edition.Latest, Limits = options.Limits, Sync = options.Sync };
        Resize();

        stamp = first is { Inputs: [var earliest, ..] } ? earliest.Stamp : recovery.LastStamp;
        recovery.Append(RecordKind.Settings, stamp, settings.ToBytes());
        foreach (var input in first?.Inputs ?? [])
            Add(input.Stamp, input.Sender, input.Command);

        var now = Timestamp.Later(ownClock ?? clock.SystemTime.AddNanoseconds(offsetNs), stamp);
        Span<byte> buffer = stackalloc byte[SetRateLimitEncoder.EmptyLength];
        if (options.RateLimit != last.RateLimit && first?.Inputs.Any(SetsEveryonesRateLimit) != true)
            Add(now, ExchangeOperator.Id, new SetRateLimitEncoder(buffer) { MessagesPerSecond = options.RateLimit }.Encoded);
        if (last.IsSetUp)
            Add(now, ExchangeOperator.Id, new ExchangeRestartedEncoder(buffer).Encoded);
        Flush();
        recovery.Append(
            RecordKind.Settings,
            now,
            (settings with { RateLimit = options.RateLimit, ClockOffsetNs = offsetNs, IsSetUp = true }).ToBytes());
        recovery.Commit();
        clock.StartAt(ownClock is null ? Timestamp.Later(now, clock.SystemTime.AddNanoseconds(offsetNs)) : now);
    }

    private static bool SetsEveryonesRateLimit(StampedInput input) =>
        SetRateLimitDecoder.TryWrap(input.Command, out var limit) && limit.Member.IsEmpty;

    private void Resize()
    {
        try
        {
            recovery.Machine.Resize(options.Limits);
        }
        catch (SnapshotException problem)
        {
            throw new StorageException($"the settings are too small for the stored market: {problem.Message}");
        }
    }

    /// <summary>
    /// A new day starts a record, since it comes before the timers that its stamp would fire. An input with no answer ends one, since
    /// nothing else would show where its events end.
    /// </summary>
    private void Add(Timestamp at, MemberId sender, ReadOnlySpan<byte> command)
    {
        if (at != stamp || !block.HasRoomFor(command.Length) || Schema.TypeOf(command) == MessageType.StartDay)
            Flush();
        stamp = at;
        if (command.IsEmpty)
            recovery.Append(RecordKind.Commands, at, []);
        else
            command.CopyTo(block.Append(sender, command.Length));
        if (Schema.TypeOf(command).IsServerInput())
            Flush();
    }

    private void Flush()
    {
        if (!block.IsEmpty)
            recovery.Append(RecordKind.Commands, stamp, block.Bytes);
        block.Clear();
    }
}
