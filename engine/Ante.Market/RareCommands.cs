namespace Ante.Market;

/// <summary>Decodes each of the commands that need no way of their own, and takes it to its rule.</summary>
internal sealed class RareCommands(Rulebook rules)
{
    private readonly byte[] unmarked = new byte[Schema.MaxMessageLength];

    public RejectReason? Handle(Member sender, MessageType type, ReadOnlySpan<byte> command) =>
        type.IsOperatorCommand() ? Operate(sender, type, command) : Trade(sender, type, command);

    private RejectReason? Trade(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.Join when JoinDecoder.TryWrap(command, out var join) =>
            Listed(join.Series, out var series) ?? rules.Joining.Join(sender, series, join.Size),
        MessageType.ViewBooks when ViewBooksDecoder.TryWrap(command, out var view) =>
            Listed(view.Series, out var series) ?? rules.BookViewer.Show(sender, series),
        MessageType.ReduceOrder when ReduceOrderDecoder.TryWrap(command, out var reduce) =>
            rules.OrderEntry.Reduce(sender, reduce.OrderId, reduce.Size),
        MessageType.ViewOrders when ViewOrdersDecoder.TryWrap(command, out _) => rules.OrderViewer.Show(sender),
        MessageType.ViewPost when ViewPostDecoder.TryWrap(command, out _) => rules.PostViewer.Show(sender),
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
        _ => Rotate(sender, type, command),
    };

    private RejectReason? Rotate(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.OpenClass when OpenClassDecoder.TryWrap(command, out var open) =>
            Listed(open.ClassName, out var listed) ?? rules.ClassRotations.Open(sender, listed),
        MessageType.CloseClass when CloseClassDecoder.TryWrap(command, out var close) => close.ClassName.IsEmpty
            ? rules.ClassRotations.CloseAll(sender)
            : Listed(close.ClassName, out var listed) ?? rules.ClassRotations.Close(sender, listed),
        _ => WorkTheCrowd(sender, type, command),
    };

    private RejectReason? WorkTheCrowd(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.JoinClass when JoinClassDecoder.TryWrap(command, out var join) =>
            Listed(join.ClassName, out var listed) ?? rules.Joining.JoinClass(sender, listed, join.Size),
        MessageType.EnterTicket when EnterTicketDecoder.TryWrap(command, out var ticket) && ticket.Side.IsKnown() =>
            Listed(ticket.Series, out var series) ?? FloorBrokers.CheckTicket(sender, series, ticket),
        MessageType.WorkSeries when WorkSeriesDecoder.TryWrap(command, out var work) && work.On <= 1 =>
            Listed(work.Series, out var series) ?? rules.FloorBrokers.Work(sender, series, work.On == 1),
        MessageType.EngageSeries when EngageSeriesDecoder.TryWrap(command, out var engage) && engage.On <= 1 =>
            Listed(engage.Series, out var series) ?? rules.FloorBrokers.Engage(sender, series, engage.On == 1),
        MessageType.ClaimForCustomer when ClaimForCustomerDecoder.TryWrap(command, out var claim) =>
            Listed(claim.Series, out var series) ?? rules.FloorBrokers.Claim(sender, series, claim),
        MessageType.AllocateByHand when AllocateByHandDecoder.TryWrap(command, out var shares) =>
            Listed(shares.Series, out var series) ?? rules.HandAllocation.Allocate(sender, series, shares),
        MessageType.EnterCrowdTrade when EnterCrowdTradeDecoder.TryWrap(command, out var trade) => rules.CrowdTrades.Enter(sender, trade),
        MessageType.SendAway when SendAwayDecoder.TryWrap(command, out var send) => rules.LinkageOrders.Send(sender, send),
        MessageType.AnswerLinkageOrder when AnswerLinkageOrderDecoder.TryWrap(command, out var answer) =>
            rules.LinkageOrders.Answer(sender, answer.LinkNumber, new AwayFill(answer.Price, answer.Size)),
        MessageType.ReportLinkageFill when ReportLinkageFillDecoder.TryWrap(command, out var fill) && fill.Late <= 1 =>
            rules.LateFills.Report(sender, fill),
        _ => UseOtherModels(sender, type, command),
    };

