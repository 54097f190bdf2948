namespace Ante.Market.Windows;

/// <summary>Snapshots hold these numbers.</summary>
internal enum WindowKind : byte
{
    Take,
    Crowd,

    /// <summary>A crowd trade whose first claimant facilitates the order, or was solicited for it.</summary>
    Cross,
}

/// <summary>Contracts that traded at one price, and whose owners on one side are not yet settled.</summary>
internal struct TakeWindow
{
    /// <summary>A bit for each of the first 64 slots that has a claim.</summary>
    public ulong Claimants;
    public long Number;
    public long Pool;
    public Timestamp ClosesAt;

    /// <summary>The number of its latest trade that <see cref="NoBidTrades"/> keeps, or 0.</summary>
    public long LastNoBidTrade;
    public SeriesId Series;
    public Price Price;

    /// <summary>The claims, linked in order of first claim.</summary>
    public int FirstClaim;
    public int LastClaim;

    /// <summary>By the low bits of a party's slot, the first claim of such a party, or 0. It spares most takers the walk.</summary>
    public InlineArray16<int> ClaimsBySlot;

    public int Timer;

    /// <summary>Every claim and share is a multiple of this, which keeps a complex trade's legs in their ratio.</summary>
    public int Lot;
    public WindowKind Kind;

    /// <summary>Its place in a complex trade, from 1, or 0. The legs' numbers are in the same order.</summary>
    public byte Leg;

    /// <summary>The takers' side.</summary>
    public Side Side;
}

internal struct Claim
{
    public long Size;

    /// <summary>The arrival of the quote side or order that first made it.</summary>
    public long MadeBy;

    public int Next;
    public MemberId Member;

    /// <summary>A floor broker's is the customers', and anyone else's who has no seat in the class the dealers'.</summary>
    public Party Party;

    /// <summary>With the floor brokers' customers, in an auto-ex crowd.</summary>
    public bool IsOnParity;
}

/// <summary>The parts of one claimant's share, by the rule that gave each.</summary>
internal readonly record struct Basis(
    long First = 0, long Customer = 0, long Specialist = 0, long Shared = 0, long Leftover = 0, long ByHand = 0, long Parity = 0)
{
    public long Total => First + Customer + Specialist + Shared + Leftover + ByHand + Parity;

    public Basis Times(int lot) =>
        new(First * lot, Customer * lot, Specialist * lot, Shared * lot, Leftover * lot, ByHand * lot, Parity * lot);
}

/// <summary>A participant's quote side or order, or a floor broker's claim, as it comes in. A quote has no id.</summary>
internal struct Taker(Party party, Side side, Price limit, int size, OrderId orderId = default)
{
    public readonly Party Party = party;
    public readonly Side Side = side;
    public readonly Price Limit = limit;
    public readonly OrderId OrderId = orderId;
    public readonly int SizeSent = size;
    public int Size = size;

    /// <summary>Only where the party does not say who he is.</summary>
    public MemberId Broker;

    /// <summary>What is left of a broker's claim, which is in no book.</summary>
    public readonly Order AsOrder(Series series) => new() { Owner = Broker, Id = OrderId, Series = series.Id, Side = Side, Size = Size };
}
