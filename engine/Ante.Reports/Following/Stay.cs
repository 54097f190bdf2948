namespace Ante.Reports.Following;

internal enum StayOutcome
{
    Waiting,
    Executed,
    Booked,
    SentAway,
    Cancelled,
    Replaced,
}

internal enum StayEnder
{
    Specialist,
    Assist,
    Owner,

    /// <summary>A halt, the close, a protection or the operator.</summary>
    Exchange,
}

/// <summary>A customer's limit order's time in the Display Book.</summary>
internal sealed record Stay(Moment Start, KnownSeries Series, KnownMember Owner, OrderId Order, Side Side, Price Price, int Size)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    public DisplayReason Reason { get; init; }

    public required KnownMember Specialist { get; init; }

    public StayOutcome Outcome { get; set; }

    /// <summary>Null while it waits.</summary>
    public StayEnder? By { get; set; }

    public Timestamp End { get; set; }

    public TimeSpan Length => End - Start.Time;

    public bool IsLate => End > Start.Time + Limit;
}
