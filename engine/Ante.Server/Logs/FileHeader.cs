using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Ante.Server.Logs;

/// <summary>What starts every stored file: its kind, its format, a salt, bytes of the kind's own, and a checksum of all that.</summary>
/// <param name="Salt">Seeds the file's other checksums, so that no member can send bytes that would pass for a record.</param>
internal sealed record FileHeader(ulong Salt, byte[] Extra)
{
    /// <summary>Raise it with any change to headers or records, and keep reading every older one.</summary>
    public const int Format = 1;

    private const int FixedLength = 24;
    private const int MaxExtraLength = 1 << 16;

    public int Length => FixedLength + Extra.Length + sizeof(ulong);

    /// <summary>Null if the file does not start with a whole header of that kind.</summary>
    /// <exception cref="StorageException">It is from a later version.</exception>
    public static FileHeader? Read(IDiskFile file, string kind, string path)
    {
        var bytes = new byte[FixedLength];
        if (file.Read(0, bytes) < FixedLength || !System.Text.Ascii.Equals(bytes.AsSpan(0, 8), kind))
            return null;

        var (format, extraLength) = (Sbe.Read<int>(bytes, 8), Sbe.Read<int>(bytes, 12));
        if (extraLength is < 0 or > MaxExtraLength)
            return null;

        bytes = new byte[FixedLength + extraLength + sizeof(ulong)];
        if (file.Read(0, bytes) < bytes.Length || XxHash3.HashToUInt64(bytes.AsSpan(..^8)) != MemoryMarshal.Read<ulong>(bytes.AsSpan(^8)))
            return null;
        return format <= Format
            ? new FileHeader(Sbe.Read<ulong>(bytes, 16), bytes[FixedLength..^8])
            : throw new StorageException($"{path}: the file has format {format}, from a later version of Ante. Run that version.");
    }

    /// <param name="kind">Eight ASCII characters.</param>
    public static FileHeader Write(IDiskFile file, string kind, byte[] extra)
    {
        var header = new FileHeader(file.NewSalt(), extra);
        var bytes = new byte[header.Length];
        System.Text.Encoding.ASCII.GetBytes(kind, bytes);
        Sbe.Write(bytes, 8, Format);
        Sbe.Write(bytes, 12, extra.Length);
        Sbe.Write(bytes, 16, header.Salt);
        extra.CopyTo(bytes, FixedLength);
        MemoryMarshal.Write(bytes.AsSpan(^8), XxHash3.HashToUInt64(bytes.AsSpan(..^8)));
        file.Write(0, bytes);
        return header;
    }
}
