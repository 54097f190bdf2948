namespace Ante.Market.Listing;

/// <summary>A firm, a participant in one or more classes, or the operator.</summary>
internal sealed class Member(MemberId id, MemberName name, bool isFirm)
{
    private long events;

    public MemberId Id => id;

    public MemberName Name => name;

    public bool IsFirm => isFirm;

    public bool IsOperator => id == ExchangeOperator.Id;

    /// <summary>His slot in the class that he was assigned to last: a good guess at where his next quote will go.</summary>
    public Party LastParty { get; set; }

    public long NextEventNumber() => ++events;
}
