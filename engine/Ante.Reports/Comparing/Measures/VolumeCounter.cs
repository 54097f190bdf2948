namespace Ante.Reports.Comparing.Measures;

/// <summary>Puts each cleared contract to its buyer and its seller, in the roles that they have in the flow.</summary>
internal sealed class VolumeCounter
{
    private readonly Register recorded;
    private readonly OptionsAsLots lots;

    public VolumeCounter(Narrator variant, Register recorded, OptionsAsLots lots)
    {
        (this.recorded, this.lots) = (recorded, lots);
        variant.Add(new Clearing(variant, Count));
    }

    public Volumes Volumes { get; } = new();

    private void Count(Match match)
    {
        if (match is not { Trade.Kind: not TradeKind.Away, Buyer: { } buyer, Seller: { } seller })
            return;

        var (size, optionClass) = (match.Size / lots.Scale, recorded[match.Trade.Series.Id].Class);
        Volumes.Traded += size;
        Volumes.Add((buyer.Member.Name, CapacityOf(buyer, optionClass)), size);
        Volumes.Add((seller.Member.Name, CapacityOf(seller, optionClass)), size);
    }

    private Capacity CapacityOf(Part part, KnownClass optionClass)
    {
        var member = recorded.FindMember(part.Member.Name)!;
        return (optionClass.Seats.GetValueOrDefault(member)?.Role ?? member.Role, Vocabulary.Parse<Origin>(part.Origin ?? "")) switch
        {
            (Role.Specialist, _) => Capacity.Specialist,
            (Role.Trader, _) => Capacity.Traders,
            (Role.Maker, _) => Capacity.Makers,
            (Role.Exchange, _) => Capacity.Exchanges,
            (_, Origin.BrokerDealer) => Capacity.BrokerDealers,
            (_, Origin.MarketMaker) => Capacity.MarketMakers,
            _ => Capacity.Customers,
        };
    }
}
