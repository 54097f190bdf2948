using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>The options on one underlying, and the participants who quote them.</summary>
internal sealed class OptionClass(ClassId id, ClassName name, ClassSettings settings)
{
    public QuoteAllowance Quotes;
    public AssistSwitch Assist;
    public AutoExSwitch AutoEx;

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

    /// <summary>The last price that the operator gave. It is kept overnight, for the opening's quotes.</summary>
    public Price? Underlying { get; set; }

    public ClassPolicy Policy { get; set; }

    /// <summary>Kept only where its policy asks: it has had a price since the stock markets opened, and since any halt.</summary>
    public bool UnderlyingIsOpen { get; set; }

    public MoveStage Stage { get; set; }

    /// <summary>While it moves: the last day that it has traded on, or the default if it has yet to open today.</summary>
    public Day ClosedThrough { get; set; }

    /// <summary>The timer that has <see cref="Indications"/> look at its series, or 0.</summary>
    public int IndicationsTimer { get; set; }

    /// <summary>The timer for a montage class's next opening or close, or 0.</summary>
    public int HoursTimer { get; set; }

    /// <summary>Null unless its model is auto-ex.</summary>
    public Wheel? Wheel { get; set; } = settings.Model == MarketModel.AutoEx ? new() : null;

    /// <summary>The largest customer's order that is eligible for Auto-Ex now.</summary>
    public int AutoExSize => AutoEx.TemporarySize ?? settings.AutoMatchSize(Origin.Customer);

    /// <summary>Null unless the member is a participant of this class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Party? PartyOf(Member member) => slotByMember.TryFind(member.Id.Value, out var party) ? party : null;

    public bool IsSpecialist(Member member) => member == Specialist;

    public Member MemberAt(Party party) => SeatOf(party).Member;

    public Seat SeatOf(Party party) => seats[party.Slot]!;

    public Seat? SeatOf(Member member) => PartyOf(member) is { } party ? SeatOf(party) : null;

    /// <summary>A seat whose trader is gone, and can have no claim in a window that is still open.</summary>
    public Seat? VacantSeat(Timestamp now)
    {
        foreach (var seat in Seats)
        {
            if (seat is { Status: SeatStatus.Ended } && seat.EndedAt.AddNanoseconds(settings.WindowNs) <= now)
                return seat;
        }

        return null;
    }

    public Series AddSeries(SeriesId seriesId, Day? expiry)
    {
        var added = new Series(seriesId, this, expiry, slab);
        series.Add(added);
        return added;
    }

    /// <param name="slot">The specialist's, a vacant one, or with none a new one.</param>
    public void Assign(Member member, Party? slot)
    {
        var seat = new Seat(member, this, slot ?? new Party((byte)seats.Count));
        if (slot is null)
            seats.Add(null);
        if (seats[seat.Party.Slot] is { } vacant)
        {
            vacant.Member.GiveUp(vacant);
            slotByMember.Set(vacant.Member.Id.Value, null);
        }

        seats[seat.Party.Slot] = seat;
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
