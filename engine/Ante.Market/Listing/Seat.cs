namespace Ante.Market.Listing;

/// <summary>A participant's place in one class.</summary>
internal sealed class Seat(Member member, OptionClass optionClass, Party party)
{
    public Member Member => member;

    public OptionClass Class => optionClass;

    public Party Party => party;

    public RiskMonitor Risk { get; } = new();

    /// <summary>
    /// False from a purge until his next quote or join is accepted. So a second purge need not look at any series, and
    /// <see cref="QuietQuoting"/> need not ask whether he may quote: whatever stops him also purges him.
    /// </summary>
    public bool MayHaveQuotes
    {
        get => member.IsQuotingIn(optionClass.Id, out _);
        set => member.NoteQuoting(this, value);
    }

    public void Save(StateWriter state) => Risk.Save(state.Write(MayHaveQuotes));

    public void Load(StateReader state)
    {
        MayHaveQuotes = state.Read<bool>();
        Risk.Load(state);
    }
}
