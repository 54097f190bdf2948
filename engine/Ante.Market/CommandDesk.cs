namespace Ante.Market;

/// <summary>
/// Decodes a command, takes it to its rule, and answers it. Each of the common ones has a method of its own, so that it is compiled
/// as one piece with its rule and sets up no other's decoder.
/// </summary>
internal sealed class CommandDesk(Rulebook rules)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Handle(Member sender, MessageType type, ReadOnlySpan<byte> command)
    {
        if (type == MessageType.ReplaceOrder)
            Replace(sender, command);
        else if (type == MessageType.Quote)
            Quote(sender, command);
        else if (type == MessageType.NewOrder)
            Enter(sender, command);
        else if (type == MessageType.CancelOrder)
            Cancel(sender, command);
        else if (type == MessageType.MassQuote)
            MassQuote(sender, command);
        else
            HandleRare(sender, type, command);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Refuse(Member sender, ReadOnlySpan<byte> command, RejectReason reason) => rules.Events.Rejected(
        sender.Id, Schema.CommandNumberOf(command) ?? 0, reason, reason == RejectReason.BadSetting ? FaultIn(command) : default);

    /// <summary>Which setting of a command is out of range.</summary>
    private static ReadOnlySpan<byte> FaultIn(ReadOnlySpan<byte> command) => Schema.TypeOf(command) switch
    {
        MessageType.SetRateLimit => RateLimits.FaultIn(SetRateLimitDecoder.Wrap(command)),
        MessageType.SetQuoteBudget => QuoteBudgets.FaultIn(SetQuoteBudgetDecoder.Wrap(command)),
        MessageType.SetProtections => ProtectionSettings.FaultIn(SetProtectionsDecoder.Wrap(command)),
        MessageType.SetRiskLimits => RiskSettings.FaultIn(SetRiskLimitsDecoder.Wrap(command)),
        _ => ClassSettings.FaultIn(ListClassDecoder.Wrap(command)),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Quote(Member sender, ReadOnlySpan<byte> command) => Answer(
        sender,
        command,
        QuoteDecoder.TryWrap(command, out var quote)
            ? rules.Quoting.Quote(sender, quote.Series, new SentQuote(quote.Sides))
            : RejectReason.Malformed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MassQuote(Member sender, ReadOnlySpan<byte> command)
    {
        if (MassQuoteDecoder.TryWrap(command, out var massQuote))
            rules.MassQuoting.Quote(sender, massQuote);
        else
            Refuse(sender, command, RejectReason.Malformed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Enter(Member sender, ReadOnlySpan<byte> command) => Answer(
        sender,
        command,
        NewOrderDecoder.TryWrap(command, out var order)
            ? Listed(order.Series, out var series) ?? rules.OrderEntry.Enter(sender, series, order)
            : RejectReason.Malformed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Replace(Member sender, ReadOnlySpan<byte> command) => Answer(
        sender,
        command,
        ReplaceOrderDecoder.TryWrap(command, out var replace)
            ? rules.OrderEntry.Replace(sender, replace.OrderId, replace.Price, replace.Size)
            : RejectReason.Malformed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Cancel(Member sender, ReadOnlySpan<byte> command) => Answer(
        sender,
        command,
        CancelOrderDecoder.TryWrap(command, out var cancel) ? rules.OrderEntry.Cancel(sender, cancel.OrderId) : RejectReason.Malformed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void HandleRare(Member sender, MessageType type, ReadOnlySpan<byte> command) =>
        Answer(sender, command, type.IsOperatorCommand() ? Operate(sender, type, command) : HandleBooks(sender, type, command));

    private RejectReason? HandleBooks(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.Join when JoinDecoder.TryWrap(command, out var join) =>
            Listed(join.Series, out var series) ?? rules.Joining.Join(sender, series, join.Size),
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? Listed(SeriesId id, out Series series)
    {
        series = rules.Catalog.Find(id)!;
        return series is null ? RejectReason.UnknownSeries : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Answer(Member sender, ReadOnlySpan<byte> command, RejectReason? refusal)
    {
        if (refusal is { } reason)
            Refuse(sender, command, reason);
        else
            rules.Events.Accepted(sender, Schema.CommandNumberOf(command) ?? 0);
    }
}
