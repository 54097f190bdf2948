using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>The options on one underlying, and the participants who quote them.</summary>
internal sealed class OptionClass(ClassId id, ClassName name, ClassSettings settings)
{
    private const byte NoSlot = byte.MaxValue;

    // The first slot is the specialist's, even before there is one.
    private readonly List<Member?> participants = [null];
    private readonly List<Series> series = [];
    private byte[] slotByMember = [];
    private QuoteSlab slab = new(id, width: 2);

    public ClassId Id => id;

    public ClassName Name => name;

    public ClassSettings Settings => settings;

    public IReadOnlyList<Series> Series => series;

    public ReadOnlySpan<Member?> Participants => CollectionsMarshal.AsSpan(participants);

    public Member? Specialist => participants[0];

    public bool IsFull => participants.Count == Party.MaxParticipants;

    /// <summary>Null unless the member is a participant of this class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Party? PartyOf(Member member) =>
        member.Id.Value < slotByMember.Length && slotByMember[member.Id.Value] is not NoSlot and var slot ? new Party(slot) : null;

    public bool IsSpecialist(Member member) => member == Specialist;

    public Member MemberAt(Party party) => participants[party.Slot]!;

    public Series AddSeries(SeriesId seriesId, Day? expiry)
    {
        var added = new Series(seriesId, this, expiry, slab);
        series.Add(added);
        return added;
    }

    public void Assign(Member member, Role role)
    {
        var known = slotByMember.Length;
        Array.Resize(ref slotByMember, Math.Max(known, member.Id.Value + 1));
        slotByMember.AsSpan(known).Fill(NoSlot);

        if (role == Role.Specialist)
            participants[0] = member;
        else
            participants.Add(member);
        member.LastParty = new Party((byte)participants.IndexOf(member));
        slotByMember[member.Id.Value] = member.LastParty.Slot;

        if (participants.Count > slab.Width)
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
