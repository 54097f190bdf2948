namespace Ante.Market;

/// <summary>
/// Decodes a command, takes it to its rule, and answers it. Each of the common ones has a method of its own, so that it is compiled
/// as one piece with its rule and sets up no other's decoder.
/// </summary>
internal sealed class CommandDesk(Rulebook rules)
{
    private readonly RareCommands rare = new(rules);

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
        sender.Id, Schema.CommandNumberOf(command) ?? 0, reason, reason == RejectReason.BadSetting ? FaultIn(sender, command) : default);

    /// <summary>Which setting of a command is out of range.</summary>
    private ReadOnlySpan<byte> FaultIn(Member sender, ReadOnlySpan<byte> command) => Schema.TypeOf(command) switch
    {
        MessageType.SetRateLimit => RateLimits.FaultIn(SetRateLimitDecoder.Wrap(command)),
        MessageType.SetQuoteBudget => QuoteBudgets.FaultIn(SetQuoteBudgetDecoder.Wrap(command)),
        MessageType.SetProtections => ProtectionSettings.FaultIn(SetProtectionsDecoder.Wrap(command)),
        MessageType.SetRiskLimits => RiskSettings.FaultIn(SetRiskLimitsDecoder.Wrap(command)),
        MessageType.SetCalendarDay => CalendarChanges.FaultIn(SetCalendarDayDecoder.Wrap(command)),
        MessageType.SetAutoEx => AutoExControl.FaultIn(SetAutoExDecoder.Wrap(command)),
        MessageType.Petition or MessageType.DecidePetition => rules.Petitions.FaultIn(sender, command),
        MessageType.SetClassPolicy when SetClassPolicyDecoder.Wrap(command) is var policy =>
            ClassPolicy.FaultIn(policy, rules.Catalog.FindClass(policy.ClassName)!.Settings),
        MessageType.DirectToCustomers => "the percentage must be from 0 to 100"u8,
        _ => ListingFaults.In(command, rules.Catalog),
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
            ? rules.Catalog.Check(order.Series, out var series) ?? rules.OrderEntry.Enter(sender, series, order)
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
        Answer(sender, command, rare.Handle(sender, type, command));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Answer(Member sender, ReadOnlySpan<byte> command, RejectReason? refusal)
    {
        if (refusal is { } reason)
            Refuse(sender, command, reason);
        else
            rules.Events.Accepted(sender, Schema.CommandNumberOf(command) ?? 0);
    }
}
