namespace Ante.Reports.Reading;

/// <summary>A participant's place in a class, which outlasts his assignment.</summary>
internal sealed class KnownSeat(KnownClass optionClass, KnownMember member, int index)
{
    public KnownClass Class => optionClass;

    public KnownMember Member => member;

    /// <summary>Its place among the class's seats.</summary>
    public int Index => index;

    public Role Role { get; set; }

    public bool IsAssigned { get; set; }
}
