using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>The options on one underlying, and the participants who quote them.</summary>
internal sealed class OptionClass(ClassId id, ClassName name, ClassSettings settings)
{
    public QuoteAllowance Quotes;

    private const byte NoSlot = byte.MaxValue;

    // The first slot is the specialist's, even before there is one.
    private readonly List<Seat?> seats = [null];
    private readonly List<Series> series = [];
    private byte[] slotByMember = [];
    private byte[] quotingSlotByMember = [];
    private QuoteSlab slab = new(id, width: 2);

    public ClassId Id => id;

    public ClassName Name => name;

    public ClassSettings Settings => settings;

    public ReadOnlySpan<Series> Series => CollectionsMarshal.AsSpan(series);

    public ReadOnlySpan<Seat?> Seats => CollectionsMarshal.AsSpan(seats);

    public Member? Specialist => seats[0]?.Member;

    public bool IsFull => seats.Count == Party.MaxParticipants;

    /// <summary>False from a purge of the specialist, which ends every join, until the next join.</summary>
    public bool MayHaveJoiners { get; set; }

    /// <summary>Contracts traded, which <see cref="Activity"/> keeps.</summary>
    public long VolumeToday { get; set; }

    public long VolumeDayBefore { get; set; }

    /// <summary>Null unless the member is a participant of this class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Party? PartyOf(Member member) => PartyIn(slotByMember, member);

    /// <summary>Null also unless his seat <see cref="Seat.MayHaveQuotes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Party? QuotingPartyOf(Member member) => PartyIn(quotingSlotByMember, member);

    public void NoteQuoting(Seat seat, bool isQuoting) => quotingSlotByMember[seat.Member.Id.Value] = isQuoting ? seat.Party.Slot : NoSlot;

    public bool IsSpecialist(Member member) => member == Specialist;

    public Member MemberAt(Party party) => SeatOf(party).Member;

    public Seat SeatOf(Party party) => seats[party.Slot]!;

    public Series AddSeries(SeriesId seriesId, Day? expiry)
    {
        var added = new Series(seriesId, this, expiry, slab);
        series.Add(added);
        return added;
    }

    public void Assign(Member member, Role role)
    {
        var seat = new Seat(member, this, role == Role.Specialist ? Party.Specialist : new Party((byte)seats.Count));
        if (role == Role.Specialist)
            seats[0] = seat;
        else
            seats.Add(seat);
        member.Take(seat);

        MakeRoomFor(member, ref slotByMember);
        MakeRoomFor(member, ref quotingSlotByMember);
        slotByMember[member.Id.Value] = seat.Party.Slot;
        if (seats.Count > slab.Width)
            Widen();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Party? PartyIn(byte[] slots, Member member) =>
        member.Id.Value < slots.Length && slots[member.Id.Value] is not NoSlot and var slot ? new Party(slot) : null;

    private static void MakeRoomFor(Member member, ref byte[] slots)
    {
        var known = slots.Length;
        Array.Resize(ref slots, Math.Max(known, member.Id.Value + 1));
        slots.AsSpan(known).Fill(NoSlot);
    }

    private void Widen()
    {
        var narrower = slab;
        slab = slab.Wider();
        foreach (var each in series)
            each.MoveQuotesTo(slab);

        // The boards being copied are only pointers into it.
        GC.KeepAlive(narrower);
    }
}
