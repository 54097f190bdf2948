namespace Ante.Reports.Following;

/// <summary>What a firm said of an order, which no later event repeats.</summary>
internal readonly record struct OrderTerms(Origin Origin, Side Side, Price? Stop);

/// <summary>Firms' orders, each until the end of the command or timer that finishes it.</summary>
internal sealed class LiveOrders(Register register) : Follower(register)
{
    private readonly Dictionary<(KnownMember, OrderId), OrderTerms> orders = [];
    private readonly List<(KnownMember, OrderId)> finished = [];

    // The other side of a facilitation or a solicited order, who trades for his own account.
    private KnownMember? crossing;

    /// <summary>Null for a participant's order, and for one that came before the record starts.</summary>
    public OrderTerms? Find(KnownMember owner, OrderId id) => orders.TryGetValue((owner, id), out var terms) ? terms : null;

    public Part PartOf(KnownMember member, OrderId id, KnownClass optionClass, long size) =>
        new(member, id, OriginOf(member, id, optionClass), optionClass.IsAssigned(member), size);

    public override void Settle()
    {
        foreach (var order in finished)
            orders.Remove(order);
        finished.Clear();
        crossing = null;
    }

    protected override void OnNewOrder(NewOrderDecoder message)
    {
        if (Register.Sender is { Role: Role.Firm or Role.Broker or Role.Exchange } firm)
            orders[(firm, message.OrderId)] = new OrderTerms(message.Origin ?? Origin.Customer, message.Side, message.StopPrice);
    }

    protected override void OnRestoreOrder(RestoreOrderDecoder message)
    {
        if (Register[message.Owner] is { Role: Role.Firm or Role.Broker } firm)
            orders[(firm, message.OrderId)] = new OrderTerms(message.Origin ?? Origin.Customer, message.Side, message.StopPrice);
    }

    protected override void OnEnterCrowdTrade(EnterCrowdTradeDecoder message)
    {
        foreach (var answer in message.Crowd)
            crossing ??= message.Cross == Cross.None ? null : Register[answer.Member];
    }

    protected override void OnFill(FillDecoder message)
    {
        if (message.SizeLeft == 0)
            finished.Add((Register[message.Header], message.OrderId));
    }

    protected override void OnOrderCancelled(OrderCancelledDecoder message) => finished.Add((Register[message.Header], message.OrderId));

    private string? OriginOf(KnownMember member, OrderId id, KnownClass optionClass) =>
        Find(member, id)?.Origin.Word() ?? optionClass.Seats.GetValueOrDefault(member)?.Role.Word() ?? member.Role switch
        {
            Role.Firm or Role.Broker when member == crossing && id.IsEmpty => Origin.BrokerDealer.Word(),
            Role.Broker when Register.Command is MessageType.ClaimForCustomer or MessageType.EnterCrowdTrade => Origin.Customer.Word(),
            Role.Firm or Role.Broker => null,
            var role => role?.Word(),
        };
}
