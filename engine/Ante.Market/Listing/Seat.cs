namespace Ante.Market.Listing;

/// <summary>Snapshots hold these numbers.</summary>
internal enum SeatStatus : byte
{
    Assigned,
    Suspended,
    Ended,
}

/// <summary>A participant's place in one class. It outlasts his assignment, until the class needs it for another.</summary>
internal sealed class Seat(Member member, OptionClass optionClass, Party party)
{
    public Member Member => member;

    public OptionClass Class => optionClass;

    public Party Party => party;

    public Role Role => optionClass.Settings.HasMakers ? Role.Maker : party.IsSpecialist ? Role.Specialist : Role.Trader;

    public RiskMonitor Risk { get; } = new();

    public SeatStatus Status { get; set; }

    public bool IsAssigned => Status == SeatStatus.Assigned;

    public Timestamp EndedAt { get; set; }

    public MakerSort Sort { get; set; }

    /// <summary>How much he gives customers of what he gets on parity with them.</summary>
    public int DirectsPercent { get; set; }

    /// <summary>What he has asked of the Committee, until it decides.</summary>
    public AutoExTerms Petition { get; set; }

    /// <summary>He has left the class's post.</summary>
    public bool IsAway { get; set; }

    /// <summary>
    /// False from a purge until his next quote or join is accepted. So a second purge need not look at any series, and
    /// <see cref="QuietQuoting"/> need not ask whether he may quote: whatever stops him also purges him.
    /// </summary>
    public bool MayHaveQuotes
    {
        get => member.IsQuotingIn(optionClass.Id, out _);
        set => member.NoteQuoting(this, value);
    }

    /// <summary>Why he may not quote, join or trade in the class now, or null if he may.</summary>
    public RejectReason? CheckAtPost() => !IsAssigned ? RejectReason.NotAssigned : IsAway ? RejectReason.NotAtPost : null;

    public void Save(StateWriter state)
    {
        Risk.Save(state.Write(MayHaveQuotes));
        state.Write(Status).Write(EndedAt).Write(IsAway).Write(Sort).Write(DirectsPercent);
        Petition.Save(state);
    }

    public void Load(StateReader state)
    {
        MayHaveQuotes = state.Read<bool>();
        Risk.Load(state);
        if (!state.HasFloor)
            return;
        (Status, EndedAt, IsAway) = (state.Read<SeatStatus>(), state.Read<Timestamp>(), state.Read<bool>());
        (Sort, DirectsPercent) = (state.Read<MakerSort>(), state.Read<int>());
        Petition = state.HasPolicies ? AutoExTerms.Load(state) : default;
    }
}
