namespace Ante.Fix.Orders;

/// <summary>The values of OrdStatus.</summary>
internal enum OrderStatus
{
    New = '0',
    PartlyFilled = '1',
    Filled = '2',
    Cancelled = '4',
    PendingCancel = '6',
    Rejected = '8',
    PendingNew = 'A',
    Expired = 'C',
    PendingReplace = 'E',
}

/// <summary>An order through its whole chain of ClOrdIDs, as its firm has been told of it.</summary>
internal sealed class Order
{
    private const int AverageDecimals = 8;

    public long Key { get; init; }

    /// <summary>Its id at the exchange, and its OrderID.</summary>
    public string Id { get; init; } = "";

    /// <summary>Null if it did not come through the gateway.</summary>
    public string? Session { get; set; }

    /// <summary>The last that was accepted.</summary>
    public string? ClOrdId { get; set; }

    public Terms Terms { get; set; } = new();

    public int Filled { get; set; }

    /// <summary>The sum of each fill's size times its price.</summary>
    public decimal Value { get; set; }

    /// <summary>Its size at the exchange. It differs from <see cref="Leaves"/> only while the order is entered or replaced.</summary>
    public int Open { get; set; }

    public bool IsHeld { get; set; }

    public bool IsElected { get; set; }

    public OrderStatus? Pending { get; set; }

    public OrderStatus? Ending { get; set; }

    public bool IsLive => Ending is null;

    public int Leaves => IsLive ? Terms.Quantity - Filled : 0;

    public decimal AveragePrice => Filled == 0 ? 0 : decimal.Round(Value / Filled, AverageDecimals);

    public OrderStatus Status => Ending ?? Pending ?? (Filled > 0 ? OrderStatus.PartlyFilled : OrderStatus.New);

    /// <summary>Makes OrderQty say what is so at the exchange.</summary>
    public void Restate() => Terms = Terms with { Quantity = Filled + Open };
}
