using System.Runtime.InteropServices;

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
    private const int Length = 40;
    private const int MaxPool = ServerOptions.MaxPool;

    /// <summary>Before the journal's first record. No pool is worth sizing yet.</summary>
    public static RunSettings None { get; } =
        new(Edition.Latest, new MarketLimits { Orders = 1, ReservedOrders = 0, Claims = 1 }, SyncMode.Disk, 0, 0, false);

    public static RunSettings Read(ReadOnlySpan<byte> bytes)
    {
        var numbers = MemoryMarshal.Cast<byte, int>(bytes);
        if (numbers is not [var rules, > 0 and <= MaxPool, >= 0, > 0 and <= MaxPool, var sync, var rateLimit, _, _, var isSetUp, _, ..])
            throw new StorageException("the stored settings are not ones that Ante writes");

        var limits = new MarketLimits { Orders = numbers[1], ReservedOrders = numbers[2], Claims = numbers[3] };
        return new RunSettings(rules, limits, (SyncMode)sync, rateLimit, Sbe.Read<long>(bytes, 24), isSetUp != 0);
    }

    public byte[] ToBytes()
    {
        var bytes = new byte[Length];
        ReadOnlySpan<int> numbers = [RulesVersion, Limits.Orders, Limits.ReservedOrders, Limits.Claims, (int)Sync, RateLimit];
        MemoryMarshal.AsBytes(numbers).CopyTo(bytes);
        Sbe.Write(bytes, 24, ClockOffsetNs);
        Sbe.Write(bytes, 32, IsSetUp);
        return bytes;
    }
}
