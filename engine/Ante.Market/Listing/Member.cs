using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>Snapshots hold these numbers.</summary>
internal enum MemberKind : byte
{
    /// <summary>A specialist, trader or maker, in any number of classes. The operator is one with none.</summary>
    Participant,
    Firm,
    Broker,
    Official,
    Exchange,

    /// <summary>A Floor Official, and more.</summary>
    Governor,
}

/// <summary>Anyone who can send commands.</summary>
internal sealed class Member(MemberId id, MemberName name, MemberKind kind)
{
    public TokenBucket Messages;
    public QuoteAllowance Quotes;

    private readonly List<Seat> seats = [];
    private SlotTable quotingSlotByClass = new();

    public MemberId Id => id;

    public MemberName Name => name;

    public MemberKind Kind => kind;

    /// <summary>As he would be admitted with no class, which for every participant is as a trader.</summary>
    public Role Role => kind switch
    {
        MemberKind.Firm => Role.Firm,
        MemberKind.Broker => Role.Broker,
        MemberKind.Official => Role.Official,
        MemberKind.Exchange => Role.Exchange,
        MemberKind.Governor => Role.Governor,
        _ => Role.Trader,
    };

    /// <summary>Whether its orders are a firm's, as floor brokers' and other exchanges' are.</summary>
    public bool IsFirm { get; } = kind is MemberKind.Firm or MemberKind.Broker or MemberKind.Exchange;

    public bool IsParticipant => kind == MemberKind.Participant && !IsOperator;

    public bool IsOfficial => kind is MemberKind.Official or MemberKind.Governor;

    /// <summary>Null unless he is a floor broker.</summary>
    public WorkedSeries? Working { get; } = kind == MemberKind.Broker ? new() : null;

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

    public void GiveUp(Seat seat) => seats.Remove(seat);

    public void Save(StateWriter state)
    {
        state.Write(LastCommandNumber).Write(LastEventNumber).WriteOptional(OwnRateLimit);
        Messages.Save(state);
        Protections.Save(state.Write(IsKilled));
        Working?.Save(state);
    }

    public void Load(StateReader state)
    {
        (LastCommandNumber, LastEventNumber, OwnRateLimit) = (state.Read<long>(), state.Read<long>(), state.ReadOptional<int>());
        Messages.Load(state);
        (IsKilled, Protections) = (state.Read<bool>(), ProtectionSettings.Load(state));
        Working?.Load(state);
    }
}
