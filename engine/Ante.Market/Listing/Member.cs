using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>A firm, a participant in one or more classes, or the operator.</summary>
internal sealed class Member(MemberId id, MemberName name, bool isFirm)
{
    public TokenBucket Messages;
    public QuoteAllowance Quotes;

    private readonly List<Seat> seats = [];
    private SlotTable quotingSlotByClass = new();

    public MemberId Id => id;

    public MemberName Name => name;

    public bool IsFirm => isFirm;

    public bool IsOperator => id == ExchangeOperator.Id;

    /// <summary>His slot in the class that he was assigned to last: a good guess at where his next quote will go.</summary>
    public Party LastParty { get; private set; }

    /// <summary>In the order in which their classes were listed.</summary>
    public ReadOnlySpan<Seat> Seats => CollectionsMarshal.AsSpan(seats);

    public ProtectionSettings Protections
    {
        get;
        set => (field, LimitsOrders) = (value, (value.MaxSize | value.Collar.Value | value.MaxSpread.Value) != 0);
    }

    /// <summary>Whether any of the <see cref="OrderLimits"/> is set.</summary>
    public bool LimitsOrders { get; private set; }

    /// <summary>His own kill switch. Another stops everyone.</summary>
    public bool IsKilled { get; set; }

    /// <summary>Messages a second, 0 for no limit, or null if the default applies.</summary>
    public int? OwnRateLimit { get; set; }

    public long LastCommandNumber { get; private set; }

    public long LastEventNumber { get; private set; }

    /// <summary>The first of that many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NextEventNumber(int count = 1) => (LastEventNumber += count) - count + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hear(long commandNumber) => LastCommandNumber = Math.Max(LastCommandNumber, commandNumber);

    /// <summary>Whether his seat in that class <see cref="Seat.MayHaveQuotes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsQuotingIn(ClassId optionClass, out Party party) => quotingSlotByClass.TryFind(optionClass.Value, out party);

    public void NoteQuoting(Seat seat, bool isQuoting) => quotingSlotByClass.Set(seat.Class.Id.Value, isQuoting ? seat.Party : null);

    public void Take(Seat seat)
    {
        seats.Insert(seats.FindLastIndex(other => other.Class.Id.Value < seat.Class.Id.Value) + 1, seat);
        LastParty = seat.Party;
        NoteQuoting(seat, isQuoting: false);
    }

    public void Save(StateWriter state)
    {
        state.Write(LastCommandNumber).Write(LastEventNumber).WriteOptional(OwnRateLimit);
        Messages.Save(state);
        Protections.Save(state.Write(IsKilled));
    }

    public void Load(StateReader state)
    {
        (LastCommandNumber, LastEventNumber, OwnRateLimit) = (state.Read<long>(), state.Read<long>(), state.ReadOptional<int>());
        Messages.Load(state);
        (IsKilled, Protections) = (state.Read<bool>(), ProtectionSettings.Load(state));
    }
}
