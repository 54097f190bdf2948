namespace Ante.Market.Tests.Naive;

/// <summary>An order, or one side of a quote.</summary>
internal sealed class Interest
{
    public required string Sender { get; init; }
    public required Side Side { get; init; }
    public required long Size { get; set; }

    /// <summary>Null for a market order, and for a joined side that has not yet had anything to follow.</summary>
    public decimal? Price { get; set; }

    /// <summary>Null for a quote.</summary>
    public string? Id { get; init; }

    public Origin Origin { get; init; } = Origin.Participant;
    public TimeInForce TimeInForce { get; init; }
    public decimal? Stop { get; set; }
    public bool IsEmergency { get; init; }

    /// <summary>What a risk limit takes percentages of. Null for an order.</summary>
    public long? Quoted { get; set; }

    /// <summary>When it came to rest in the Central Book.</summary>
    public long Time { get; set; }

    /// <summary>Tells this stay in the Display Book from an earlier one, whose timer no longer counts.</summary>
    public long DisplayedAt { get; set; }

    public bool IsQuote => Id is null;
    public bool IsCustomers => Origin == Origin.Customer;
    public bool IsFirms => Origin != Origin.Participant;
    public bool IsImmediate => TimeInForce is TimeInForce.Ioc or TimeInForce.Fok;
    public string Name => IsQuote ? Sender : $"{Sender}/{Id}";

    public bool Reaches(decimal? price) => Side.Reaches(Price, price);
}
