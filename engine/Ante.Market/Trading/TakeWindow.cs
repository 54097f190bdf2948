namespace Ante.Market.Trading;

/// <summary>Contracts that participants took from booked orders at one price, and whose owners are not yet settled.</summary>
internal struct TakeWindow
{
    /// <summary>A bit for each of the first 64 slots that has a claim.</summary>
    public ulong Claimants;
    public long Number;
    public long Pool;
    public Timestamp ClosesAt;
    public SeriesId Series;
    public Price Price;

    /// <summary>The claims, linked in order of first claim.</summary>
    public int FirstClaim;
    public int LastClaim;

    /// <summary>By the low bits of a party's slot, the first claim of such a party, or 0. It spares most takers the walk.</summary>
    public InlineArray16<int> ClaimsBySlot;

    public int Timer;

    /// <summary>The takers' side.</summary>
    public Side Side;
}

internal struct Claim
{
    public long Size;

    /// <summary>The arrival of the quote side or order that first made it.</summary>
    public long MadeBy;

    public int Next;
    public Party Party;
}

/// <summary>A participant's quote side or order as it comes in. A quote has no id.</summary>
internal struct Taker(Party party, Side side, Price limit, int size, OrderId orderId = default)
{
    public readonly Party Party = party;
    public readonly Side Side = side;
    public readonly Price Limit = limit;
    public readonly OrderId OrderId = orderId;
    public readonly int SizeSent = size;
    public int Size = size;
}
