using System.Security.Cryptography;
using System.Text;

namespace Ante.Fix.Storage;

/// <summary>Who may log on under one SenderCompID, and for which member.</summary>
/// <param name="PasswordHash">Null once it is revoked.</param>
internal sealed record Login(string Name, string Member, bool IsDropCopy, string? PasswordHash)
{
    public bool IsRevoked => PasswordHash is null;

    /// <summary>Passwords are random and long, so a slow or salted hash would add nothing.</summary>
    public static string HashOf(string password) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(password)));

    public static bool IsName(string text) => text.Length is > 0 and <= Limits.NameLength && char.IsAsciiLetterOrDigit(text[0])
        && text.All(character => char.IsAsciiLetterOrDigit(character) || character is '.' or '_' or '-');

    public bool HasPassword(string password) =>
        CryptographicOperations.FixedTimeEquals(Encoding.ASCII.GetBytes(HashOf(password)), Encoding.ASCII.GetBytes(PasswordHash ?? ""));
}
