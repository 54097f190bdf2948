namespace Ante.Market.Snapshots;

/// <summary>A snapshot is whole, but this market cannot take it.</summary>
internal sealed class SnapshotException(string message) : Exception(message);
