using System.Security.Cryptography;

namespace Ante.Codecs;

/// <summary>A logon's proof that its sender holds the member's key. It covers the header and the whole block of fields.</summary>
internal static class LogonSignature
{
    public const int Length = HMACSHA256.HashSizeInBytes;

    public static void Sign(LogonEncoder logon, ReadOnlySpan<byte> key)
    {
        Span<byte> signature = stackalloc byte[Length];
        HMACSHA256.HashData(key, SignedPart(logon.Encoded), signature);
        logon.Signature = signature;
    }

    public static bool IsValid(ReadOnlySpan<byte> logon, ReadOnlySpan<byte> key)
    {
        Span<byte> expected = stackalloc byte[Length];
        HMACSHA256.HashData(key, SignedPart(logon), expected);
        return CryptographicOperations.FixedTimeEquals(expected, LogonDecoder.Wrap(logon).Signature);
    }

    private static ReadOnlySpan<byte> SignedPart(ReadOnlySpan<byte> logon) =>
        logon[..(Sbe.HeaderLength + Sbe.Read<MessageHeader>(logon, 0).BlockLength)];
}
