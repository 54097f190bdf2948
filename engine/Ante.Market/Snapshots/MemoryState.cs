using System.Buffers;

namespace Ante.Market.Snapshots;

/// <summary>A snapshot that is kept in memory.</summary>
internal sealed class MemoryState : StateWriter
{
    private readonly ArrayBufferWriter<byte> written = new();

    public ReadOnlySpan<byte> Bytes => written.WrittenSpan;

    public override void WriteBytes(ReadOnlySpan<byte> bytes) => written.Write(bytes);

    public StateReader NewReader() => new Reader(written.WrittenMemory);

    private sealed class Reader(ReadOnlyMemory<byte> rest) : StateReader
    {
        public override void ReadBytes(Span<byte> bytes)
        {
            rest.Span[..bytes.Length].CopyTo(bytes);
            rest = rest[bytes.Length..];
        }
    }
}
