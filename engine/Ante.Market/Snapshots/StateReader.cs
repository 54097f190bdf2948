using System.Runtime.InteropServices;

namespace Ante.Market.Snapshots;

/// <summary>Where a snapshot's bytes come from. Their checksum has been checked already.</summary>
internal abstract class StateReader
{
    /// <summary>The <see cref="StateWriter.Format"/> that they were written in.</summary>
    public int Format { get; set; }

    public bool HasBudgets => Format >= 2;

    public bool HasFloor => Format >= 3;

    public bool HasMoves => Format >= 4;

    public bool HasLateFills => Format >= 4;

    public bool HasPolicies => Format >= 4;

    public abstract void ReadBytes(Span<byte> bytes);

    public T Read<T>()
        where T : unmanaged
    {
        var value = default(T);
        ReadBytes(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }

    public T? ReadOptional<T>()
        where T : unmanaged => Read<bool>() ? Read<T>() : null;
}
