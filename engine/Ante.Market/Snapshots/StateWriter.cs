using System.Runtime.InteropServices;

namespace Ante.Market.Snapshots;

/// <summary>
/// Where a snapshot's bytes go. Write only numbers, enums and the schema's types: a struct of the engine's own would tie stored
/// files to today's layout in memory.
/// </summary>
internal abstract class StateWriter
{
    /// <summary>Raise it with any change to what is written, and keep reading every older one.</summary>
    public const int Format = 4;

    public abstract void WriteBytes(ReadOnlySpan<byte> bytes);

    public StateWriter Write<T>(T value)
        where T : unmanaged
    {
        WriteBytes(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));
        return this;
    }

    public StateWriter WriteOptional<T>(T? value)
        where T : unmanaged => value is { } present ? Write(true).Write(present) : Write(false);
}
