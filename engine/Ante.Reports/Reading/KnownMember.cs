namespace Ante.Reports.Reading;

internal sealed class KnownMember(string name)
{
    public string Name => name;

    /// <summary>As first admitted. A participant has a role in each class, which is his seat's.</summary>
    public Role? Role { get; set; }

    public bool IsTrader { get; set; }
}
