using System.IO.Hashing;
using Ante.Market.Snapshots;

namespace Ante.Server.Journal;

/// <summary>How far a market has come: its last journal record, how many blocks of events it has made, and their hash.</summary>
internal readonly record struct Progress(long Input, long Blocks, ulong Hash);

/// <summary>Where a <see cref="StateMachine"/>'s blocks of events go.</summary>
internal interface IBlockSink
{
    MessageBlock Claim();

    void Publish(in Record record);
}

/// <summary>
/// The processor as the journal sees it: numbered inputs in, numbered and hashed blocks of events out. A live server, a recovery
/// and the snapshots' follower all run this, and the same records give the same blocks in each.
/// </summary>
internal sealed class StateMachine : IEventOutput
{
    private MessageBlock? claimed;
    private Record next;

    // Null while the processor has a whole batch, and so keeps the count.
    private int? commandsBegun = 0;

    public StateMachine(RunSettings settings, Progress progress = default, StateReader? state = null)
    {
        (Settings, next.Input, next.Number, next.Hash) = (settings, progress.Input, progress.Blocks, progress.Hash);
        Processor = NewProcessor(settings.Limits, state);
    }

    public Processor Processor { get; private set; }

    public RunSettings Settings { get; private set; }

    public Progress Progress => new(next.Input, next.Number, next.Hash);

    /// <summary>With none, events are only counted and hashed.</summary>
    public IBlockSink? Sink { get; set; }

    public IReadOnlySet<InputPlace> Skips { get; set; } = new HashSet<InputPlace>();

    /// <summary>Called before each command, for planting faults.</summary>
    public Action<Envelope>? BeforeCommand { get; set; }

    /// <summary>What is being handled, for naming an input that throws. Its command is 0 while timers fire.</summary>
    public InputPlace Place => new(next.Input, commandsBegun ?? Processor.CommandsBegun);

    private MessageBlock Scratch => field ??= new MessageBlock();

    /// <exception cref="SnapshotException">The market does not fit the new pools. Nothing has changed.</exception>
    public void Resize(MarketLimits limits)
    {
        if (limits == Settings.Limits)
            return;

        var state = new MemoryState();
        Processor.Save(state);
        Processor = NewProcessor(limits, state.NewReader());
        Settings = Settings with { Limits = limits };
    }

    public void Apply(long input, RunSettings settings)
    {
        Resize(settings.Limits);
        (Settings, next.Input, Processor.Edition.Version) = (settings, input, settings.RulesVersion);
    }

    /// <summary>For a record that says nothing to the market.</summary>
    public void PassOver(long input) => next.Input = input;

    public void Apply(long input, Timestamp stamp, MessageBlock commands)
    {
        (next.Input, next.Stamp, commandsBegun) = (input, stamp, 0);
        FireTimers(stamp, commands);
        if (Skips.Count == 0 && BeforeCommand is null)
        {
            commandsBegun = null;
            Processor.Process(stamp, commands);
        }
        else
        {
            ApplyOneByOne(stamp, commands);
        }

        Processor.Flush();
    }

    MessageBlock IEventOutput.Claim()
    {
        claimed = Sink?.Claim() ?? Scratch;
        claimed.Clear();
        return claimed;
    }

    void IEventOutput.Publish()
    {
        next.Number++;
        next.Hash = XxHash3.HashToUInt64(claimed!.Bytes, (long)next.Hash);
        Sink?.Publish(next);
    }

    /// <summary>
    /// Their events get blocks of their own, so that a transcript can tell them from the first command's. A new day comes before
    /// the timers that are pending, so it fires them itself.
    /// </summary>
    private void FireTimers(Timestamp stamp, MessageBlock commands)
    {
        var first = commands.GetEnumerator();
        if (!first.MoveNext() || Schema.TypeOf(first.Current.Message) != MessageType.StartDay)
        {
            next.Kind = RecordKind.TimerEvents;
            Processor.AdvanceTo(stamp);
            Processor.Flush();
        }

        next.Kind = RecordKind.Events;
    }

    private void ApplyOneByOne(Timestamp stamp, MessageBlock commands)
    {
        foreach (var command in commands)
        {
            commandsBegun++;
            if (Skips.Contains(Place))
            {
                Processor.Skip(stamp, command.Member, command.Message);
                continue;
            }

            BeforeCommand?.Invoke(command);
            Processor.Process(stamp, command.Member, command.Message);
        }
    }

    private Processor NewProcessor(MarketLimits limits, StateReader? state)
    {
        var processor = new Processor(this, limits, (ulong)Random.Shared.NextInt64());
        processor.Edition.Version = Settings.RulesVersion;
        if (state is not null)
            processor.Load(state);
        return processor;
    }
}
