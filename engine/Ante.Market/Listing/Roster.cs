using System.Runtime.InteropServices;

namespace Ante.Market.Listing;

/// <summary>Everyone who has been admitted.</summary>
internal sealed class Roster
{
    private readonly List<Member> byId = [];
    private readonly Dictionary<MemberName, Member> byName = new(new IgnoringCase());

    public Roster() => Add(ExchangeOperator.Name, isFirm: false);

    public bool IsFull => byId.Count == MarketLimits.MaxMembers;

    public ReadOnlySpan<Member> All => CollectionsMarshal.AsSpan(byId);

    public Member this[MemberId id] => byId[id.Value];

    /// <summary>Letter case is ignored, since some file systems would give two such members one key file.</summary>
    public Member? Find(in MemberName name) => byName.GetValueOrDefault(name);

    public Member Add(in MemberName name, bool isFirm)
    {
        var member = new Member(new MemberId((ushort)byId.Count), name, isFirm);
        byId.Add(member);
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
