namespace Ante.Floor.Desks;

// A decoder lasts only as long as its message, so each line of a view is copied into one of these.

internal sealed record BookLine(string Kind, Side Side, Price? Price, int Size, string Who, Origin? Origin);

internal sealed record OrderLine(MemberName Owner, OrderId Id, SeriesId Series, Side Side, Price? Price, int Size, Origin? Origin)
{
    public OrderWait Waits { get; init; }

    public TimeInForce TimeInForce { get; init; }

    public Price? Stop { get; init; }

    public Timestamp? AssistAt { get; init; }
}

/// <param name="Role">Null for the operator.</param>
internal sealed record MemberLine(
    string Name, Role? Role, bool IsKilled, int RateLimit, int QuoteBudget, int MaxSize, Price Collar, Price MaxSpread);

internal sealed record SeatLine(string Member, string ClassName, Role Role, AssignmentStatus Status, bool IsAway, bool IsAtRiskLimit)
{
    public bool IsRequest => Status is AssignmentStatus.Applied or AssignmentStatus.Appealed;
}

internal sealed record ClassLine(long AssistNs, Timestamp? ApprovalDueAt, bool IsAssistOff, bool IsUnapproved, SeriesLine Usual);

internal sealed record SeriesLine(int EmergencyTicks, int EmergencySize, bool IsDisengaged);

internal sealed record IndicationLine(Price Price, long Volume, long Imbalance, bool NeedsPrice);
