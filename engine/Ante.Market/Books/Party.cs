namespace Ante.Market.Books;

/// <summary>Who counts as one in an allocation: each participant of the class, by his slot; all dealers; all customers.</summary>
internal readonly record struct Party(byte Slot)
{
    public const int MaxParticipants = 248;

    public static Party Specialist => new(0);

    /// <summary>Broker-dealers and competing market makers.</summary>
    public static Party Dealers => new(254);

    public static Party Customers => new(255);

    /// <summary>In a price-time book, all orders at a price wait in one queue.</summary>
    public static Party Everyone => new(253);

    public bool IsSpecialist => Slot == 0;

    public bool IsParticipant => Slot < MaxParticipants;

    public static Party Of(Origin origin) => origin == Origin.Customer ? Customers : Dealers;
}
