using System.Runtime.Intrinsics;

namespace Ante.Market.Books;

/// <summary>Snapshots hold these numbers, so a new place goes last.</summary>
internal enum OrderPlace : byte
{
    /// <summary>Being handled, and in no list.</summary>
    InHand,
    CentralBook,
    DisplayBook,
    Stops,
    AtTheClose,

    /// <summary>At another exchange.</summary>
    Away,
}

/// <summary>What only some rules know of an order. Snapshots hold these numbers.</summary>
[Flags]
internal enum OrderMarks : byte
{
    None = 0,

    /// <summary>It has an <see cref="OrderNote"/>.</summary>
    Noted = 1,
    Closing = 2,
    AutoEx = 4,
    Preferred = 8,
    Short = 16,
    Exempt = 32,

    /// <summary>A link of its has timed out, so a late fill may still come for it. A later order with its id has no such mark.</summary>
    TimedOut = 64,
    Directed = 128,
}

/// <summary>A live order. It stays where it is in the <see cref="OrderPool"/>, so it is always passed by reference.</summary>
internal struct Order
{
    public OrderId Id;

    /// <summary>When it came to the place where it waits. No two orders share one.</summary>
    public long Arrival;

    public SeriesId Series;

    /// <summary>The side's market price for a market order.</summary>
    public Price Limit;

    /// <summary>Zero unless it is a stop order that has not been elected.</summary>
    public Price Stop;

    /// <summary>What is still open.</summary>
    public int Size;

    public int Index;
    public int Next;
    public int Previous;

    /// <summary>Its queue in the Central Book or among the stops, or its link.</summary>
    public int Queue;

    /// <summary>Its quote assist timer, or its link's, or 0.</summary>
    public int Timer;

    /// <summary>Its list and its links in <see cref="OrdersByOwner"/>.</summary>
    public int OwnersList;
    public int OwnersNext;
    public int OwnersPrevious;

    /// <summary>Its place in the <see cref="OrderIndex"/>.</summary>
    public uint Hash;
    public int NextInBucket;

    public MemberId Owner;
    public Party Party;
    public Side Side;
    public Origin Origin;
    public TimeInForce TimeInForce;
    public OrderPlace Place;
    public OrderMarks Marks;

    public readonly bool IsMarket => Limit == Side.MarketPrice();

    public readonly Price? Price => IsMarket ? null : Limit;

    public readonly bool IsCustomers => Party == Party.Customers;

    public readonly bool IsImmediate => TimeInForce is TimeInForce.Ioc or TimeInForce.Fok;

    public readonly SaleMark? Sale =>
        Side == Side.Buy ? null : Has(OrderMarks.Short) ? SaleMark.Short : Has(OrderMarks.Exempt) ? SaleMark.Exempt : SaleMark.Long;

    public readonly bool IsHeld => Place is OrderPlace.Stops or OrderPlace.AtTheClose;

    public readonly bool Has(OrderMarks mark) => (Marks & mark) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsNamed(MemberId owner, ReadOnlySpan<byte> paddedId) =>
        Vector256.Create(Id.Padded) == Vector256.Create(paddedId) && Owner.Value == owner.Value;
}
