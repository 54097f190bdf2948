using System.Security.Cryptography;

namespace Ante.Codecs;

/// <summary>A member's name, and the secret with which it signs its logons. The secret itself never crosses the wire.</summary>
public sealed class MemberKey
{
    private const int SecretLength = 32;

    private readonly byte[] secret;

    private MemberKey(MemberName member, byte[] secret) => (Member, this.secret) = (member, secret);

    /// <summary>Whom it logs on as.</summary>
    public MemberName Member { get; }

    internal ReadOnlySpan<byte> Secret => secret;

    /// <summary>A new random key. An exchange takes it only once it is in that exchange's keys folder.</summary>
    public static MemberKey Generate(MemberName member) => new(member, RandomNumberGenerator.GetBytes(SecretLength));

    /// <summary>Reads a key file's text: the member's name, a space, and 64 hexadecimal digits.</summary>
    /// <exception cref="FormatException">The text is not that.</exception>
    public static MemberKey Parse(string text) =>
        WordsOf(text) is [{ Length: <= MemberName.MaxLength } name, var digits]
        && name.All(character => character is > ' ' and <= '~') && digits.Length == 2 * SecretLength && digits.All(char.IsAsciiHexDigit)
            ? new MemberKey(new MemberName(name), Convert.FromHexString(digits))
            : throw new FormatException("a key is a member's name, a space, and 64 hexadecimal digits");

    /// <summary>The text of a key file, secret included.</summary>
    public string Export() => $"{Member} {Convert.ToHexStringLower(secret)}\n";

    /// <summary>A browser takes every file for UTF-8. That leaves a UTF-16 key whole, but for a spoilt mark and zeros between.</summary>
    private static string[] WordsOf(string text) => text.Replace("\0", "", StringComparison.Ordinal).TrimStart('\uFEFF', '\uFFFD')
        .TrimEnd('\u001A').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
