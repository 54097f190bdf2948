using System.Security.Cryptography;
using System.Text;
using Ante.Market.Listing;
using Ante.Server.Gateway;

namespace Ante.Floor.Web;

/// <summary>What a browser keeps instead of a member's key.</summary>
/// <param name="Expires">In seconds since 1970.</param>
internal sealed record Pass(string Member, long Expires, string Signature);

/// <summary>A pass is signed with the member's own key. So it outlasts a restart of the console, and ends with that key.</summary>
internal sealed class Passes(IKeyStore keys, IReadOnlyList<MemberName> guests, TimeProvider time)
{
    public static readonly TimeSpan Life = TimeSpan.FromHours(12);

    public string GuestWord { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>None unless it is the text of a member's key file.</summary>
    /// <exception cref="FormatException">It is no key at all.</exception>
    public Pass[] ForKey(string text)
    {
        var given = MemberKey.Parse(text);
        return KeyOf(given.Member.ToString()) is { } key && CryptographicOperations.FixedTimeEquals(key.Secret, given.Secret)
            ? [Issue(key)]
            : [];
    }

    public Pass[] ForGuest(string word) => AreSame(word, GuestWord) ? [.. guests.Select(keys.Find).OfType<MemberKey>().Select(Issue)] : [];

    /// <returns>Whose it is, or null if it is not good now.</returns>
    public MemberName? Check(Pass pass) =>
        KeyOf(pass.Member) is { } key && pass.Expires > time.GetUtcNow().ToUnixTimeSeconds()
        && AreSame(pass.Signature, Sign(key, pass.Expires))
            ? key.Member
            : null;

    private static bool AreSame(string one, string other) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(one), Encoding.UTF8.GetBytes(other));

    /// <summary>No logon starts with these words, so the one's signature is never the other's.</summary>
    private static string Sign(MemberKey key, long expires) =>
        Convert.ToHexStringLower(HMACSHA256.HashData(key.Secret, Encoding.ASCII.GetBytes($"floor console {key.Member} {expires}")));

    private Pass Issue(MemberKey key)
    {
        var expires = (time.GetUtcNow() + Life).ToUnixTimeSeconds();
        return new Pass(key.Member.ToString(), expires, Sign(key, expires));
    }

    /// <summary>The name becomes a file's, so it must be one that a member can have.</summary>
    private MemberKey? KeyOf(string name) => Names.Parse(name) is { } member ? keys.Find(member) : null;
}
