namespace Ante.Reports.Comparing.Carrying;

/// <summary>
/// The specialist's work on orders that wait in the variant's Display Book but not in the flow's, of which the flow can say nothing.
/// </summary>
internal sealed class DisplayStandIn(VariantMarket market, ComparisonOptions options) : Follower(market.Register)
{
    private readonly HashSet<OrderKey> waitingInFlow = [];
    private readonly Dictionary<OrderKey, Waiting> waiting = [];
    private readonly PriorityQueue<(Waiting Order, TimeSpan Delay, long Look), (Timestamp Due, long Look)> looks = new();
    private long lastLook;

    /// <summary>Moves the market's clock, by way of each look that falls due. A timer on the way may bring another.</summary>
    public void WorkUntil(Timestamp time)
    {
        while (true)
        {
            var due = looks.TryPeek(out _, out var next) ? next.Due : Timestamp.Never;
            if (market.NextTimerDue is var timer && timer <= due && timer <= time && timer > market.Now)
            {
                market.WaitUntil(timer);
            }
            else if (due <= time)
            {
                market.WaitUntil(due);
                var (order, delay, look) = looks.Dequeue();
                if (look == order.NextLook)
                    Look(order, delay);
            }
            else
            {
                market.WaitUntil(time);
                return;
            }
        }
    }

    public void Follow(FlowStep step)
    {
        foreach (var (key, isThere) in options.StandsInAlways ? [] : step.DisplayBookChanges)
        {
            if (isThere)
                waitingInFlow.Add(key);
            else if (waitingInFlow.Remove(key) && waiting.TryGetValue(key, out var order))
                LookAfter(options.Handling, order);
        }
    }

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message)
    {
        var key = new OrderKey(Register[message.Owner].Name, message.OrderId);
        if (message.Size > 0 && !waiting.ContainsKey(key))
            LookAfter(options.Handling, waiting[key] = new Waiting(key, Register[message.Header].Name));
        else if (message.Size == 0 && waiting.Remove(key, out var gone))
            gone.NextLook = null;
    }

    private void LookAfter(TimeSpan delay, Waiting order)
    {
        order.NextLook = ++lastLook;
        looks.Enqueue((order, delay, lastLook), (market.Now + delay, lastLook));
    }

    /// <summary>He waits twice as long after each look in vain, so an order with no market costs little however long it stays.</summary>
    private void Look(Waiting order, TimeSpan delay)
    {
        if (waitingInFlow.Contains(order.Key))
            return;

        var (owner, id) = (new MemberName(order.Key.Owner), order.Key.Id);
        var hasActed = market.TryStandIn(order.Specialist, new ExecuteOrderEncoder(market.Buffer) { Owner = owner, OrderId = id }.Encoded)
            || market.TryStandIn(order.Specialist, new BookOrderEncoder(market.Buffer) { Owner = owner, OrderId = id }.Encoded);
        if (order.NextLook is not null)
            LookAfter(hasActed ? options.Handling : 2 * delay, order);
    }

    private sealed class Waiting(OrderKey key, string specialist)
    {
        public OrderKey Key => key;

        public string Specialist => specialist;

        /// <summary>The one of his queued looks that still counts, or null once the order has left.</summary>
        public long? NextLook { get; set; }
    }
}