    private RejectReason? UseOtherModels(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.NewMarkedOrder when NewMarkedOrderDecoder.TryWrap(command, out var order) && SentMarks.Of(order) is { } marks =>
            Listed(order.Series, out var series)
            ?? rules.OrderEntry.Enter(sender, series, NewOrderDecoder.Wrap(Schema.Unmarked(command, unmarked)), marks),
        MessageType.NewDirectedOrder when NewDirectedOrderDecoder.TryWrap(command, out var order) && order.Sale?.IsKnown() != false =>
            Listed(order.Series, out var series)
                ?? rules.DirectedOrders.Enter(sender, series, order, NewOrderDecoder.Wrap(Schema.Unmarked(command, unmarked))),
        MessageType.ClosingQuote when ClosingQuoteDecoder.TryWrap(command, out var quote) && quote.ClosingSide?.IsKnown() != false =>
            Listed(quote.Series, out var series)
            ?? rules.Quoting.QuoteClosing(
                sender, series, new(QuoteDecoder.Wrap(Schema.Unmarked(command, unmarked)).Sides), quote.ClosingSide),
        MessageType.SignOn when SignOnDecoder.TryWrap(command, out var sign) && sign.On <= 1 =>
            Listed(sign.ClassName, out var listed) ?? rules.Wheels.SignOn(sender, listed, sign.On == 1),
        MessageType.SetAutoEx when SetAutoExDecoder.TryWrap(command, out var set) && set.Action.IsKnown() =>
            Listed(set.ClassName, out var listed) ?? rules.AutoExControl.Set(sender, listed, set),
        MessageType.Petition when PetitionDecoder.TryWrap(command, out var petition) =>
            Listed(petition.ClassName, out var listed) ?? rules.Petitions.Ask(sender, listed, AutoExTerms.Of(petition)),
        MessageType.DecidePetition when DecidePetitionDecoder.TryWrap(command, out var decision) && decision.Grants <= 1 =>
            Listed(decision.ClassName, out var listed) ?? rules.Petitions.Decide(sender, listed, decision),
        MessageType.ExecuteInCrowd when ExecuteInCrowdDecoder.TryWrap(command, out var execute) && execute.All <= 1 =>
            rules.DisplayBook.Execute(sender, execute),
        MessageType.DirectToCustomers when DirectToCustomersDecoder.TryWrap(command, out var direct) =>
            Listed(direct.ClassName, out var listed) ?? Wheels.Direct(sender, listed, direct.Percent),
        MessageType.AnswerDelivery when AnswerDeliveryDecoder.TryWrap(command, out var answer) =>
            rules.DeliveryAnswers.Answer(sender, answer),
        _ => Supervise(sender, type, command),
    };

