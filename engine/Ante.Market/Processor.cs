namespace Ante.Market;

/// <summary>
/// The whole market, behind one door: stamped SBE commands in, SBE events out. Its state is a function of those inputs alone,
/// it runs on one thread, and it allocates only to list or admit.
/// </summary>
internal sealed class Processor
{
    private readonly EventStream stream;
    private readonly Rulebook rules;
    private readonly CommandDesk desk;
    private readonly Lookahead lookahead;

    /// <param name="hashSeed">Unknown to members, so that they cannot choose order ids that collide. No event depends on it.</param>
    public Processor(IEventOutput output, MarketLimits limits, ulong hashSeed = 0)
    {
        stream = new EventStream(output, Edition);
        rules = new Rulebook(limits, stream, Edition, hashSeed);
        (desk, lookahead) = (new CommandDesk(rules), new Lookahead(rules.Roster, rules.Catalog, rules.Orders, rules.Central));
    }

    public Edition Edition { get; } = new();

    public Timestamp NextTimerDue => rules.Timers.NextDue;

    public Timestamp Now => rules.Clock.Now;

    public Day Today => rules.Clock.Today;

    public bool WantsSeed => rules.Wheels.WantSeed;

    public TradingDays Days => rules.Clock.Days;

    public ReadOnlySpan<OptionClass> Classes => rules.Catalog.AllClasses;

    public ReadOnlySpan<Member> Members => rules.Roster.All;

    /// <summary>How many of the last batch's commands were begun, which names one that throws.</summary>
    public int CommandsBegun { get; private set; }

    /// <summary>The same as handling each command in turn, but sooner.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Process(Timestamp stamp, MessageBlock commands)
    {
        lookahead.Look(commands);
        CommandsBegun = 0;
        foreach (var (sender, command) in commands)
        {
            // The first brings the market up to the stamp.
            var guess = lookahead.Reach(CommandsBegun++);
            if (CommandsBegun == 1 || !ReplaceOrderDecoder.IsExactly(command)
                || !rules.QuietMoving.TryMove(rules.Roster[sender], ReplaceOrderDecoder.WrapExactly(command), guess))
            {
                Process(stamp, sender, command);
            }
        }
    }

    public void Process(StampedInput input)
    {
        if (input.Command.Length > 0)
            Process(input.Stamp, input.Sender, input.Command);
        else
            AdvanceTo(input.Stamp);
    }

    /// <summary>
    /// Handles one command and answers it, or one of the server's own inputs, which gets no answer. The sender must have been
    /// admitted; the bytes may be anything.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Process(Timestamp stamp, MemberId senderId, ReadOnlySpan<byte> command)
    {
        var (type, sender) = (Schema.TypeOf(command), rules.Roster[senderId]);
        if (type.IsServerInput())
        {
            AdvanceTo(stamp);
            Disconnect(sender, type);
            return;
        }

        sender.Hear(Schema.CommandNumberOf(command) ?? 0);
        if (type == MessageType.StartDay && sender.IsOperator)
            rules.NewDay.EndLastDay(command);
        AdvanceTo(stamp);

        if (command.Length > Schema.MaxMessageLength)
            desk.Refuse(sender, command, RejectReason.TooLong);
        else if (rules.RateLimits.TryCount(sender) || RemovesSomething(sender, command))
            desk.Handle(sender, type, command);
        else
            RefuseForItsRate(sender, command);
    }

    /// <summary>Answers a command that the operator has set aside, without handling it.</summary>
    public void Skip(Timestamp stamp, MemberId senderId, ReadOnlySpan<byte> command)
    {
        AdvanceTo(stamp);
        if (Schema.TypeOf(command).IsServerInput())
            return;

        rules.Roster[senderId].Hear(Schema.CommandNumberOf(command) ?? 0);
        desk.Refuse(rules.Roster[senderId], command, RejectReason.Skipped);
    }

    /// <summary>Fires the timers that are due at or before a stamp, each at its own time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AdvanceTo(Timestamp stamp)
    {
        while (rules.Timers.NextDue <= stamp)
            FireNextTimer();
        rules.Clock.AdvanceTo(stamp);
    }

    /// <summary>Publishes the events written so far.</summary>
    public void Flush() => stream.Flush();

    public void Save(StateWriter state) => new MarketSnapshot(rules).Save(state);

    /// <summary>Into a processor that has had no input.</summary>
    /// <exception cref="SnapshotException">It is from a later version, or does not fit the pools.</exception>
    public void Load(StateReader state) => new MarketSnapshot(rules).Load(state);

    /// <summary>Tells a handler, in the public feed's words, of every member, class and series as they are now.</summary>
    public void Describe(MessageHandler handler)
    {
        var description = new EventStream(new HandlerOutput(handler), new Edition());
        new MarketSnapshot(rules).Describe(new PublicFeed(description, rules.Clock));
        description.Flush();
    }

    private void FireNextTimer()
    {
        rules.Clock.AdvanceTo(rules.Timers.NextDue);
        var (kind, target) = rules.Timers.TakeNext();
        switch (kind)
        {
            case TimerKind.TakeWindow: rules.HandAllocation.CloseWindow(target); break;
            case TimerKind.QuoteAssist: rules.DisplayBook.Assist(target); break;
            case TimerKind.HandAllocation: rules.HandAllocation.TimeOut(target); break;
            case TimerKind.LinkTimeout when rules.Catalog[rules.Orders[target].Series].IsMontage:
                rules.DeliveryAnswers.TimeOut(target);
                break;
            case TimerKind.LinkTimeout: rules.LinkageOrders.TimeOut(target); break;
            case TimerKind.AssistApproval: rules.AssistSupervision.MissApproval(new ClassId((ushort)target)); break;
            case TimerKind.SpeedBump: rules.SpeedBumps.End(target); break;
            case TimerKind.MontageHours: rules.Hours.Strike(new ClassId((ushort)target)); break;
            case TimerKind.Indications: rules.Indications.Look(new ClassId((ushort)target)); break;
        }
    }

    private void Disconnect(Member sender, MessageType serverInput)
    {
        if (serverInput == MessageType.MemberDisconnected)
            rules.Disconnects.Disconnect(sender);
        else if (sender.IsOperator)
            rules.Disconnects.DisconnectEveryone();
    }

    private bool RemovesSomething(Member sender, ReadOnlySpan<byte> command) =>
        rules.ProtectionDesk.RemovesSomething(sender, command) || rules.StaleQuotes.IsPull(sender, command);

    private void RefuseForItsRate(Member sender, ReadOnlySpan<byte> command)
    {
        rules.StaleQuotes.PullReplacedBy(sender, command);
        desk.Refuse(sender, command, RejectReason.RateLimited);
    }
}
