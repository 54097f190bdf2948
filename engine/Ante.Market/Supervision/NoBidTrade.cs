namespace Ante.Market.Supervision;

/// <summary>A trade in a series that had no bid just before it.</summary>
internal struct NoBidTrade
{
    public long Number;
    public Timestamp Time;
    public long Size;

    /// <summary>For a take: how much its window's pool held before it, and the window's trade of this kind before it, or 0.</summary>
    public long PoolBefore;
    public long EarlierInWindow;
    public SeriesId Series;
    public Price Price;

    /// <summary>Its parts, linked in the order of their fills. It keeps none unless it meets the other two conditions.</summary>
    public int FirstPart;
    public int LastPart;

    /// <summary>The condition that it does not meet.</summary>
    public RejectReason? Fault;

    /// <summary>For a purchase that another exchange filled: its own number for the trade, and which it is. Otherwise 0.</summary>
    public long NumberAway;
    public MemberId Exchange;

    public readonly bool IsAway => NumberAway != 0;
}

/// <summary>What one member bought or sold in a <see cref="NoBidTrade"/>. A seller's size is what has not been nullified.</summary>
internal struct NoBidPart
{
    public OrderId OrderId;
    public int Size;
    public int Next;
    public MemberId Member;
    public Side Side;
    public NullificationStatus Status;
}
