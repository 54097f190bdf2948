namespace Ante.Market.Events;

/// <summary>Encodes the private events of claims, and of their allocation.</summary>
internal sealed class WindowEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    public void Claimed(MemberId to, in OrderId orderId, in TakeWindow window, int size) =>
        _ = new ClaimedEncoder(For(to, ClaimedEncoder.EmptyLength))
        {
            Header = Next(to),
            OrderId = orderId,
            WindowNumber = window.Number,
            ClosesAt = window.ClosesAt,
            Series = window.Series,
            Price = window.Price,
            Size = size,
            Side = window.Side,
        };

    public void Allocated(MemberId to, in TakeWindow window, long size, long claim) =>
        _ = new AllocatedEncoder(For(to, AllocatedEncoder.EmptyLength))
        {
            Header = Next(to),
            WindowNumber = window.Number,
            Size = size,
            Claim = claim,
            Pool = window.Pool,
            Series = window.Series,
            Price = window.Price,
            Side = window.Side,
        };

    public void AllocationBasis(MemberId to, in TakeWindow window, in Basis basis) =>
        _ = new AllocationBasisEncoder(For(to, AllocationBasisEncoder.EmptyLength))
        {
            Header = Next(to),
            WindowNumber = window.Number,
            First = basis.First,
            Customer = basis.Customer,
            Parity = basis.Parity,
            Specialist = basis.Specialist,
            Shared = basis.Shared,
            Leftover = basis.Leftover,
            ByHand = basis.ByHand,
            Series = window.Series,
        };

    public void AllocationDue(MemberId to, in TakeWindow window, in Claim claim, Timestamp dueAt) =>
        _ = new AllocationDueEncoder(For(to, AllocationDueEncoder.EmptyLength))
        {
            Header = Next(to),
            Claimant = Roster[claim.Member].Name,
            WindowNumber = window.Number,
            DueAt = dueAt,
            Claim = claim.Size,
            Pool = window.Pool,
            Series = window.Series,
            Price = window.Price,
            Side = window.Side,
        };

    public void BrokerWorking(MemberId to, Member broker, Series series, bool on) =>
        _ = new BrokerWorkingEncoder(For(to, BrokerWorkingEncoder.EmptyLength))
        {
            Header = Next(to),
            Broker = broker.Name,
            Series = series.Id,
            On = OneIf(on),
        };

    public void SeriesEngaged(MemberId to, Series series) =>
        _ = new SeriesEngagedEncoder(For(to, SeriesEngagedEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series.Id,
            On = OneIf(!series.IsDisengaged),
        };
}
