namespace Ante.Market;

/// <summary>
/// The version of the rules that handles inputs now. A released version's journal is replayed by its own rules, which must give the
/// same events byte for byte. So whatever a later version adds to the events of an older version's commands asks here first.
/// </summary>
internal sealed class Edition
{
    /// <summary>Raise it whenever the same inputs would give events that differ by a byte.</summary>
    public const int Latest = 4;

    public const int Oldest = 2;

    public int Version { get; set; } = Latest;

    /// <summary>Early closes, indications, allocations' bases, no-bid trades, and the members of the floor.</summary>
    public bool HasFloor => Version >= 3;

    /// <summary>Links that timed out are kept for a late fill.</summary>
    public bool KeepsTimedOutLinks => Version >= 4;

    /// <summary>The books show the orders that wait for the closing rotation.</summary>
    public bool ShowsClosingOrders => Version >= 4;

    /// <summary>What its events' headers say. No event's layout has changed between schemas.</summary>
    public ushort SchemaVersion => HasFloor ? Schema.Version : (ushort)0;
}
