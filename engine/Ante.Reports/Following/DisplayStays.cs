namespace Ante.Reports.Following;

/// <summary>Hands over each stay when its order has left. One that is partly executed and waits on is still the same stay.</summary>
internal sealed class DisplayStays(Register register, LiveOrders orders, Action<Stay> onEnded) : Follower(register)
{
    private readonly Dictionary<(KnownMember Owner, OrderId Order), Stay> waiting = [];
    private readonly List<Stay> leaving = [];
    private DisplayReason? arriving;

    public override void Settle()
    {
        foreach (var stay in leaving)
            Finish(stay);
        leaving.Clear();
    }

    public override void End()
    {
        foreach (var stay in waiting.Values.OrderBy(stay => stay.Start.Time))
            onEnded(stay with { Outcome = StayOutcome.Waiting, End = Register.Now.Time });
    }

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) => arriving = message.Reason;

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message)
    {
        var (owner, series) = (Register[message.Owner], Register[message.Series]);
        if (waiting.GetValueOrDefault((owner, message.OrderId)) is { } stay)
        {
            if (message.Size > 0)
                leaving.Remove(stay);
            else if (Register.Command == MessageType.ReplaceOrder)
                Finish(stay);
            else
                leaving.Add(stay);
        }
        else if (arriving is { } reason && message.Price is { } limit && OriginOf(owner, message) == Origin.Customer)
        {
            waiting[(owner, message.OrderId)] = new Stay(Register.Now, series, owner, message.OrderId, message.Side, limit, message.Size)
            {
                Reason = reason,
                Specialist = Register[message.Header],
            };
        }

        arriving = null;
    }

    protected override void OnFill(FillDecoder message) => Note(message.Header, message.OrderId, StayOutcome.Executed);

    protected override void OnOrderBooked(OrderBookedDecoder message) => Note(message.Header, message.OrderId, StayOutcome.Booked);

    protected override void OnOrderCancelled(OrderCancelledDecoder message) => Note(message.Header, message.OrderId, StayOutcome.Cancelled);

    protected override void OnOrderReplaced(OrderReplacedDecoder message) => Note(message.Header, message.OrderId, StayOutcome.Replaced);

    protected override void OnOrderSentAway(OrderSentAwayDecoder message)
    {
        if (Note(message.Header, message.OrderId, StayOutcome.SentAway) is { } stay)
            Finish(stay);
    }

    /// <summary>An ETF's specialist is not told it.</summary>
    private Origin? OriginOf(KnownMember owner, in DisplayBookChangedDecoder message) =>
        message.Origin ?? orders.Find(owner, message.OrderId)?.Origin;

    /// <summary>An order that is booked has left, though the same command may go on to fill it.</summary>
    private Stay? Note(EventHeader header, OrderId order, StayOutcome outcome)
    {
        var stay = waiting.GetValueOrDefault((Register[header], order));
        if (stay is not null && stay.Outcome != StayOutcome.Booked)
            stay.Outcome = outcome;
        return stay;
    }

    private void Finish(Stay stay)
    {
        if (stay.By is not null)
            return;

        stay.End = Register.Now.Time;
        stay.By = Register.Command switch
        {
            // Switching quote assist on again lets it handle what is overdue.
            null or MessageType.SetQuoteAssist => StayEnder.Assist,
            MessageType.ExecuteOrder or MessageType.ExecuteInCrowd or MessageType.BookOrder or MessageType.SendAway
                or MessageType.EnterCrowdTrade => StayEnder.Specialist,
            MessageType.CancelOrder or MessageType.ReplaceOrder or MessageType.ReduceOrder or MessageType.MassCancel
                when Register.Sender == stay.Owner => StayEnder.Owner,
            _ => StayEnder.Exchange,
        };
        waiting.Remove((stay.Owner, stay.Order));
        onEnded(stay);
    }
}
