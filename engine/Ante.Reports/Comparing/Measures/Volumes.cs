namespace Ante.Reports.Comparing.Measures;

/// <summary>For whose account a contract was bought or sold, by the flow's own roles and origins.</summary>
internal enum Capacity
{
    Specialist,
    Traders,
    Makers,
    Customers,
    BrokerDealers,
    MarketMakers,
    Exchanges,
}

/// <summary>Contracts bought and sold, by member and by whose account.</summary>
internal sealed class Volumes
{
    private readonly Dictionary<(string Member, Capacity Capacity), long> sides = [];

    public long Traded { get; set; }

    /// <summary>Each contract has a buyer and a seller.</summary>
    public long Sides => 2 * Traded;

    public IEnumerable<(string Member, Capacity Capacity)> Parties => sides.Keys;

    public long this[Capacity capacity] => sides.Where(each => each.Key.Capacity == capacity).Sum(each => each.Value);

    public long this[(string Member, Capacity Capacity) party] => sides.GetValueOrDefault(party);

    public void Add((string Member, Capacity Capacity) party, long size) => sides[party] = this[party] + size;
}
