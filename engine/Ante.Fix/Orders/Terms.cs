namespace Ante.Fix.Orders;

/// <summary>What a firm has asked of an order.</summary>
internal sealed record Terms
{
    /// <summary>As the firm sent it.</summary>
    public string Symbol { get; init; } = "";

    /// <summary>The exchange's symbol.</summary>
    public string Series { get; init; } = "";

    /// <summary>FIX's code, which also tells a short sale.</summary>
    public char Side { get; init; }

    /// <summary>In all, with what has filled.</summary>
    public int Quantity { get; init; }

    public decimal? Price { get; init; }

    public decimal? StopPrice { get; init; }

    public TimeInForce TimeInForce { get; init; }

    public Origin Origin { get; init; }

    /// <summary>FIX's code. Null where the gateway knows no instructions: it could not read them, or the order came another way.</summary>
    public char? Capacity { get; init; }

    public string? Account { get; init; }

    public string? PositionEffect { get; init; }

    /// <summary>Whether the exchange would let an order with the old terms keep its place under these.</summary>
    public bool OnlyShrinks(Terms old) =>
        Quantity <= old.Quantity && (Price, StopPrice, TimeInForce, Origin) == (old.Price, old.StopPrice, old.TimeInForce, old.Origin);
}
