using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>Everyone who has been admitted.</summary>
internal sealed class Roster
{
    private readonly Member[] byId = new Member[MarketLimits.MaxMembers];
    private readonly Dictionary<MemberName, Member> byName = new(new IgnoringCase());
    private readonly List<Member>[] byKind = [.. Enum.GetValues<MemberKind>().Select(_ => new List<Member>())];

    public Roster() => Add(ExchangeOperator.Name, MemberKind.Participant);

    public bool IsFull => byName.Count == MarketLimits.MaxMembers;

    public ReadOnlySpan<Member> All => byId.AsSpan(0, byName.Count);

    public Member this[MemberId id] => byId[id.Value];

    /// <summary>Any id will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(MemberId id) => Storage.Prefetch.Object(byId[id.Value % MarketLimits.MaxMembers]);

    /// <summary>Letter case is ignored, since some file systems would give two such members one key file.</summary>
    public Member? Find(in MemberName name) => byName.GetValueOrDefault(name);

    /// <summary>In order of admission. The Floor Governors are among the officials.</summary>
    public ReadOnlySpan<Member> AllOf(MemberKind kind) => CollectionsMarshal.AsSpan(byKind[(int)kind]);

    public Member Add(in MemberName name, MemberKind kind)
    {
        var member = new Member(new MemberId((ushort)byName.Count), name, kind);
        byKind[(int)(member.IsOfficial ? MemberKind.Official : kind)].Add(member);
        byId[member.Id.Value] = member;
        byName.Add(name, member);
        return member;
    }

    private sealed class IgnoringCase : IEqualityComparer<MemberName>
    {
        public bool Equals(MemberName x, MemberName y) => System.Text.Ascii.EqualsIgnoreCase(x.Padded, y.Padded);

        public int GetHashCode(MemberName name)
        {
            var hash = default(HashCode);
            foreach (var character in name.Bytes)
                hash.Add(character | 0x20);
            return hash.ToHashCode();
        }
    }
}
