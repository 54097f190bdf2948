using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>The options on one underlying, and the participants who quote them.</summary>
internal sealed class OptionClass(ClassId id, ClassName name, ClassSettings settings)
{
    public QuoteAllowance Quotes;

    // The first slot is the specialist's, even before there is one.
    private readonly List<Seat?> seats = [null];
    private readonly List<Series> series = [];
    private SlotTable slotByMember = new();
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
    public Party? PartyOf(Member member) => slotByMember.TryFind(member.Id.Value, out var party) ? party : null;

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

        slotByMember.Set(member.Id.Value, seat.Party);
        if (seats.Count > slab.Width)
            Widen();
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
