namespace Ante.Server.Journal;

/// <summary>How far an input must have gone before its events leave. The journal holds these numbers.</summary>
internal enum SyncMode
{
    /// <summary>To the disk itself: it survives a loss of power.</summary>
    Disk = 0,

    /// <summary>To the operating system: it survives a killed process.</summary>
    Os = 1,

    /// <summary>Only to a buffer. For experiments.</summary>
    None = 2,
}

/// <summary>Whatever of a server's settings could change its events. They go into the journal, so a replay never needs the file.</summary>
/// <param name="ClockOffsetNs">The exchange's time less the system's.</param>
/// <param name="IsSetUp">False until the set-up is whole, before which no member has been heard.</param>
internal sealed record RunSettings(int RulesVersion, MarketLimits Limits, SyncMode Sync, int RateLimit, long ClockOffsetNs, bool IsSetUp)
{
    public const int Length = 40;

    /// <summary>Before the journal's first record. No pool is worth sizing yet.</summary>
    public static RunSettings None { get; } =
        new(Processor.RulesVersion, new MarketLimits { Orders = 1, ReservedOrders = 0, Claims = 1 }, SyncMode.Disk, 0, 0, false);

    public static RunSettings Read(ReadOnlySpan<byte> bytes)
    {
        var limits = bytes.Length < Length
            ? null
            : new MarketLimits { Orders = Sbe.Read<int>(bytes, 4), ReservedOrders = Sbe.Read<int>(bytes, 8), Claims = Sbe.Read<int>(bytes, 12) };
        return limits is { Orders: > 0 and <= ServerOptions.MaxPool, ReservedOrders: >= 0, Claims: > 0 and <= ServerOptions.MaxPool }
            ? new RunSettings(Sbe.Read<int>(bytes, 0), limits, Sbe.Read<SyncMode>(bytes, 16), Sbe.Read<int>(bytes, 20), Sbe.Read<long>(bytes, 24), bytes[32] != 0)
            : throw new StorageException("the stored settings are not ones that Ante writes");
    }

    public byte[] ToBytes()
    {
        var bytes = new byte[Length];
        ReadOnlySpan<int> numbers = [RulesVersion, Limits.Orders, Limits.ReservedOrders, Limits.Claims, (int)Sync, RateLimit];
        System.Runtime.InteropServices.MemoryMarshal.AsBytes(numbers).CopyTo(bytes);
        Sbe.Write(bytes, 24, ClockOffsetNs);
        Sbe.Write(bytes, 32, IsSetUp);
        return bytes;
    }
}
