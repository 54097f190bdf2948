namespace Ante.Market;

/// <summary>
/// The whole market, behind one door: stamped SBE commands in, SBE events out. Its state is a function of those inputs alone,
/// it runs on one thread, and it allocates only to list or admit.
/// </summary>
internal sealed class Processor
{
    /// <summary>Raise it whenever the same inputs would give events that differ by a byte. A journal is replayed only by its own.</summary>
    public const int RulesVersion = 2;

    private readonly EventStream stream;
    private readonly Rulebook rules;

    /// <param name="hashSeed">Unknown to members, so that they cannot choose order ids that collide. No event depends on it.</param>
    public Processor(IEventOutput output, MarketLimits limits, ulong hashSeed = 0)
    {
        stream = new EventStream(output);
        rules = new Rulebook(limits, stream, hashSeed);
    }

    public Timestamp NextTimerDue => rules.Timers.NextDue;

    public Timestamp Now => rules.Clock.Now;

    public ReadOnlySpan<Member> Members => rules.Roster.All;

    /// <summary>Asks for the memory that a batch's quotes will need, so that they do not wait for it one by one.</summary>
    public void Prefetch(MessageBlock commands)
    {
        foreach (var command in commands)
        {
            // Its sender may be admitted only by an earlier command of the same batch.
            if (QuoteDecoder.TryWrap(command.Message, out var quote) && command.Member.Value < Members.Length)
                rules.Catalog.BoardOf(quote.Series).PrefetchFor(rules.Roster[command.Member].LastParty);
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
    public void Process(Timestamp stamp, MemberId senderId, ReadOnlySpan<byte> command)
    {
        var type = Schema.TypeOf(command);
        if (type.IsServerInput())
        {
            AdvanceTo(stamp);
            Disconnect(rules.Roster[senderId], type);
            return;
        }

        var sender = Hear(senderId, command);
        if (type == MessageType.StartDay && sender.IsOperator)
            rules.NewDay.EndLastDay(command);
        AdvanceTo(stamp);

        if (command.Length > Schema.MaxMessageLength)
            Answer(sender, command, RejectReason.TooLong);
        else if (!rules.RateLimits.TryCount(sender) && !RemovesSomething(sender, command))
            RefuseForItsRate(sender, command);
        else if (QuoteDecoder.TryWrap(command, out var quote))
            Answer(sender, command, Quote(sender, quote));
        else if (MassQuoteDecoder.TryWrap(command, out var massQuote))
            rules.MassQuoting.Quote(sender, massQuote);
        else
            Answer(sender, command, type.IsOperatorCommand() ? Operate(sender, type, command) : Trade(sender, type, command));
    }

    /// <summary>Answers a command that the operator has set aside, without handling it.</summary>
    public void Skip(Timestamp stamp, MemberId senderId, ReadOnlySpan<byte> command)
    {
        AdvanceTo(stamp);
        if (!Schema.TypeOf(command).IsServerInput())
            Answer(Hear(senderId, command), command, RejectReason.Skipped);
    }

    /// <summary>Fires the timers that are due at or before a stamp, each at its own time.</summary>
    public void AdvanceTo(Timestamp stamp)
    {
        while (rules.Timers.NextDue <= stamp)
        {
            rules.Clock.AdvanceTo(rules.Timers.NextDue);
            var (kind, target) = rules.Timers.TakeNext();
            if (kind == TimerKind.TakeWindow)
                rules.TakeWindows.Close(target);
            else
                rules.DisplayBook.Assist(target);
        }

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
        var description = new EventStream(new HandlerOutput(handler));
        new MarketSnapshot(rules).Describe(new PublicFeed(description, rules.Clock));
        description.Flush();
    }

    /// <summary>Which setting of a command is out of range.</summary>
    private static ReadOnlySpan<byte> FaultIn(ReadOnlySpan<byte> command) => Schema.TypeOf(command) switch
    {
        MessageType.SetRateLimit => RateLimits.FaultIn(SetRateLimitDecoder.Wrap(command)),
        MessageType.SetQuoteBudget => QuoteBudgets.FaultIn(SetQuoteBudgetDecoder.Wrap(command)),
        MessageType.SetProtections => ProtectionSettings.FaultIn(SetProtectionsDecoder.Wrap(command)),
        MessageType.SetRiskLimits => RiskSettings.FaultIn(SetRiskLimitsDecoder.Wrap(command)),
        _ => ClassSettings.FaultIn(ListClassDecoder.Wrap(command)),
    };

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
        Answer(sender, command, RejectReason.RateLimited);
    }

    private Member Hear(MemberId senderId, ReadOnlySpan<byte> command)
    {
        var sender = rules.Roster[senderId];
        sender.LastCommandNumber = Math.Max(sender.LastCommandNumber, Schema.CommandNumberOf(command) ?? 0);
        return sender;
    }

    private RejectReason? Quote(Member sender, in QuoteDecoder quote) => rules.Quoting.Quote(
        sender, quote.Series, QuotedSide.Of(quote.BidPrice, quote.BidSize), QuotedSide.Of(quote.OfferPrice, quote.OfferSize));

    private RejectReason? Trade(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.Join when JoinDecoder.TryWrap(command, out var join) =>
            Listed(join.Series, out var series) ?? rules.Joining.Join(sender, series, join.Size),
        MessageType.NewOrder when NewOrderDecoder.TryWrap(command, out var order) =>
            Listed(order.Series, out var series) ?? rules.OrderEntry.Enter(sender, series, order),
        MessageType.CancelOrder when CancelOrderDecoder.TryWrap(command, out var cancel) =>
            rules.OrderEntry.Cancel(sender, cancel.OrderId),
        MessageType.ReplaceOrder when ReplaceOrderDecoder.TryWrap(command, out var replace) =>
            rules.OrderEntry.Replace(sender, replace.OrderId, replace.Price, replace.Size),
        _ => HandleBooks(sender, type, command),
    };

    private RejectReason? HandleBooks(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.ViewBooks when ViewBooksDecoder.TryWrap(command, out var view) =>
            Listed(view.Series, out var series) ?? rules.BookViewer.Show(sender, series),
        MessageType.OpenSeries when OpenSeriesDecoder.TryWrap(command, out var open) =>
            Listed(open.Series, out var series) ?? rules.Opening.Open(sender, series, open.Price),
        MessageType.CloseSeries when CloseSeriesDecoder.TryWrap(command, out var close) =>
            Listed(close.Series, out var series) ?? rules.Closing.Close(sender, series, close.Price),
        MessageType.ExecuteOrder when ExecuteOrderDecoder.TryWrap(command, out var execute) && execute.All <= 1 =>
            rules.DisplayBook.Execute(sender, execute.Owner, execute.OrderId, execute.All == 1),
        MessageType.BookOrder when BookOrderDecoder.TryWrap(command, out var book) =>
            rules.DisplayBook.Book(sender, book.Owner, book.OrderId),
        MessageType.SetEmergencyQuote when SetEmergencyQuoteDecoder.TryWrap(command, out var set) =>
            Listed(set.Series, out var series) ?? EmergencyQuote.SetParameters(sender, series, new TicksAndSize(set.Ticks, set.Size)),
        _ => Protect(sender, type, command),
    };

    private RejectReason? Protect(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.MassCancel when MassCancelDecoder.TryWrap(command, out var cancel) => rules.ProtectionDesk.CancelOrders(sender, cancel),
        MessageType.PurgeQuotes when PurgeQuotesDecoder.TryWrap(command, out var purge) => rules.ProtectionDesk.PurgeQuotes(sender, purge),
        MessageType.SetProtections when SetProtectionsDecoder.TryWrap(command, out var set) =>
            rules.ProtectionDesk.SetProtections(sender, set),
        MessageType.SetRiskLimits when SetRiskLimitsDecoder.TryWrap(command, out var set) =>
            rules.ProtectionDesk.SetRiskLimits(sender, set),
        MessageType.ResetRisk when ResetRiskDecoder.TryWrap(command, out var reset) => rules.ProtectionDesk.ResetRisk(sender, reset),
        _ => type.IsCommand() ? RejectReason.Malformed : RejectReason.UnknownMessage,
    };

    private RejectReason? Operate(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        _ when !sender.IsOperator => RejectReason.NotAllowed,
        MessageType.StartDay when StartDayDecoder.TryWrap(command, out var start) => rules.NewDay.Start(start),
        MessageType.ListClass when ListClassDecoder.TryWrap(command, out var listing) => rules.Registrar.ListClass(listing),
        MessageType.ListSeries when ListSeriesDecoder.TryWrap(command, out var listing) => rules.Registrar.ListSeries(listing),
        MessageType.AdmitMember when AdmitMemberDecoder.TryWrap(command, out var admission) => rules.Registrar.Admit(admission),
        MessageType.HaltSeries when HaltSeriesDecoder.TryWrap(command, out var halt) =>
            Listed(halt.Series, out var series) ?? rules.Opening.Halt(series),
        MessageType.SetAwayMarket when SetAwayMarketDecoder.TryWrap(command, out var away) =>
            Listed(away.Series, out var series) ?? AwayMarket.Set(series, away.BidPrice, away.OfferPrice),
        MessageType.SetRateLimit when SetRateLimitDecoder.TryWrap(command, out var limit) => rules.RateLimits.Set(limit),
        MessageType.SetQuoteBudget when SetQuoteBudgetDecoder.TryWrap(command, out var budget) => rules.QuoteBudgets.Set(budget),
        MessageType.SetKillSwitch when SetKillSwitchDecoder.TryWrap(command, out var kill) && kill.On <= 1 =>
            rules.KillSwitch.Set(kill.Member, kill.On == 1),
        MessageType.RequestSnapshot when RequestSnapshotDecoder.TryWrap(command, out _) => null,
        _ => RejectReason.Malformed,
    };

    private RejectReason? Listed(SeriesId id, out Series series)
    {
        series = rules.Catalog.Find(id)!;
        return series is null ? RejectReason.UnknownSeries : null;
    }

    private void Answer(Member sender, ReadOnlySpan<byte> command, RejectReason? refusal)
    {
        var number = Schema.CommandNumberOf(command) ?? 0;
        if (refusal is not { } reason)
            rules.Events.Accepted(sender.Id, number);
        else
            rules.Events.Rejected(sender.Id, number, reason, reason == RejectReason.BadSetting ? FaultIn(command) : default);
    }
}
