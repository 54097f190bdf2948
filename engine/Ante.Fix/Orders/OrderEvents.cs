namespace Ante.Fix.Orders;

/// <summary>What each of a member's events means for its orders and requests.</summary>
internal sealed class OrderEvents(
    OrderStore orders,
    RequestQueue requests,
    Outcomes outcomes,
    Router router,
    Trades trades,
    Reporter reporter) : MessageHandler
{
    public void NoteLogon(long nextCommandNumber) => requests.ContinueFrom(nextCommandNumber);

    protected override void OnAccepted(AcceptedDecoder message) => router.TakeAnswer(message.CommandNumber, null);

    protected override void OnRejected(RejectedDecoder message) => router.TakeAnswer(message.CommandNumber, message.Reason);

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message) => requests.ContinueBefore(message.CommandNumber);

    protected override void OnOrderBooked(OrderBookedDecoder message) => Entered(message.OrderId);

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        Entered(message.OrderId, "in the Display Book, for the specialist");

    protected override void OnOrderHeld(OrderHeldDecoder message) => Entered(message.OrderId, "held", isHeld: true);

    protected override void OnOrderSentAway(OrderSentAwayDecoder message) => Entered(message.OrderId, $"sent to {message.Exchange}");

    protected override void OnOrderElected(OrderElectedDecoder message)
    {
        if (Entered(message.OrderId) is not { } order)
            return;
        (order.IsHeld, order.IsElected) = (false, true);
        reporter.Report(order, ExecutionReports.Of(order, Happening.Restated, "elected").Put(Tags.WorkingIndicator, "Y"));
    }

    protected override void OnOrderReplaced(OrderReplacedDecoder message)
    {
        if (orders.Live(message.OrderId) is not { } order)
            return;

        order.Open = message.Size;
        if (requests.AtExchange(order) is not { Step: Step.Shrink } request)
        {
            order.Terms = order.Terms with { Price = message.Price?.Dollars };
            order.Restate();
            reporter.Report(order, Happening.Restated, "replaced by another of the member's programs");
        }
        else
        {
            outcomes.Accept(request, order, order.Open);
        }
    }

    protected override void OnOrderCancelled(OrderCancelledDecoder message)
    {
        if (Entered(message.OrderId) is not { } order)
            return;

        var (request, isAskedFor) = (requests.AtExchange(order), message.Reason == CancelReason.User);
        order.Open = 0;
        if (request is { Step: Step.Withdraw or Step.Shrink } && isAskedFor)
        {
            orders.Save(order);
            requests.Continue(request);
            return;
        }

        var hasExpired = message.Reason == CancelReason.Expired;
        order.Ending = hasExpired ? OrderStatus.Expired : OrderStatus.Cancelled;
        if (request is { Step: Step.Cancel } && isAskedFor)
        {
            outcomes.Cancel(request, order);
            return;
        }

        reporter.Report(order, hasExpired ? Happening.Expired : Happening.Cancelled, WordsFor(message.Reason));
        StopAwaitingReturn(order);
    }

    protected override void OnFill(FillDecoder message)
    {
        var order = trades.Fill(Entered(message.OrderId), message);
        if (order.Open == 0)
            StopAwaitingReturn(order);
    }

    protected override void OnAllocated(AllocatedDecoder message) => trades.Allocate(message);

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        if (message.Status == NullificationStatus.Nullified)
            trades.Nullify(message);
    }

    private static string WordsFor(CancelReason reason) => reason switch
    {
        CancelReason.User => "cancelled by another of the member's programs",
        CancelReason.Ioc => "the rest could not trade at once",
        CancelReason.Fok => "it could not all trade at once",
        CancelReason.Locks => "it would lock or cross the market",
        CancelReason.Expired => "expired",
        CancelReason.MassCancel => "mass cancel",
        CancelReason.Disconnect => "cancel on disconnect",
        CancelReason.KillSwitch => "kill switch",
        CancelReason.SelfTrade => "self-trade prevention",
        _ => "cancelled by the exchange",
    };

    /// <summary>A command's answer follows its events, so the first event about an order is what acknowledges it.</summary>
    private Order? Entered(OrderId id, string? words = null, bool isHeld = false)
    {
        var order = orders.Live(id);
        if (order is not null && requests.AtExchange(order) is { Step: Step.Enter } request)
        {
            order.IsHeld = isHeld;
            outcomes.Accept(request, order, request.Size, words);
        }

        return order;
    }

    private void StopAwaitingReturn(Order order)
    {
        if (requests.AtExchange(order) is { AwaitsReturn: true } request)
            requests.Continue(request);
    }
}
