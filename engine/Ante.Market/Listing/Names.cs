using System.Buffers;
using System.Runtime.Intrinsics;

namespace Ante.Market.Listing;

/// <summary>
/// Which names and ids the market accepts. Each must be one word in a script, and a member's name also names its key file.
/// They are compared as whole fields, so nothing may follow the first zero.
/// </summary>
internal static class Names
{
    private static readonly SearchValues<byte> SymbolCharacters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789."u8);

    private static readonly SearchValues<byte> NameCharacters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-"u8);

    /// <summary>Null unless a member could have that name.</summary>
    public static MemberName? Parse(string text) =>
        text.Length <= MemberName.MaxLength && System.Text.Ascii.IsValid(text) && new MemberName(text) is var name && IsName(name.Padded)
            ? name
            : null;

    /// <summary>A class's name or a series' symbol.</summary>
    public static bool IsSymbol(ReadOnlySpan<byte> field) => EndsAt(field, field.IndexOfAnyExcept(SymbolCharacters));

    /// <summary>A member's name or a series' alias.</summary>
    public static bool IsName(ReadOnlySpan<byte> field) =>
        char.IsAsciiLetterOrDigit((char)field[0]) && EndsAt(field, field.IndexOfAnyExcept(NameCharacters));

    /// <summary>Printable ASCII but for <c>#</c>. Every order has one, so all its bytes are looked at in one go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOrderId(in OrderId id)
    {
        var bytes = Vector256.Create(id.Padded);
        var isPrintable = Vector256.LessThanOrEqual(bytes - Vector256.Create((byte)'!'), Vector256.Create((byte)('~' - '!')));
        var text = Vector256.AndNot(isPrintable, Vector256.Equals(bytes, Vector256.Create((byte)'#'))).ExtractMostSignificantBits();
        var zeros = Vector256.Equals(bytes, default).ExtractMostSignificantBits();
        return text != 0 && (text & (text + 1)) == 0 && zeros == ~text;
    }

    private static bool EndsAt(ReadOnlySpan<byte> field, int end) => end < 0 || (end > 0 && !field[end..].ContainsAnyExcept((byte)0));
}
