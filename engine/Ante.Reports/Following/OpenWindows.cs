namespace Ante.Reports.Following;

/// <summary>Gathers each window's events, and hands it over once it is allocated, or as it stands when the record ends.</summary>
internal sealed class OpenWindows(Register register, LiveOrders orders, Action<Window> onDone) : Follower(register)
{
    private readonly SortedDictionary<long, Window> open = [];
    private Window? allocated;
    private TradeKind? lastPrinted;

    public override void Settle()
    {
        HandOver();
        lastPrinted = null;
    }

    public override void End()
    {
        foreach (var window in open.Values)
            onDone(window);
    }

    protected override void OnTrade(TradeDecoder message) => lastPrinted = message.Kind;

    protected override void OnClaimed(ClaimedDecoder message)
    {
        var (window, member) = (Find(message.WindowNumber, message.Series, message.Side, message.Price), Register[message.Header]);
        window.Kind ??= Register.Command == MessageType.EnterCrowdTrade ? lastPrinted : TradeKind.Take;
        window.Claims.Add((Register.Now, orders.PartOf(member, message.OrderId, window.Series.Class, message.Size)));
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        if (allocated?.Number != message.WindowNumber)
            HandOver();

        allocated = Find(message.WindowNumber, message.Series, message.Side, message.Price);
        allocated.Allocation = (Register.Now, message.Pool);
        allocated.Awards[Register[message.Header]] = new Award(message.Size, message.Size == 0 ? default(Basis) : null);
    }

    protected override void OnAllocationBasis(AllocationBasisDecoder message)
    {
        var (awards, member) = (open[message.WindowNumber].Awards, Register[message.Header]);
        var basis = new Basis(
            message.First, message.Customer, message.Parity, message.Specialist, message.Shared, message.Leftover, message.ByHand);
        awards[member] = awards[member] with { Basis = basis };
    }

    private Window Find(long number, SeriesId series, Side side, Price price) =>
        open.GetValueOrDefault(number) ?? (open[number] = new Window(number, Register[series], side, price));

    private void HandOver()
    {
        if (allocated is null)
            return;

        open.Remove(allocated.Number);
        onDone(allocated);
        allocated = null;
    }
}
