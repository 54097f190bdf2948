namespace Ante.Market.Listing;

/// <summary>A firm, a participant in one or more classes, or the operator.</summary>
internal sealed class Member(MemberId id, MemberName name, bool isFirm)
{
    public TokenBucket Messages;

    public MemberId Id => id;

    public MemberName Name => name;

    public bool IsFirm => isFirm;

    public bool IsOperator => id == ExchangeOperator.Id;

    /// <summary>His slot in the class that he was assigned to last: a good guess at where his next quote will go.</summary>
    public Party LastParty { get; set; }

    /// <summary>Messages a second, 0 for no limit, or null if the default applies.</summary>
    public int? OwnRateLimit { get; set; }

    public long LastCommandNumber { get; set; }

    public long LastEventNumber { get; private set; }

    public long NextEventNumber() => ++LastEventNumber;

    public void Save(StateWriter state)
    {
        state.Write(LastCommandNumber).Write(LastEventNumber).WriteOptional(OwnRateLimit);
        Messages.Save(state);
    }

    public void Load(StateReader state)
    {
        (LastCommandNumber, LastEventNumber, OwnRateLimit) = (state.Read<long>(), state.Read<long>(), state.ReadOptional<int>());
        Messages.Load(state);
    }
}
