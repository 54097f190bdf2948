namespace Ante.Market.Listing;

/// <summary>A firm, a participant in one or more classes, or the operator.</summary>
internal sealed class Member(MemberId id, MemberName name, bool isFirm)
{
    private long events;

    public MemberId Id => id;

    public MemberName Name => name;

    public bool IsFirm => isFirm;

    public bool IsOperator => id == ExchangeOperator.Id;

    public long NextEventNumber() => ++events;
}