    private RejectReason? Supervise(Member sender, MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.SetQuoteAssist when SetQuoteAssistDecoder.TryWrap(command, out var set) && set.On <= 1 =>
            Listed(set.ClassName, out var listed) ?? rules.AssistSupervision.Switch(sender, listed, set.On == 1),
        MessageType.ApproveAssistOff when ApproveAssistOffDecoder.TryWrap(command, out var approval) && approval.Ground.IsKnown() =>
            Listed(approval.ClassName, out var listed) ?? rules.AssistSupervision.Approve(sender, listed, approval.Ground),
        MessageType.RequestAssignment when RequestAssignmentDecoder.TryWrap(command, out var asked) && asked.Request.IsKnown() =>
            Listed(asked.ClassName, out var listed) ?? rules.Assignments.Request(sender, listed, asked.Request),
        MessageType.SetPresence when SetPresenceDecoder.TryWrap(command, out var set) && set.On <= 1 => set.ClassName.IsEmpty
            ? rules.Presence.Set(new Scope(sender), set.On == 1)
            : Listed(set.ClassName, out var listed) ?? rules.Presence.Set(new Scope(sender, listed), set.On == 1),
        MessageType.RequestNullification when RequestNullificationDecoder.TryWrap(command, out var request) =>
            rules.Nullifications.Request(sender, request.TradeNumber),
        MessageType.RuleOnNullification when RuleOnNullificationDecoder.TryWrap(command, out var ruling) && ruling.Nullifies <= 1 =>
            rules.Nullifications.Rule(sender, ruling.TradeNumber, ruling.Buyer, ruling.Nullifies == 1),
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
        MessageType.ListClass when ListClassDecoder.TryWrap(command, out var change) && change.Action == ListingAction.Change =>
            Listed(change.Name, out var listed) ?? rules.ClassChanges.Change(sender, listed, command),
        _ when !sender.IsOperator => RejectReason.NotAllowed,
        MessageType.StartDay when StartDayDecoder.TryWrap(command, out var start) => rules.NewDay.Start(start),
        MessageType.ListClass when ListClassDecoder.TryWrap(command, out _) => rules.Registrar.ListClass(command),
        MessageType.ListSeries when ListSeriesDecoder.TryWrap(command, out var listing) => rules.Registrar.ListSeries(listing),
        MessageType.AdmitMember when AdmitMemberDecoder.TryWrap(command, out var admission) => rules.Admissions.Admit(admission),
        MessageType.HaltSeries when HaltSeriesDecoder.TryWrap(command, out var halt) =>
            Listed(halt.Series, out var series) ?? rules.Opening.Halt(series),
        MessageType.HaltClass when HaltClassDecoder.TryWrap(command, out var halt) =>
            Listed(halt.ClassName, out var listed) ?? rules.ClassRotations.Halt(listed),
        MessageType.SetCalendarDay when SetCalendarDayDecoder.TryWrap(command, out var day) => rules.CalendarChanges.Set(day),
        MessageType.SetUnderlying when SetUnderlyingDecoder.TryWrap(command, out var move) =>
            Listed(move.ClassName, out var listed) ?? rules.ClassChanges.SetUnderlying(listed, move.Price),
        MessageType.SetClassPolicy when SetClassPolicyDecoder.TryWrap(command, out var policy) =>
            Listed(policy.ClassName, out var listed) ?? rules.ClassChanges.SetPolicy(listed, policy),
        MessageType.ChangeAssignment when ChangeAssignmentDecoder.TryWrap(command, out var change) && change.Action.IsKnown() =>
            Listed(change.ClassName, out var listed) ?? rules.Assignments.Change(change.Trader, listed, change.Action),
        MessageType.SetAwayMarket when SetAwayMarketDecoder.TryWrap(command, out var away) =>
            Listed(away.Series, out var series) ?? rules.Away.SetForTheRest(series, away.BidPrice, away.OfferPrice),
        MessageType.SetSeed when SetSeedDecoder.TryWrap(command, out var seed) => rules.Wheels.SetSeed(seed.Seed),
        MessageType.SetRateLimit when SetRateLimitDecoder.TryWrap(command, out var limit) => rules.RateLimits.Set(limit),
        MessageType.SetQuoteBudget when SetQuoteBudgetDecoder.TryWrap(command, out var budget) => rules.QuoteBudgets.Set(budget),
        MessageType.SetKillSwitch when SetKillSwitchDecoder.TryWrap(command, out var kill) && kill.On <= 1 =>
            rules.KillSwitch.Set(kill.Member, kill.On == 1),
        MessageType.RequestSnapshot when RequestSnapshotDecoder.TryWrap(command, out _) => null,
        _ => Move(type, command),
    };

    private RejectReason? Move(MessageType type, ReadOnlySpan<byte> command) => type switch
    {
        MessageType.MoveClass when MoveClassDecoder.TryWrap(command, out var move) && move.Step.IsKnown() =>
            Listed(move.ClassName, out var listed) ?? rules.ClassMoves.Take(listed, move.Step, move.ClosedThrough),
        MessageType.RestoreSeat when RestoreSeatDecoder.TryWrap(command, out var seat) =>
            Listed(seat.ClassName, out var listed) ?? rules.Arrivals.Restore(listed, seat),
        MessageType.RestoreOrder when RestoreOrderDecoder.TryWrap(command, out var order) =>
            Listed(order.ClassName, out var listed) ?? rules.Arrivals.Restore(listed, order),
        MessageType.ViewRoster when ViewRosterDecoder.TryWrap(command, out _) => rules.RosterParts.Show(),
        _ => RejectReason.Malformed,
    };

    private RejectReason? Listed(SeriesId id, out Series series) => rules.Catalog.Check(id, out series);

    private RejectReason? Listed(in ClassName name, out OptionClass optionClass) => rules.Catalog.Check(name, out optionClass);
}
