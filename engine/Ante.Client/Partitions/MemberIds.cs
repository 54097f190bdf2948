namespace Ante.Client;

/// <summary>
/// One id for each member, though each partition numbers them as it admits them. Only the operator hears of others than himself, and his
/// feed gives their names.
/// </summary>
internal sealed class MemberIds
{
    private readonly Dictionary<(int Place, MemberId Id), MemberId> ids = [];
    private readonly Dictionary<string, MemberId> byName = new(StringComparer.OrdinalIgnoreCase);
    private ushort last;

    /// <summary>The session's own member: as the first partition to answer knows him.</summary>
    public MemberId? Own { get; set; }

    /// <summary>A member whose events come before his name gets an id all the same.</summary>
    public MemberId Of(int place, MemberId id)
    {
        if (Own is { } own && (own != ExchangeOperator.Id || id == own))
            return own;
        return ids.TryGetValue((place, id), out var known) ? known : ids[(place, id)] = new MemberId(++last);
    }

    /// <returns>His id, or null if another partition has told of him already.</returns>
    public MemberId? Admit(int place, MemberId id, MemberName name)
    {
        if (!byName.TryGetValue(name.ToString(), out var known))
            return byName[name.ToString()] = Of(place, id);

        ids[(place, id)] = known;
        return null;
    }
}
